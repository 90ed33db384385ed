package io.fredholm.core.adaptive;

/**
 * One application of Gauss's rule, in the distance s itself or in the depth v = log(top/s). In the depth, a power or a
 * logarithm of s is smooth, and a peak of any width at s = 0 has a width near 1.
 */
final class Piece {
    static final int ORDER = 24;
    private static final LegendreRule RULE = LegendreRule.of(ORDER);
    private static final int SAMPLES = ORDER + LegendreRule.GUARDS;

    final double from;
    final double to;
    /** The distance at depth 0, or 0 if the variable is the distance itself. */
    final double top;

    final double[] distances = new double[SAMPLES];
    /** The function, times the derivative of the distance by the piece's variable. */
    final double[] values = new double[SAMPLES];

    final Resolution resolution;

    private Piece(Integrand integrand, double from, double to, double top, double[] unitDistances) {
        this.from = from;
        this.to = to;
        this.top = top;
        for (int i = 0; i < SAMPLES; i++) {
            distances[i] = top == 0 ? from + (to - from) * RULE.fraction(i) : top * unitDistances[i];
        }
        integrand.sample(distances, values);
        for (int i = 0; top != 0 && i < SAMPLES; i++) {
            values[i] *= distances[i];
        }
        resolution = RULE.judge(values, 0);
    }

    static Piece linear(Integrand integrand, double from, double to) {
        return new Piece(integrand, from, to, 0, new double[0]);
    }

    /** Samples between two depths, where unitDistances is what {@link #unitDistances} gives for them. */
    static Piece logarithmic(Integrand integrand, double top, double from, double to, double[] unitDistances) {
        return new Piece(integrand, from, to, top, unitDistances);
    }

    static double[] unitDistances(double from, double to) {
        double[] distances = new double[SAMPLES];
        double first = Math.exp(-from);
        for (int i = 0; i < SAMPLES; i++) {
            distances[i] = first * Math.exp((from - to) * RULE.fraction(i));
        }
        return distances;
    }

    /** Samples a part of this piece, in the same variable. */
    Piece part(Integrand integrand, double start, double end) {
        return top == 0
                ? linear(integrand, start, end)
                : logarithmic(integrand, top, start, end, unitDistances(start, end));
    }

    double length() {
        return to - from;
    }

    /** Returns the piece's variable at node i. */
    double variable(int i) {
        return from + length() * RULE.fraction(i);
    }

    /** Returns the extent in distance. */
    double width() {
        return Math.abs(distances[ORDER + 1] - distances[ORDER]);
    }

    double error() {
        return resolution.quadratureError() * length();
    }

    boolean isFinite() {
        return Double.isFinite(resolution.size());
    }

    int undefinedSamples() {
        int count = 0;
        for (int i = 0; i < ORDER; i++) {
            count += Double.isFinite(values[i]) ? 0 : 1;
        }
        return count;
    }

    double firstUndefinedDistance() {
        int i = 0;
        while (i < ORDER - 1 && Double.isFinite(values[i])) {
            i++;
        }
        return distances[i];
    }

    /** Returns the mean absolute slope of the samples, by the distance. */
    double slope() {
        double variation = 0;
        for (int i = 1; i < ORDER; i++) {
            variation += Math.abs(values[i] - values[i - 1]);
        }
        return variation / width();
    }

    /** Returns each value times its weight; 0 in place of one that is not finite. */
    double[] weightedValues() {
        double[] weighted = new double[ORDER];
        for (int i = 0; i < ORDER; i++) {
            weighted[i] = Double.isFinite(values[i]) ? values[i] * RULE.weight(i) * length() : 0;
        }
        return weighted;
    }
}
