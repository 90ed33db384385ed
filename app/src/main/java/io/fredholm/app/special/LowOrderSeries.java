package io.fredholm.app.special;

/**
 * The series of the Bessel functions of order n = 0 or 1 for 0 &lt; x &lt; 1, with stored coefficients. They are made
 * of the sums of t^k/(k! (k+n)!), plain and weighted with (psi(k+1) + psi(k+n+1))/2, at t = -x^2/4 or x^2/4.
 */
final class LowOrderSeries {
    private static final int TERMS = 10;
    private static final LowOrderSeries[] BY_ORDER = {new LowOrderSeries(0), new LowOrderSeries(1)};

    private final int order;
    private final Polynomial plain;
    private final Polynomial weighted;

    private LowOrderSeries(int order) {
        double[] plainTerms = new double[TERMS];
        double[] weightedTerms = new double[TERMS];
        double term = 1;
        double weight = order / 2.0 - Elementary.EULER;
        for (int k = 0; k < TERMS; k++) {
            plainTerms[k] = term;
            weightedTerms[k] = term * weight;
            term /= (k + 1) * (k + 1 + order);
            weight += 0.5 / (k + 1) + 0.5 / (k + 1 + order);
        }
        this.order = order;
        plain = new Polynomial(plainTerms);
        weighted = new Polynomial(weightedTerms);
    }

    static LowOrderSeries of(int order) {
        return BY_ORDER[order];
    }

    /** Returns J or I. */
    double regular(BesselKind kind, double x) {
        return (order == 0 ? 1 : x / 2) * plain.at(kind.seriesVariable(x));
    }

    /** Returns Y or K. */
    double singular(BesselKind kind, double x) {
        double t = kind.seriesVariable(x);
        double sum = weighted.at(t) - (Math.log(x) - Elementary.LOG_TWO) * plain.at(t);
        double factor = kind == BesselKind.ORDINARY ? -2 / Math.PI : 1;
        return order == 0 ? factor * sum : factor / x * (1 - 2 * t * sum);
    }
}
