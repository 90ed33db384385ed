package io.fredholm.app.special;

/**
 * Temme's series for Y and K at the orders m and m + 1, for |m| up to 1/2 and 0 &lt; x &lt; 2. It is the difference of
 * the ascending series of the orders -m and m, arranged so that nothing cancels as m tends to 0.
 */
final class TemmeSeries {
    /** The argument from which the series cancels. */
    static final double END = 2;

    private static final int TERMS = 13;

    private TemmeSeries() {}

    static AdjacentOrders singular(BesselKind kind, double m, double x) {
        double power = Elementary.halfTo(x, m);
        double logarithm = Math.log(x) - Elementary.LOG_TWO;
        double plus = ReciprocalGamma.ofOnePlus(m);
        double minus = ReciprocalGamma.ofOnePlus(-m);
        // p and q are the terms of the two series, and f is (p - q)/m.
        double p = 0.5 / (power * plus);
        double q = 0.5 * power / minus;
        double f = -(slope(m, logarithm, power) + slope(-m, logarithm, 1 / power)) / (2 * plus * minus);
        // Y has cos(m pi) in front of the series of order m: this is (1 - cos(m pi))/m.
        double versine = kind == BesselKind.MODIFIED || m == 0 ? 0 : 2 * Math.pow(Elementary.sinPi(m / 2), 2) / m;
        double t = kind.seriesVariable(x);
        double coefficient = 1;
        double sum = f + versine * q;
        double nextSum = p;
        for (int k = 1; k <= TERMS; k++) {
            f = (k * f + p + q) / (k * k - m * m);
            p /= k - m;
            q /= k + m;
            coefficient *= t / k;
            double term = f + versine * q;
            sum += coefficient * term;
            nextSum += coefficient * (p - k * term);
        }
        double factor = kind == BesselKind.ORDINARY ? -2 / Math.PI : 1;
        return new AdjacentOrders(factor * sum, 2 * factor * nextSum / x);
    }

    /** Returns ((x/2)^m/Gamma(1 + m) - 1)/m, given log(x/2) and (x/2)^m. */
    private static double slope(double m, double logarithm, double power) {
        return Elementary.powerSlope(m, logarithm, power) * ReciprocalGamma.ofOnePlus(m) + ReciprocalGamma.slope(m);
    }
}
