package io.fredholm.app.output;

import java.io.PrintWriter;
import java.io.Writer;

/** Standard output for results, and standard error for messages and one line of progress. It is thread-safe. */
public final class Console {
    private final Writer out;
    private final PrintWriter err;
    private final boolean isTerminal;
    private int statusWidth;

    /** Creates a console, which shows progress only if standard error is a terminal. */
    public Console(Writer out, Writer err, boolean isTerminal) {
        this.out = out;
        this.err = new PrintWriter(err);
        this.isTerminal = isTerminal;
    }

    /** Writes text to standard output at once. */
    public synchronized void print(String text) {
        status("");
        OutputException.guard("standard output", () -> {
            out.write(text);
            out.flush();
        });
    }

    /** Writes "error: ..." to standard error. */
    public void error(String message) {
        say("error: " + message);
    }

    /** Writes "warning: ..." to standard error. */
    public void warn(String message) {
        say("warning: " + message);
    }

    /** Writes a line to standard error. Control characters, which could come from a file, do not get through. */
    public synchronized void say(String message) {
        status("");
        err.print(message.replaceAll("[\\p{Cc}&&[^\\n]]", " ") + "\n");
        err.flush();
    }

    boolean isTerminal() {
        return isTerminal;
    }

    /** Replaces the line of progress; empty text removes it. */
    synchronized void status(String text) {
        if (statusWidth > 0 || !text.isEmpty()) {
            err.print("\r" + " ".repeat(statusWidth) + "\r" + text);
            err.flush();
            statusWidth = text.length();
        }
    }
}
