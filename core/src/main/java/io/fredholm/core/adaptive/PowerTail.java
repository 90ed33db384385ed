package io.fredholm.core.adaptive;

/**
 * The rest of an integral below the deepest piece, on the assumption that the function goes on as a power of the
 * distance, s^(rate - 1).
 *
 * @param value the integral from 0 to the end of the piece; infinite if the rate is not positive
 * @param error how far the piece is from a pure power, as an error of the value
 * @param rate the exponent plus 1
 */
record PowerTail(double value, double error, double rate) {
    /** A slower decay than this is taken for none: the function is then not integrable. */
    private static final double SLOWEST_RATE = 1e-6;

    static PowerTail after(Piece piece) {
        int last = Piece.ORDER - 1;
        int middle = Piece.ORDER / 2;
        if (piece.values[last] == 0) {
            return new PowerTail(0, 0, Double.POSITIVE_INFINITY);
        }
        double rate = rate(piece, middle, last);
        if (!(rate > SLOWEST_RATE)) {
            return new PowerTail(piece.values[last] * Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, rate);
        }
        double value = piece.values[last] * Math.exp(-rate * (piece.to - piece.variable(last))) / rate;
        double drift = Math.abs(rate(piece, 0, middle) - rate) / rate;
        return new PowerTail(value, Math.abs(value) * (drift < 0.5 ? 2 * drift : 1), rate);
    }

    private static double rate(Piece piece, int shallow, int deep) {
        return Math.log(Math.abs(piece.values[shallow] / piece.values[deep]))
                / (piece.variable(deep) - piece.variable(shallow));
    }
}
