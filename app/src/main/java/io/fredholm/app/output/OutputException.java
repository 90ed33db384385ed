package io.fredholm.app.output;

import io.fredholm.core.FredholmException;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;

/** Results cannot be written. */
public final class OutputException extends FredholmException {
    private static final long serialVersionUID = 1;

    private final boolean isClosedPipe;

    /** Work that writes. */
    @FunctionalInterface
    interface Writing {
        void run() throws IOException;
    }

    OutputException(String target, IOException cause) {
        super("cannot write to " + target + ": " + reason(cause), cause);
        isClosedPipe = reason(cause).toLowerCase(Locale.ROOT).contains("pipe");
    }

    /** Does the work, and reports its failure as one to write to the target. */
    static void guard(String target, Writing work) {
        try {
            work.run();
        } catch (IOException failure) {
            throw new OutputException(target, failure);
        }
    }

    /** Returns whether the reader has gone, as head does when it has seen enough. That deserves no message. */
    public boolean isClosedPipe() {
        return isClosedPipe;
    }

    private static String reason(IOException cause) {
        if (cause instanceof NoSuchFileException) {
            return "its folder does not exist";
        }
        if (cause instanceof AccessDeniedException) {
            return "permission denied";
        }
        return String.valueOf(cause instanceof FileSystemException system ? system.getReason() : cause.getMessage());
    }
}
