package io.fredholm.core.compute;

import java.util.Optional;

/** A matrix kept row by row. */
final class StoredMatrix implements LinearOperator {
    /** Fewer entries than this are not worth waking another thread for. */
    private static final int ENTRIES_PER_BLOCK = 1 << 16;

    private static final int GROUP = 8;

    private final double[][] rows;
    private final Workers workers;

    StoredMatrix(double[][] rows, Workers workers) {
        this.rows = rows;
        this.workers = workers;
    }

    @Override
    public Optional<double[][]> storedRows() {
        return Optional.of(rows);
    }

    @Override
    public double[] apply(double[] vector) {
        double[] product = new double[rows.length];
        int groups = Math.max(1, ENTRIES_PER_BLOCK / GROUP / Math.max(1, vector.length));
        workers.forEachRange(rows.length, groups * GROUP, (from, to) -> {
            for (int i = from; i < to; i += GROUP) {
                System.arraycopy(group(i, vector), 0, product, i, Math.min(GROUP, to - i));
            }
        });
        return product;
    }

    /** The JIT keeps the order of each sum, so it takes several rows side by side to keep the processor busy. */
    private double[] group(int first, double[] vector) {
        double[] a = row(first), b = row(first + 1), c = row(first + 2), d = row(first + 3);
        double[] e = row(first + 4), f = row(first + 5), g = row(first + 6), h = row(first + 7);
        double sumA = 0, sumB = 0, sumC = 0, sumD = 0, sumE = 0, sumF = 0, sumG = 0, sumH = 0;
        for (int j = 0; j < vector.length; j++) {
            double x = vector[j];
            sumA = Math.fma(a[j], x, sumA);
            sumB = Math.fma(b[j], x, sumB);
            sumC = Math.fma(c[j], x, sumC);
            sumD = Math.fma(d[j], x, sumD);
            sumE = Math.fma(e[j], x, sumE);
            sumF = Math.fma(f[j], x, sumF);
            sumG = Math.fma(g[j], x, sumG);
            sumH = Math.fma(h[j], x, sumH);
        }
        return new double[] {sumA, sumB, sumC, sumD, sumE, sumF, sumG, sumH};
    }

    private double[] row(int index) {
        return rows[Math.min(index, rows.length - 1)];
    }
}
