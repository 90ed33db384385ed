package io.fredholm.core;

/**
 * A finite interval [lower, upper].
 *
 * @param lower the left end
 * @param upper the right end, above the left one
 */
public record Interval(double lower, double upper) {
    /** The interval [-1, 1], on which Jacobi polynomials live. */
    public static final Interval REFERENCE = new Interval(-1, 1);

    /** Refuses infinite, reversed and empty intervals. */
    public Interval {
        if (!Double.isFinite(upper - lower)) {
            throw new InvalidInputException("the interval must be finite, not [" + lower + ", " + upper + "]");
        }
        if (!(lower < upper)) {
            throw new InvalidInputException(
                    "the interval [" + lower + ", " + upper + "] is empty: its left end must be below its right end");
        }
    }

    /** Returns upper - lower. */
    public double length() {
        return upper - lower;
    }

    /** Returns whether x lies in the interval, ends included. */
    public boolean contains(double x) {
        return lower <= x && x <= upper;
    }
}
