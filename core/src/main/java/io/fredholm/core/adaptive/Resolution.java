package io.fredholm.core.adaptive;

/**
 * How well a polynomial describes the samples of a function on one piece. All figures are means over the piece, and
 * NaN or infinite if a sample at a node is.
 *
 * @param size the mean absolute value
 * @param middle the size of the Legendre coefficients at half the order
 * @param tail the size of the last two coefficients
 * @param hidden what may hide between an end and the node next to it
 */
public record Resolution(double size, double middle, double tail, double hidden) {
    /** A tail below this multiple of the size is rounding in the samples. Empirical. */
    static final double ROUNDING = 1e-15;

    /** The decay of the coefficients is trusted for at most this factor beyond the last one. Empirical. */
    private static final double MOST_FURTHER_DECAY = 1e-4;

    /**
     * Returns the error of Gauss's rule. It is exact to twice the order, so the decay from the middle to the tail is
     * applied once more: that is right for algebraic decay, and cautious for geometric decay.
     */
    public double quadratureError() {
        if (tail <= ROUNDING * size && size < Double.POSITIVE_INFINITY) {
            return hidden;
        }
        return hidden + (tail >= middle ? tail : tail * Math.max(tail / middle, MOST_FURTHER_DECAY));
    }

    /** Returns the error of the interpolating polynomial. */
    public double interpolationError() {
        return hidden + (tail <= ROUNDING * size && size < Double.POSITIVE_INFINITY ? 0 : tail);
    }

    /** Returns whether the samples look like those of a jump or a kink, on the piece or hidden at its end. */
    public boolean isRough() {
        return isFlat() || hidden > tail;
    }

    /** Returns whether the coefficients have stopped falling, as those of noise do. */
    boolean isFlat() {
        return tail > middle / 30;
    }
}
