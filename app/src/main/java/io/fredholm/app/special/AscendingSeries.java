package io.fredholm.app.special;

import org.apache.commons.numbers.gamma.Gamma;

/** J and I of an order v from 0 on, for 0 &lt; x &lt; 2: (x/2)^v times the sum of t^k/(k! Gamma(v+k+1)). */
final class AscendingSeries {
    /** The argument from which the alternating series cancels. */
    static final double END = 2;

    private static final int TERMS = 13;

    private AscendingSeries() {}

    static double regular(BesselKind kind, double order, double x) {
        double t = kind.seriesVariable(x);
        double sum = 1;
        for (int k = TERMS; k >= 1; k--) {
            sum = 1 + t / (k * (order + k)) * sum;
        }
        // Rounding a large order + 1 would cost digits.
        double factorial = order < 1 ? Gamma.value(order + 1) : order * Gamma.value(order);
        return Elementary.halfTo(x, order) * sum / factorial;
    }
}
