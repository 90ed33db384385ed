package io.fredholm.core.compute;

import java.util.Optional;

/** A matrix known by its action on a vector. It may be applied from several threads at once. */
@FunctionalInterface
public interface LinearOperator {
    /** Returns the product with the vector, as a new array. The vector is left unchanged. */
    double[] apply(double[] vector);

    /** Returns the rows, if the matrix is stored. They must not be changed. */
    default Optional<double[][]> storedRows() {
        return Optional.empty();
    }

    /** Returns the operator of a stored matrix. The rows are not copied, and must not change. */
    static LinearOperator ofRows(double[][] rows, Workers workers) {
        return new StoredMatrix(rows, workers);
    }
}
