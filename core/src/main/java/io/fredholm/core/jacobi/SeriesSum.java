package io.fredholm.core.jacobi;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Points;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.compute.Workers;
import java.util.Arrays;

/** Sums a series of orthonormal Jacobi polynomials at fixed points, each by the recurrence about its nearer end. */
final class SeriesSum implements LinearOperator {
    /** The points nearer to one end: their places in the result, and twice their distances from it on [-1, 1]. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared or changed.
    private record Half(EndRecurrence recurrence, int[] places, double[] z) {}

    private final int count;
    private final double[] norms;
    private final Half upper;
    private final Half lower;
    private final Workers workers;

    SeriesSum(JacobiWeight weight, int count, Points points, Interval interval, Workers workers) {
        this.count = count;
        this.workers = workers;
        EndRecurrence recurrence = new EndRecurrence(weight, count);
        EndRecurrence mirrored =
                weight.alpha() == weight.beta() ? recurrence : new EndRecurrence(EndRecurrence.mirrored(weight), count);
        norms = recurrence.norms(JacobiPolynomials.of(weight).constant());
        upper = half(recurrence, points, interval, true);
        lower = half(mirrored, points, interval, false);
    }

    private static Half half(EndRecurrence recurrence, Points points, Interval interval, boolean isUpper) {
        int[] places = new int[points.size()];
        double[] z = new double[points.size()];
        int size = 0;
        for (int i = 0; i < places.length; i++) {
            double toUpper = -points.minus(i, interval.upper());
            double fromLower = points.minus(i, interval.lower());
            if ((toUpper <= fromLower) == isUpper) {
                places[size] = i;
                z[size++] = 4 * ((isUpper ? toUpper : fromLower) / interval.length());
            }
        }
        return new Half(recurrence, Arrays.copyOf(places, size), Arrays.copyOf(z, size));
    }

    @Override
    public double[] apply(double[] coefficients) {
        double[] terms = new double[norms.length];
        for (int k = 0; k < count; k++) {
            terms[k] = coefficients[k] * norms[k];
        }
        double[] mirroredTerms = EndRecurrence.alternated(terms);
        int uppers = upper.z.length;
        double[] values = new double[uppers + lower.z.length];
        workers.forEachRange(values.length, EndRecurrence.BLOCK, (from, to) -> {
            sum(upper, from, Math.min(to, uppers), terms, values);
            sum(lower, Math.max(from - uppers, 0), to - uppers, mirroredTerms, values);
        });
        return values;
    }

    private static void sum(Half half, int from, int to, double[] terms, double[] values) {
        if (from >= to) {
            return;
        }
        double[] z = Arrays.copyOfRange(half.z, from, to);
        double[] p = new double[z.length];
        double[] q = new double[z.length];
        double[] sums = new double[z.length];
        Arrays.fill(p, 1);
        for (int k = 0; k < terms.length; k += EndRecurrence.STEPS) {
            half.recurrence.passSummingTerms(k, z, p, q, terms, sums);
        }
        for (int i = 0; i < sums.length; i++) {
            values[half.places[from + i]] = sums[i];
        }
    }
}
