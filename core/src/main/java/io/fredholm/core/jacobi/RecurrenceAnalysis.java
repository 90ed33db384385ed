package io.fredholm.core.jacobi;

import io.fredholm.core.JacobiWeight;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.compute.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Discrete Fourier coefficients at the nodes of any Gauss rule, by running the recurrence at blocks of nodes. A
 * symmetric rule runs it at half of them, with the sum of the two values for even degrees and their difference for odd
 * ones. Blocks are dealt into a fixed number of shares, which are added in order, whatever the number of threads.
 */
final class RecurrenceAnalysis implements LinearOperator {
    private static final int MAX_SHARES = 16;

    /** Nodes from index first on, all nearer to one end, with twice their distances from it. */
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared or changed.
    private record Block(EndRecurrence recurrence, boolean isUpper, int first, double[] z) {}

    private final GaussJacobi rule;
    private final int count;
    private final boolean symmetric;
    private final double[] norms;
    private final List<Block> blocks = new ArrayList<>();
    private final Workers workers;

    RecurrenceAnalysis(GaussJacobi rule, int count, Workers workers) {
        this.rule = rule;
        this.count = count;
        JacobiWeight weight = rule.weight();
        symmetric = weight.alpha() == weight.beta();
        EndRecurrence recurrence = new EndRecurrence(weight, count);
        norms = recurrence.norms(JacobiPolynomials.of(weight).constant());
        this.workers = rule.size() > EndRecurrence.BLOCK / 2 ? workers : Workers.of(1);
        addBlocks(recurrence, true, rule.lowerCount(), rule.size());
        if (!symmetric) {
            addBlocks(new EndRecurrence(EndRecurrence.mirrored(weight), count), false, 0, rule.lowerCount());
        }
    }

    private void addBlocks(EndRecurrence recurrence, boolean isUpper, int from, int to) {
        int length = EndRecurrence.blockSize(to - from);
        for (int first = from; first < to; first += length) {
            double[] z = new double[Math.min(length, to - first)];
            for (int i = 0; i < z.length; i++) {
                z[i] = 2 * (isUpper ? rule.toUpper(first + i) : rule.fromLower(first + i));
            }
            blocks.add(new Block(recurrence, isUpper, first, z));
        }
    }

    @Override
    public double[] apply(double[] values) {
        double[][] shares = new double[Math.min(MAX_SHARES, blocks.size())][norms.length];
        workers.forEachRange(shares.length, 1, (share, end) -> {
            for (int b = share; b < blocks.size(); b += shares.length) {
                accumulate(blocks.get(b), values, shares[share]);
            }
        });
        double[] coefficients = new double[count];
        for (double[] share : shares) {
            for (int j = 0; j < count; j++) {
                coefficients[j] = Math.fma(share[j], norms[j], coefficients[j]);
            }
        }
        return coefficients;
    }

    private void accumulate(Block block, double[] values, double[] sums) {
        int size = block.z.length;
        double[] even = new double[size];
        double[] odd = new double[size];
        for (int i = 0; i < size; i++) {
            int node = block.first + i;
            int opposite = rule.size() - 1 - node;
            double mirrored = symmetric && opposite != node ? values[opposite] : 0;
            even[i] = rule.christoffelNumber(node) * (values[node] + mirrored);
            odd[i] = rule.christoffelNumber(node) * (block.isUpper ? values[node] - mirrored : -values[node]);
        }
        double[] p = new double[size];
        double[] q = new double[size];
        double[][] rows = new double[EndRecurrence.STEPS][size];
        Arrays.fill(p, 1);
        for (int k = 0; k < sums.length; k += EndRecurrence.STEPS) {
            block.recurrence.passKeepingValues(k, block.z, p, q, rows);
            addProducts(rows, even, odd, sums, k);
        }
    }

    /** The JIT keeps the order of a floating-point sum, so separate sums are what overlaps the additions. */
    private static void addProducts(double[][] rows, double[] even, double[] odd, double[] sums, int k) {
        double[] row0 = rows[0], row1 = rows[1], row2 = rows[2], row3 = rows[3];
        double sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0;
        for (int i = 0; i < even.length; i++) {
            sum0 = Math.fma(even[i], row0[i], sum0);
            sum1 = Math.fma(odd[i], row1[i], sum1);
            sum2 = Math.fma(even[i], row2[i], sum2);
            sum3 = Math.fma(odd[i], row3[i], sum3);
        }
        sums[k] += sum0;
        sums[k + 1] += sum1;
        sums[k + 2] += sum2;
        sums[k + 3] += sum3;
    }
}
