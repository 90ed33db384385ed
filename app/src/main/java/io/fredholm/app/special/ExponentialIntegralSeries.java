package io.fredholm.app.special;

/**
 * E_n(x) for n above 1/2 and 0 &lt; x &lt; 1. For |m| up to 1/2, E_(1+m)(x) is (1 - x^m Gamma(1 - m))/m less the sum
 * of (-x)^k/(k! (k - m)) over k from 1. From there n E_(n+1) = exp(-x) - x E_n leads upwards, and damps errors.
 */
final class ExponentialIntegralSeries {
    private static final int TERMS = 17;
    private static final Polynomial WHOLE_ORDER_SUM = sum(0);

    private ExponentialIntegralSeries() {}

    static double en(double n, double x) {
        int steps = (int) Math.rint(n) - 1;
        double m = n - (steps + 1);
        double value = m == 0 ? -Elementary.EULER - Math.log(x) - WHOLE_ORDER_SUM.at(x) : pole(m, x) - sum(m).at(x);
        double decay = steps == 0 ? 0 : Math.exp(-x);
        for (int k = 1; k <= steps; k++) {
            value = (decay - x * value) / (m + k);
        }
        return value;
    }

    /** Returns (1 - x^m Gamma(1 - m))/m. */
    private static double pole(double m, double x) {
        double slopes = ReciprocalGamma.slope(-m) + Elementary.powerSlope(m, Math.log(x), Math.pow(x, m));
        return -slopes / ReciprocalGamma.ofOnePlus(-m);
    }

    private static Polynomial sum(double m) {
        double[] coefficients = new double[TERMS + 1];
        double signedFactorial = 1;
        for (int k = 1; k <= TERMS; k++) {
            signedFactorial *= -k;
            coefficients[k] = 1 / (signedFactorial * (k - m));
        }
        return new Polynomial(coefficients);
    }
}
