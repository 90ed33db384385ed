package io.fredholm.app.output;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.APPEND;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A file that takes the place of the old one only when it is whole. Until {@link #commit} it is a hidden file beside
 * its target, and closing removes it. A device or a pipe, which cannot be replaced, is written to directly.
 */
public final class PendingFile implements AutoCloseable {
    /** What writes part of a file. */
    @FunctionalInterface
    public interface Content {
        /** Writes to the stream, and leaves it open. */
        void writeTo(OutputStream out) throws IOException;
    }

    private final String name;
    private final Path target;
    private final Path draft;
    private final OutputStream out;

    /** Opens the file, so that a name that cannot be written to is refused before any work is done. */
    public PendingFile(Path path) {
        name = path.toString();
        try {
            boolean isRegular = Files.isRegularFile(path);
            if (isRegular && !Files.isWritable(path)) {
                throw new AccessDeniedException(name);
            }
            target = isRegular ? path.toRealPath() : path;
            if (isRegular || !Files.exists(path)) {
                draft = target.resolveSibling(".fredholm-"
                        + Long.toHexString(ThreadLocalRandom.current().nextLong()));
                out = new BufferedOutputStream(Files.newOutputStream(draft, CREATE_NEW));
                draft.toFile().deleteOnExit();
            } else {
                draft = target;
                out = Files.newOutputStream(target, APPEND);
            }
        } catch (IOException failure) {
            throw new OutputException(name, failure);
        }
    }

    /** Adds to the file. */
    public void write(Content content) {
        OutputException.guard(name, () -> content.writeTo(out));
    }

    /** Puts the file in its place, with the permissions of the one that it replaces. */
    public void commit() {
        OutputException.guard(name, () -> {
            out.close();
            if (!draft.equals(target)) {
                if (Files.exists(target) && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
                    Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
                }
                Files.move(draft, target, ATOMIC_MOVE);
            }
        });
    }

    @Override
    public void close() {
        OutputException.guard(name, () -> {
            try {
                out.close();
            } finally {
                if (!draft.equals(target)) {
                    Files.deleteIfExists(draft);
                }
            }
        });
    }
}
