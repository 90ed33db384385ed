package io.fredholm.app;

import io.fredholm.app.output.Console;
import io.fredholm.app.output.OutputException;
import io.fredholm.core.FredholmException;
import io.fredholm.core.NoUniqueSolutionException;

/** The exit codes, and the one place where a failure becomes a message. */
final class Exit {
    static final int SOLVED = 0;
    static final int DEFECT = 1;
    static final int BAD_INPUT = 2;
    static final int NO_TRUSTWORTHY_ANSWER = 3;

    /** What a shell reports for a program that SIGPIPE ended. */
    static final int CLOSED_PIPE = 141;

    private Exit() {}

    /** Tells the user of the failure, without a stack trace, and returns the exit code. */
    static int report(Throwable failure, Console console) {
        if (failure instanceof OutputException output && output.isClosedPipe()) {
            return CLOSED_PIPE;
        }
        if (failure instanceof FredholmException) {
            console.error(String.valueOf(failure.getMessage()));
            return failure instanceof NoUniqueSolutionException ? NO_TRUSTWORTHY_ANSWER : BAD_INPUT;
        }
        if (failure instanceof OutOfMemoryError) {
            console.error(
                    "out of memory at the limit of " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB; ask for a smaller size or fewer points, or allow more, as in JAVA_OPTS=-Xmx8g");
            return BAD_INPUT;
        }
        if (failure instanceof StackOverflowError) {
            console.error("the input is nested too deeply");
            return BAD_INPUT;
        }
        StackTraceElement[] frames = failure.getStackTrace();
        console.error("a defect in Fredholm or in a plugin stopped the command: " + failure
                + (frames.length == 0
                        ? ""
                        : " (in " + frames[0].getClassName() + ", line " + frames[0].getLineNumber() + ")"));
        return DEFECT;
    }
}
