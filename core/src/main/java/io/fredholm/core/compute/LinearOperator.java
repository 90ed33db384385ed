package io.fredholm.core.compute;

/** A matrix known by its action on a vector. It may be applied from several threads at once. */
@FunctionalInterface
public interface LinearOperator {
    /** Returns the product with the vector, as a new array. The vector is left unchanged. */
    double[] apply(double[] vector);

    /** Returns the operator of a stored matrix. The rows are not copied, and must not change. */
    static LinearOperator ofRows(double[][] rows, Workers workers) {
        return new StoredMatrix(rows, workers);
    }
}
