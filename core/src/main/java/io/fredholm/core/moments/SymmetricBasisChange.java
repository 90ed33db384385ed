package io.fredholm.core.moments;

import io.fredholm.core.JacobiWeight;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.compute.Workers;
import io.fredholm.core.jacobi.BasisChange;

/**
 * The change of basis between two symmetric weights, in half the work of the general one and on two threads. The even
 * and the odd degrees do not mix, and for each only one exponent changes: with s = 2t^2 - 1,
 *
 * <pre>
 * p_(2k)(t)   = 2^(a/2+1/4) q_k(s),      q_k orthonormal for the exponents (a, -1/2),
 * p_(2k+1)(t) = 2^(a/2+3/4) t r_k(s),    r_k orthonormal for the exponents (a, 1/2).</pre>
 */
final class SymmetricBasisChange implements LinearOperator {
    /** Fewer coefficients than this are not worth waking another thread for. */
    private static final int PARALLEL_COUNT = 2048;

    private final int count;
    private final double scale;
    private final Workers workers;
    private final LinearOperator[] halves = new LinearOperator[2];

    /** Prepares the change from the exponents (from, from) to (to, to). */
    SymmetricBasisChange(double from, double to, int count, Workers workers) {
        this.count = count;
        this.workers = workers;
        scale = Math.pow(2, (from - to) / 2);
        forEachParity((first, last) -> {
            for (int parity = first; parity < last; parity++) {
                halves[parity] = BasisChange.between(
                        new JacobiWeight(from, parity - 0.5), new JacobiWeight(to, parity - 0.5), size(parity));
            }
        });
    }

    private void forEachParity(Workers.RangeTask task) {
        workers.forEachRange(2, count < PARALLEL_COUNT ? 2 : 1, task);
    }

    private int size(int parity) {
        return (count + 1 - parity) / 2;
    }

    @Override
    public double[] apply(double[] coefficients) {
        double[][] changed = new double[2][];
        forEachParity((first, last) -> {
            for (int parity = first; parity < last; parity++) {
                double[] half = new double[size(parity)];
                for (int k = 0; k < half.length; k++) {
                    half[k] = scale * coefficients[2 * k + parity];
                }
                changed[parity] = halves[parity].apply(half);
            }
        });
        double[] merged = new double[count];
        for (int k = 0; k < count; k++) {
            merged[k] = changed[k % 2][k / 2];
        }
        return merged;
    }
}
