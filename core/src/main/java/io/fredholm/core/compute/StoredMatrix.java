package io.fredholm.core.compute;

import io.fredholm.core.linear.Vectors;

/** A matrix kept row by row. */
final class StoredMatrix implements LinearOperator {
    /** Fewer entries than this are not worth waking another thread for. */
    private static final int ENTRIES_PER_BLOCK = 1 << 17;

    private final double[][] rows;
    private final Workers workers;

    StoredMatrix(double[][] rows, Workers workers) {
        this.rows = rows;
        this.workers = workers;
    }

    @Override
    public double[] apply(double[] vector) {
        double[] product = new double[rows.length];
        workers.forEachRange(rows.length, Math.max(1, ENTRIES_PER_BLOCK / Math.max(1, vector.length)), (from, to) -> {
            for (int i = from; i < to; i++) {
                product[i] = Vectors.dot(rows[i], vector);
            }
        });
        return product;
    }
}
