package io.fredholm.core.linear;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** The matrix I - K, formed column by column and factorized. It takes O(n^3) time, and belongs to one thread. */
public final class DenseSystem {
    /** The largest size for which a matrix is formed. */
    public static final int MAX_SIZE = 4096;

    private final int size;
    private final double norm;
    private final LinearSolverDense<DMatrixRMaj> factors;

    /** Forms and factorizes the matrix. */
    public DenseSystem(UnaryOperator<double[]> kernel, int size) {
        this.size = size;
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        for (int j = 0; j < size; j++) {
            double[] unit = new double[size];
            unit[j] = 1;
            double[] column = kernel.apply(unit);
            for (int i = 0; i < size; i++) {
                matrix.unsafe_set(i, j, unit[i] - column[i]);
            }
        }
        norm = NormOps_DDRM.inducedPInf(matrix);
        factors = LinearSolverFactory_DDRM.lu(size);
        factors.setA(matrix);
    }

    /** Returns x with x - K x = b. It is not finite if the matrix is exactly singular. */
    public double[] solve(double[] b) {
        DMatrixRMaj x = new DMatrixRMaj(size, 1);
        factors.solve(DMatrixRMaj.wrap(size, 1, b.clone()), x);
        return x.data;
    }

    /** Returns the condition number in the infinity norm. */
    public double conditionNumber() {
        double[] rowSums = new double[size];
        for (int j = 0; j < size; j++) {
            double[] unit = new double[size];
            unit[j] = 1;
            double[] column = solve(unit);
            Arrays.setAll(rowSums, i -> rowSums[i] + Math.abs(column[i]));
        }
        double condition = norm * Vectors.max(rowSums);
        return Double.isNaN(condition) ? Double.POSITIVE_INFINITY : condition;
    }
}
