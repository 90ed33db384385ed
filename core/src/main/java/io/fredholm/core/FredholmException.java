package io.fredholm.core;

import org.jspecify.annotations.Nullable;

/** A failure whose message is meant for the user: it names the cause and, where there is one, the remedy. */
public abstract class FredholmException extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Creates a failure with its message and, if there is one, the exception behind it. */
    protected FredholmException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
