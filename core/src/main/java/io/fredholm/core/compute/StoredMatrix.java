package io.fredholm.core.compute;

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
                product[i] = dot(rows[i], vector);
            }
        });
        return product;
    }

    /** The JIT keeps the order of a floating-point sum, so separate sums are what overlaps the additions. */
    private static double dot(double[] a, double[] b) {
        double sum0 = 0;
        double sum1 = 0;
        double sum2 = 0;
        double sum3 = 0;
        int j = 0;
        for (; j + 3 < b.length; j += 4) {
            sum0 += a[j] * b[j];
            sum1 += a[j + 1] * b[j + 1];
            sum2 += a[j + 2] * b[j + 2];
            sum3 += a[j + 3] * b[j + 3];
        }
        for (; j < b.length; j++) {
            sum0 += a[j] * b[j];
        }
        return (sum0 + sum1) + (sum2 + sum3);
    }
}
