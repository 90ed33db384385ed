package io.fredholm.core;

/** The equation has no solution or many, as far as double precision can tell: 1 is an eigenvalue of its operator. */
public final class NoUniqueSolutionException extends FredholmException {
    private static final long serialVersionUID = 1;

    /** Creates the failure. */
    public NoUniqueSolutionException(String message) {
        super(message, null);
    }
}
