package io.fredholm.core;

/** Input that is wrong, unsupported, or past a limit. */
public class InvalidInputException extends FredholmException {
    private static final long serialVersionUID = 1;

    /** Creates the failure. */
    public InvalidInputException(String message) {
        super(message, null);
    }
}
