package io.fredholm.core.jacobi;

import io.fredholm.core.JacobiWeight;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.compute.Workers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * Discrete Fourier coefficients at the nodes of any Gauss rule, by running the recurrence at blocks of nodes. Blocks
 * are dealt into a fixed number of shares, which are added in order, whatever the number of threads.
 *
 * <p>A symmetric rule takes half the work: p_2j(t) and p_(2j+1)(t)/t are, but for a constant, the polynomials of degree
 * j in 2t^2 - 1 for the exponents (alpha, -1/2) and (alpha, 1/2), and need only the nodes from 0 up.
 */
final class RecurrenceAnalysis implements LinearOperator {
    private static final int MAX_SHARES = 8;

    /** Fewer nodes than this are not worth waking another thread for. */
    private static final int PARALLEL_SIZE = 512;

    /** The nodes with indices from {@code from} up to {@code to}, for all degrees or for those of one parity. */
    private record Block(PointSums sums, int parity, int from, int to) {}

    private final GaussJacobi rule;
    private final int count;
    private final int stride;
    private final int steps;
    private final List<Block> blocks = new ArrayList<>();
    private final Workers workers;

    RecurrenceAnalysis(GaussJacobi rule, int count, Workers workers) {
        this.rule = rule;
        this.count = count;
        this.workers = rule.size() < PARALLEL_SIZE ? Workers.of(1) : workers;
        JacobiWeight weight = rule.weight();
        stride = weight.alpha() == weight.beta() ? 2 : 1;
        steps = EndRecurrence.padded((count + stride - 1) / stride);
        JacobiPolynomials polynomials = JacobiPolynomials.of(weight);
        double constant = polynomials.constant();
        if (stride == 1) {
            addBlocks(weight, constant, 0, 0, rule::toUpper, rule::fromLower);
            return;
        }
        IntToDoubleFunction toUpper = i -> 2 * rule.toUpper(i) * rule.fromLower(i);
        IntToDoubleFunction fromLower = i -> 2 * rule.node(i) * rule.node(i);
        double slope = constant / polynomials.offDiagonal(1);
        addBlocks(new JacobiWeight(weight.alpha(), -0.5), constant, 0, rule.size() / 2, toUpper, fromLower);
        addBlocks(new JacobiWeight(weight.alpha(), 0.5), slope, 1, rule.size() / 2, toUpper, fromLower);
    }

    /** Covers the nodes from index first on, given their distances from the ends in the polynomials' variable. */
    private void addBlocks(
            JacobiWeight weight,
            double constant,
            int parity,
            int first,
            IntToDoubleFunction toUpper,
            IntToDoubleFunction fromLower) {
        int middle = first;
        while (middle < rule.size() && fromLower.applyAsDouble(middle) < 1) {
            middle++;
        }
        EndRecurrence recurrence = new EndRecurrence(weight, steps);
        EndRecurrence mirrored = new EndRecurrence(EndRecurrence.mirrored(weight), steps);
        double[] norms = recurrence.norms(constant);
        addHalf(recurrence, norms, parity, middle, rule.size(), toUpper);
        addHalf(mirrored, EndRecurrence.alternated(norms), parity, first, middle, fromLower);
    }

    private void addHalf(
            EndRecurrence recurrence, double[] norms, int parity, int from, int to, IntToDoubleFunction distance) {
        int pieces = (to - from + PointSums.MAX_POINTS - 1) / PointSums.MAX_POINTS;
        for (int piece = 0; piece < pieces; piece++) {
            int start = from + (int) ((long) (to - from) * piece / pieces);
            int end = from + (int) ((long) (to - from) * (piece + 1) / pieces);
            double[] z = new double[end - start];
            Arrays.setAll(z, i -> 2 * distance.applyAsDouble(start + i));
            blocks.add(new Block(new PointSums(recurrence, norms, z), parity, start, end));
        }
    }

    @Override
    public double[] apply(double[] values) {
        double[][] shares = new double[Math.min(MAX_SHARES, blocks.size())][stride * steps];
        workers.forEachRange(shares.length, 1, (share, end) -> {
            for (int b = share; b < blocks.size(); b += shares.length) {
                Workers.checkInterrupt();
                Block block = blocks.get(b);
                block.sums.addTo(shares[share], block.parity, stride, weighted(block, values));
            }
        });
        double[] coefficients = new double[count];
        for (double[] share : shares) {
            for (int j = 0; j < count; j++) {
                coefficients[j] += share[j];
            }
        }
        return coefficients;
    }

    /** Returns lambda_i v_i at the block's nodes; for a symmetric rule, with the opposite node's part folded in. */
    private double[] weighted(Block block, double[] values) {
        double[] weighted = new double[block.to - block.from];
        for (int i = block.from; i < block.to; i++) {
            int opposite = rule.size() - 1 - i;
            double other = stride == 2 && opposite != i ? values[opposite] : 0;
            double folded = block.parity == 0 ? values[i] + other : (values[i] - other) * rule.node(i);
            weighted[i - block.from] = rule.christoffelNumber(i) * folded;
        }
        return weighted;
    }
}
