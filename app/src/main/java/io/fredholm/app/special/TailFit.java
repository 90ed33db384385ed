package io.fredholm.app.special;

/**
 * A function on [1, infinity] that tends to a constant, to rounding: the range of 1/x is cut into equal pieces, and
 * each has a truncated Chebyshev series, stored in powers of the piece's own variable in [-1, 1].
 */
final class TailFit {
    /** The least argument. */
    static final double START = 1;

    private final Polynomial[] pieces;

    TailFit(String table) {
        pieces = Polynomial.readTable(table);
    }

    double at(double x) {
        double position = pieces.length / x;
        int piece = Math.min((int) position, pieces.length - 1);
        return pieces[piece].at(2 * (position - piece) - 1);
    }
}
