package io.fredholm.core.linear;

import io.fredholm.core.compute.Workers;
import java.util.Arrays;

/**
 * Gaussian elimination with partial pivoting, a block of columns at a time. It is written out here because the
 * library's does not vectorise, and does not skip the zeros of a Volterra or a banded matrix.
 */
final class LuFactors {
    private static final int BLOCK = 32;
    private static final int ROWS_PER_TASK = 64;

    /** Below the diagonal the multipliers, and from it on the upper factor. */
    private final double[][] rows;

    private final int[] order;

    /** Factorizes a square matrix in place. */
    LuFactors(double[][] rows, Workers workers) {
        this.rows = rows;
        order = new int[rows.length];
        Arrays.setAll(order, i -> i);
        for (int start = 0; start < rows.length; start += BLOCK) {
            int first = start;
            int end = Math.min(rows.length, first + BLOCK);
            eliminateBlock(first, end);
            for (int i = first + 1; i < end; i++) {
                update(rows[i], first, i, end);
            }
            workers.forEachRange(rows.length - end, ROWS_PER_TASK, (from, to) -> {
                for (int i = from; i < to; i++) {
                    update(rows[end + i], first, end, end);
                }
            });
        }
    }

    private void eliminateBlock(int first, int end) {
        for (int k = first; k < end; k++) {
            bringUpPivot(k);
            double[] pivotRow = rows[k];
            for (int i = k + 1; i < rows.length; i++) {
                double[] row = rows[i];
                if (row[k] != 0) {
                    double multiplier = row[k] / pivotRow[k];
                    row[k] = multiplier;
                    for (int j = k + 1; j < end; j++) {
                        row[j] -= multiplier * pivotRow[j];
                    }
                }
            }
        }
    }

    private void bringUpPivot(int k) {
        int best = k;
        for (int i = k + 1; i < rows.length; i++) {
            best = Math.abs(rows[i][k]) > Math.abs(rows[best][k]) ? i : best;
        }
        double[] row = rows[k];
        rows[k] = rows[best];
        rows[best] = row;
        int index = order[k];
        order[k] = order[best];
        order[best] = index;
    }

    /** Subtracts the multiples of the pivot rows from first up to last, in the columns from start on. */
    private void update(double[] row, int first, int last, int start) {
        for (int k = first; k < last; k += 4) {
            double p = row[k];
            double q = k + 1 < last ? row[k + 1] : 0;
            double r = k + 2 < last ? row[k + 2] : 0;
            double s = k + 3 < last ? row[k + 3] : 0;
            if (p != 0 || q != 0 || r != 0 || s != 0) {
                double[] a = rows[k], b = rows[Math.min(k + 1, last - 1)];
                double[] c = rows[Math.min(k + 2, last - 1)], d = rows[Math.min(k + 3, last - 1)];
                for (int j = start; j < row.length; j++) {
                    row[j] -= (p * a[j] + q * b[j]) + (r * c[j] + s * d[j]);
                }
            }
        }
    }

    /** Returns the solution for a right side. It is not finite if the matrix is exactly singular. */
    double[] solve(double[] b) {
        double[] x = new double[b.length];
        for (int i = 0; i < x.length; i++) {
            x[i] = b[order[i]] - Vectors.dot(rows[i], x, 0, i);
        }
        for (int i = x.length - 1; i >= 0; i--) {
            x[i] = (x[i] - Vectors.dot(rows[i], x, i + 1, x.length)) / rows[i][i];
        }
        return x;
    }
}
