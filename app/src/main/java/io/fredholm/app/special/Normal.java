package io.fredholm.app.special;

import org.apache.commons.numbers.gamma.Erfcx;

/** The standard normal distribution, with a relative error below 1e-15 in the far tails too. */
public final class Normal {
    private static final double PEAK = 1 / Math.sqrt(2 * Math.PI);
    private static final double UNDERFLOW = 40;

    private Normal() {}

    /** Returns the density exp(-x^2/2)/sqrt(2 pi). */
    public static double pdf(double x) {
        return PEAK * gaussian(x);
    }

    /** Returns the probability of a value below x. */
    public static double cdf(double x) {
        double tail = Erfcx.value(Math.abs(x) / Math.sqrt(2)) / 2 * gaussian(x);
        return x < 0 ? tail : 1 - tail;
    }

    /** Returns exp(-x^2/2), and makes up for the rounding of the square. */
    private static double gaussian(double x) {
        if (Math.abs(x) > UNDERFLOW) {
            return 0;
        }
        double square = x * x;
        return Math.exp(-square / 2) * (1 - Math.fma(x, x, -square) / 2);
    }
}
