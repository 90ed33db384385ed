package io.fredholm.core.jacobi;

import java.util.Arrays;

/**
 * The sums of w_i factor_k P_k(z_i) over some points, for each step k of an {@link EndRecurrence}. The JIT does not
 * vectorise a sum along an array, so the points are laid out in rows, and the rows are added to each other first.
 */
final class PointSums {
    /** Points whose state fits the first-level cache. */
    static final int MAX_POINTS = 1024;

    private static final int ROW = 128;

    private final EndRecurrence recurrence;
    private final double[] factors;
    private final int width;
    private final double[][] z;

    PointSums(EndRecurrence recurrence, double[] factors, double[] z) {
        this.recurrence = recurrence;
        this.factors = factors;
        int rows = (z.length - 1) / ROW + 1;
        width = ((z.length - 1) / rows / 4 + 1) * 4;
        this.z = inRows(z, rows);
    }

    /** Fills the last row up with zeros; a point whose w is zero adds nothing. */
    private double[][] inRows(double[] values, int count) {
        double[][] rows = new double[count][];
        for (int r = 0; r < count; r++) {
            rows[r] = Arrays.copyOfRange(values, r * width, (r + 1) * width);
        }
        return rows;
    }

    /** Adds the sum for step k to sums[offset + stride k]. */
    void addTo(double[] sums, int offset, int stride, double[] w) {
        double[][] p = inRows(w, z.length);
        double[][] q = new double[z.length][width];
        double[] first = new double[width];
        double[] second = new double[width];
        for (int k = 0; k < factors.length; k += 2) {
            for (int r = 0; r < z.length; r++) {
                recurrence.twoStepsAdding(k, z[r], p[r], q[r], factors, first, second);
            }
            sums[offset + stride * k] += drain(first);
            sums[offset + stride * (k + 1)] += drain(second);
        }
    }

    /** Returns the sum of a row, and clears it. */
    private static double drain(double[] row) {
        double sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0;
        for (int i = 0; i < row.length - 3; i += 4) {
            sum0 += row[i];
            sum1 += row[i + 1];
            sum2 += row[i + 2];
            sum3 += row[i + 3];
        }
        Arrays.fill(row, 0);
        return (sum0 + sum1) + (sum2 + sum3);
    }
}
