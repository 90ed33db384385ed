package io.fredholm.app.special;

import org.jspecify.annotations.Nullable;

/**
 * A function on [1, infinity] that tends to a constant, to rounding: the range of 1/x is cut into equal pieces, and
 * each has a truncated Chebyshev series, stored in powers of the piece's own variable in [-1, 1].
 */
final class TailFit {
    /** The least argument. */
    static final double START = 1;

    private final String table;

    /** Read at first use, since a run needs few of the tables. Threads that race read equal ones. */
    private volatile Polynomial @Nullable [] loaded;

    TailFit(String table) {
        this.table = table;
    }

    double at(double x) {
        Polynomial[] pieces = loaded;
        if (pieces == null) {
            pieces = Polynomial.readTable(table);
            loaded = pieces;
        }
        double position = pieces.length / x;
        int piece = Math.min((int) position, pieces.length - 1);
        return pieces[piece].at(2 * (position - piece) - 1);
    }
}
