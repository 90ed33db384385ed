package io.fredholm.core.moments;

import io.fredholm.core.JacobiWeight;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.spi.MomentRequest;
import java.util.ArrayList;
import java.util.List;

/**
 * The modified moments of a power or a logarithm of |x-y|, as an operator. It takes four multiplications for each
 * moment at each target, and memory in proportion to the number of moments plus the number of targets.
 *
 * <p>The coefficients are first moved by {@link ReducedSeries} into the basis of a weight with the exponents rho and
 * sigma at most 2. There the moments of |x-y|^mu obey, with b_k from the recurrence of the polynomials,
 *
 * <pre>
 * b_(k+1) (1 + (mu+1)/(k+rho+sigma+1)) M_(k+1) = (y + gamma_k) M_k + b_k ((mu+1)/k - 1) M_(k-1),
 * gamma_k = (rho-sigma)(rho+sigma+2mu+2) / ((2k+rho+sigma)(2k+rho+sigma+2)),</pre>
 *
 * <p>and those of the logarithm do with mu = 0, from k = 2. The recurrence runs forward, in differences about the end
 * that is nearer to the target. Its solutions are spanned by the moments of the kernel's two sides, so an error in the
 * starting values adds only a like multiple of an average of the polynomial, whatever the degree. For a symmetric
 * weight, mirrored targets share one run. Each target has its own arithmetic, so the result does not depend on the
 * other targets or on the number of threads. Instances are immutable.
 *
 * <p>For a polynomial of size 1, the error is a few units of rounding times the largest integral of |kernel| w over the
 * targets' range. It rises to about 1e-13 of that for mu near its limit, and at degree 100000 next to an end.
 */
public final class SingularMoments implements LinearOperator {
    /** The largest mu for which the moments are accurate to near rounding. */
    public static final double MAX_EXPONENT = 32;

    /** Exponents up to this one keep the recurrence stable, and most weights need no lowering to reach it. */
    private static final double WEIGHT_CEILING = 2;

    /** Targets whose state fits the first-level cache. */
    private static final int BLOCK = 256;

    /** Fewer moments than this are not worth waking another thread for. */
    private static final int MOMENTS_PER_TASK = 1 << 17;

    /** Targets that run one of the recurrences together. */
    private record Block(int recurrence, List<FoldedTarget> targets, MomentRecurrence.Start start) {}

    private final MomentRequest request;
    private final ReducedSeries series;
    private final List<MomentRecurrence> recurrences = new ArrayList<>();
    private final List<Block> blocks = new ArrayList<>();

    /** Computes the starting values, for a request whose weight {@link ReducedSeries#serves} accepts. */
    public SingularMoments(Singularity kernel, MomentRequest request) {
        this.request = request;
        series = new ReducedSeries(request, WEIGHT_CEILING);
        JacobiWeight weight = series.weight();
        boolean symmetric = weight.alpha() == weight.beta();
        List<FoldedTarget> upper = new ArrayList<>();
        List<FoldedTarget> lower = new ArrayList<>();
        for (FoldedTarget target : FoldedTarget.of(request.targets(), request.interval(), symmetric)) {
            (symmetric || target.isUpper() ? upper : lower).add(target);
        }
        addBlocks(kernel, weight, upper);
        addBlocks(kernel, EndCoefficients.mirrored(weight), lower);
    }

    private void addBlocks(Singularity kernel, JacobiWeight weight, List<FoldedTarget> targets) {
        if (targets.isEmpty()) {
            return;
        }
        MomentRecurrence recurrence = new MomentRecurrence(weight, kernel.exponent(), series.count());
        StartingMoments integrals =
                new StartingMoments(kernel, request.interval().length() / 2, weight);
        for (int from = 0; from < targets.size(); from += BLOCK) {
            List<FoldedTarget> members = targets.subList(from, Math.min(from + BLOCK, targets.size()));
            double[] distances = new double[members.size()];
            for (int i = 0; i < distances.length; i++) {
                distances[i] = members.get(i).distance();
            }
            blocks.add(new Block(recurrences.size(), members, recurrence.start(integrals, distances)));
        }
        recurrences.add(recurrence);
    }

    @Override
    public double[] apply(double[] coefficients) {
        double[] reduced = series.apply(coefficients);
        double[][] terms = new double[recurrences.size()][];
        for (int r = 0; r < terms.length; r++) {
            terms[r] = recurrences.get(r).terms(reduced);
        }
        double[] values = new double[request.targets().size()];
        int blocksPerTask = Math.max(1, MOMENTS_PER_TASK / BLOCK / Math.max(1, reduced.length));
        request.workers().forEachRange(blocks.size(), blocksPerTask, (from, to) -> {
            for (Block block : blocks.subList(from, to)) {
                sum(block, terms[block.recurrence], values);
            }
        });
        return values;
    }

    /** Below the middle, M_k(y) is (-1)^k times the moment of the mirrored weight at -y. */
    private void sum(Block block, double[] terms, double[] values) {
        double[] even = new double[block.targets.size()];
        double[] odd = new double[even.length];
        recurrences.get(block.recurrence).sum(terms, block.start, even, odd);
        for (int i = 0; i < even.length; i++) {
            FoldedTarget target = block.targets.get(i);
            if (target.isUpper()) {
                values[target.upper()] = even[i] + odd[i];
            }
            if (target.lower() != FoldedTarget.NONE) {
                values[target.lower()] = even[i] - odd[i];
            }
        }
    }
}
