package io.fredholm.core.linear;

import io.fredholm.core.compute.Workers;
import java.util.Arrays;
import java.util.function.UnaryOperator;

/** The matrix I - K, factorized. That takes O(n^3) time. */
public final class DenseSystem {
    /** The largest size for which a matrix is formed. */
    public static final int MAX_SIZE = 4096;

    private final int size;
    private final double norm;
    private final LuFactors factors;

    /** Factorizes the matrix, given the rows of K, which it overwrites. */
    public DenseSystem(double[][] rows, Workers workers) {
        size = rows.length;
        double largest = 0;
        for (int i = 0; i < size; i++) {
            double sum = 0;
            for (int j = 0; j < size; j++) {
                rows[i][j] = (i == j ? 1 : 0) - rows[i][j];
                sum += Math.abs(rows[i][j]);
            }
            largest = Math.max(largest, sum);
        }
        norm = largest;
        factors = new LuFactors(rows, workers);
    }

    /** Returns the rows of an operator, which it forms column by column. */
    public static double[][] rowsOf(UnaryOperator<double[]> kernel, int size) {
        double[][] rows = new double[size][size];
        for (int j = 0; j < size; j++) {
            double[] column = kernel.apply(unit(size, j));
            for (int i = 0; i < size; i++) {
                rows[i][j] = column[i];
            }
        }
        return rows;
    }

    private static double[] unit(int size, int index) {
        double[] unit = new double[size];
        unit[index] = 1;
        return unit;
    }

    /** Returns x with x - K x = b. It is not finite if the matrix is exactly singular. */
    public double[] solve(double[] b) {
        return factors.solve(b);
    }

    /** Returns the condition number in the infinity norm. */
    public double conditionNumber() {
        double[] rowSums = new double[size];
        for (int j = 0; j < size; j++) {
            Workers.checkInterrupt();
            double[] column = solve(unit(size, j));
            Arrays.setAll(rowSums, i -> rowSums[i] + Math.abs(column[i]));
        }
        double condition = norm * Vectors.max(rowSums);
        return Double.isNaN(condition) ? Double.POSITIVE_INFINITY : condition;
    }
}
