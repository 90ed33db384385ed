package io.fredholm.app.special;

import org.apache.commons.numbers.gamma.IncompleteGamma;

/**
 * E_n(x), the integral of exp(-xt)/t^n over t from 1 to infinity, with a relative error below 5e-15. The result is NaN
 * if n or x is negative.
 */
public final class ExponentialIntegral {
    /** The order from which the continued fraction converges quickly for every x. */
    private static final double HIGH_ORDER = 20;

    /** Fits of x exp(x) E_n(x) for the orders 1, 2 and 3, which are the usual kernels. */
    private static final TailFit[] FITS = {new TailFit("e-1"), new TailFit("e-2"), new TailFit("e-3")};

    private ExponentialIntegral() {}

    /** Returns E_1(x). */
    public static double e1(double x) {
        return en(1, x);
    }

    /** Returns E_n(x) for any real n from 0 on. */
    public static double en(double n, double x) {
        if (!(n >= 0 && x >= 0)) {
            return Double.NaN;
        }
        if (x == 0) {
            return n > 1 ? 1 / (n - 1) : Double.POSITIVE_INFINITY;
        }
        if (n == Double.POSITIVE_INFINITY) {
            return 0;
        }
        if (n == 0) {
            return Math.exp(-x) / x;
        }
        if (x < TailFit.START && n < HIGH_ORDER) {
            return n > 0.5
                    ? ExponentialIntegralSeries.en(n, x)
                    : Math.pow(x, n) * IncompleteGamma.Upper.value(1 - n, x) / x;
        }
        boolean isFitted = n <= FITS.length && n == Math.rint(n);
        return Math.exp(-x) * (isFitted ? FITS[(int) n - 1].at(x) / x : continuedFraction(n, x));
    }

    /** Returns exp(x) E_n(x) = 1/(x + n - 1 n/(x + n + 2 - 2 (n + 1)/(x + n + 4 - ...))), summed from its far end. */
    private static double continuedFraction(double n, double x) {
        double tail = 0;
        for (int k = 14 + (int) (100 / Math.max(x, 1)); k >= 1; k--) {
            tail = k * ((n + (k - 1)) / (x + n + 2 * k - tail));
        }
        return 1 / (x + n - tail);
    }
}
