package io.fredholm.core.adaptive;

import io.fredholm.core.JacobiWeight;
import io.fredholm.core.jacobi.GaussJacobi;
import io.fredholm.core.linear.Vectors;
import java.util.concurrent.atomic.AtomicReferenceArray;

/**
 * The Gauss-Legendre rule of one order on [0, 1], with what is needed to judge and interpolate samples at its nodes.
 *
 * <p>Two guard points follow the nodes, one just inside each end. They carry no weight, but show a jump or a peak in
 * the gap between the outermost node and the end, where no node would.
 */
public final class LegendreRule {
    /** The highest order. */
    public static final int MAX_ORDER = 32;

    /** The number of guard points. */
    public static final int GUARDS = 2;

    private static final double GUARD_DISTANCE = 1e-9;
    private static final AtomicReferenceArray<LegendreRule> RULES = new AtomicReferenceArray<>(MAX_ORDER + 1);

    private final int order;
    private final double[] fractions;
    private final double[] weights;
    /** Row k gives the coefficient of the orthonormal polynomial of degree k. */
    private final double[][] analysis;
    /** Row j has the Chebyshev coefficients of the Lagrange polynomial of node j. */
    private final double[][] chebyshevCardinals;

    private final double[] barycentricWeights;
    private final double[] atLeftGuard;
    private final double[] atRightGuard;

    private LegendreRule(int order) {
        this.order = order;
        fractions = new double[order + GUARDS];
        weights = new double[order];
        barycentricWeights = new double[order];
        analysis = new double[order][];
        GaussJacobi gauss = GaussJacobi.of(JacobiWeight.ONE, order);
        for (int j = 0; j < order; j++) {
            fractions[j] = gauss.fromLower(j) / 2;
            weights[j] = gauss.christoffelNumber(j) / 2;
            barycentricWeights[j] =
                    (j % 2 == 0 ? 1 : -1) * Math.sqrt(gauss.fromLower(j) * gauss.toUpper(j) * weights[j]);
        }
        for (int k = 0; k < order; k++) {
            double[] unit = new double[k + 1];
            unit[k] = 1;
            analysis[k] = Vectors.times(weights, series(unit, fractions));
        }
        fractions[order] = GUARD_DISTANCE;
        fractions[order + 1] = 1 - GUARD_DISTANCE;
        atLeftGuard = cardinals(fractions[order]);
        atRightGuard = cardinals(fractions[order + 1]);
        chebyshevCardinals = new double[order][order];
        for (int i = 0; i < order; i++) {
            double angle = (i + 0.5) * Math.PI / order;
            double[] cardinals = cardinals((1 + Math.cos(angle)) / 2);
            for (int k = 0; k < order; k++) {
                double factor = (k == 0 ? 1.0 : 2.0) / order * Math.cos(k * angle);
                for (int j = 0; j < order; j++) {
                    chebyshevCardinals[j][k] += factor * cardinals[j];
                }
            }
        }
    }

    /** Returns the rule with this many nodes, from 1 to {@link #MAX_ORDER}. */
    public static LegendreRule of(int order) {
        LegendreRule rule = RULES.get(order);
        if (rule == null) {
            rule = new LegendreRule(order);
            RULES.set(order, rule);
        }
        return rule;
    }

    /** Returns node j in [0, 1]; the indices order and order + 1 give the guard points. */
    public double fraction(int j) {
        return fractions[j];
    }

    /** Returns the weight of node j. The weights sum to 1. */
    public double weight(int j) {
        return weights[j];
    }

    /** Returns the coefficients, in the polynomials orthonormal on [0, 1], of the samples that begin at start. */
    public double[] coefficients(double[] values, int start) {
        double[] coefficients = new double[order];
        for (int k = 0; k < order; k++) {
            for (int j = 0; j < order; j++) {
                coefficients[k] += analysis[k][j] * values[start + j];
            }
        }
        return coefficients;
    }

    /** Returns the sum, at points of [0, 1], of a series with the {@link #coefficients} of some samples. */
    public static double[] series(double[] coefficients, double[] fractions) {
        double[] sums = new double[fractions.length];
        double[] later = new double[fractions.length];
        for (int k = coefficients.length - 1; k >= 0; k--) {
            double term = coefficients[k] * Math.sqrt(2.0 * k + 1);
            double rise = (2.0 * k + 1) / (k + 1);
            double fall = (k + 1.0) / (k + 2);
            for (int i = 0; i < fractions.length; i++) {
                later[i] = term + rise * (2 * fractions[i] - 1) * sums[i] - fall * later[i];
            }
            double[] newest = later;
            later = sums;
            sums = newest;
        }
        return sums;
    }

    /** Returns the value at a point of [0, 1] of each Lagrange polynomial. */
    public double[] cardinals(double fraction) {
        double[] cardinals = new double[order];
        double sum = 0;
        for (int j = 0; j < order; j++) {
            if (fraction == fractions[j]) {
                double[] unit = new double[order];
                unit[j] = 1;
                return unit;
            }
            cardinals[j] = barycentricWeights[j] / (fraction - fractions[j]);
            sum += cardinals[j];
        }
        for (int j = 0; j < order; j++) {
            cardinals[j] /= sum;
        }
        return cardinals;
    }

    /** Adds the integrals of the Lagrange polynomials to the row, given those of T_0 to T_(order-1). */
    public void addNodalWeights(double[] chebyshevMoments, double[] row, int start) {
        for (int j = 0; j < order; j++) {
            row[start + j] += Vectors.dot(chebyshevMoments, chebyshevCardinals[j]);
        }
    }

    /** Judges samples at the nodes and the guards, which begin at start. The order must be at least 4. */
    public Resolution judge(double[] values, int start) {
        double[] lastRow = analysis[order - 1];
        double[] nextToLastRow = analysis[order - 2];
        double[] middleRow = analysis[order / 2 - 1];
        double[] nextToMiddleRow = analysis[order / 2 - 2];
        double last = 0;
        double nextToLast = 0;
        double middle = 0;
        double nextToMiddle = 0;
        double left = 0;
        double right = 0;
        double size = 0;
        for (int j = 0; j < order; j++) {
            double value = values[start + j];
            last = Math.fma(lastRow[j], value, last);
            nextToLast = Math.fma(nextToLastRow[j], value, nextToLast);
            middle = Math.fma(middleRow[j], value, middle);
            nextToMiddle = Math.fma(nextToMiddleRow[j], value, nextToMiddle);
            left = Math.fma(atLeftGuard[j], value, left);
            right = Math.fma(atRightGuard[j], value, right);
            size = Math.fma(weights[j], Math.abs(value), size);
        }
        double tail = Math.abs(last) + Math.abs(nextToLast);
        double mismatch = finiteGap(left, values[start + order]) + finiteGap(right, values[start + order + 1]);
        // Extrapolation magnifies the tail, and rounding; only what these cannot explain counts.
        double unexplained = Math.max(0, mismatch - 2 * order * (tail + Resolution.ROUNDING * size));
        return new Resolution(size, Math.abs(middle) + Math.abs(nextToMiddle), tail, unexplained * fractions[0]);
    }

    private static double finiteGap(double expected, double sample) {
        return Double.isFinite(sample) ? Math.abs(expected - sample) : 0;
    }
}
