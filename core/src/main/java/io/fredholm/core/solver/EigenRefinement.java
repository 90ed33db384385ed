package io.fredholm.core.solver;

import io.fredholm.core.operator.PreparedProblem;
import io.fredholm.core.spi.Discretization;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds leading eigenvalues to a tolerance with one method, in the same rounds as {@link Refinement}. */
final class EigenRefinement {
    private static final int MAX_ADAPTATIONS = 12;
    private static final int MAX_ROUNDS_WITHOUT_PROGRESS = 3;

    /**
     * The last level, with the errors of its first modes.
     *
     * @param shortfall the worst ratio of an error to what was aimed at; at most 1 if all is well
     */
    record Outcome(EigenLevel level, List<EstimatedMode> modes, double shortfall) {}

    private final PreparedProblem problem;
    private final ChosenMethod method;
    private final Budget budget;
    private final int count;
    private double tightening = 1;
    private boolean content;

    EigenRefinement(PreparedProblem problem, ChosenMethod method, int count, boolean isTrial) {
        this.problem = problem;
        this.method = method;
        this.count = count;
        budget = Budget.of(problem, method, isTrial);
    }

    Outcome run() {
        Discretization first = method.start(problem);
        int leastSize = Math.max(2 * count + 4, problem.operator().oscillations());
        boolean withinReach = problem.operator().oscillations() <= budget.maxSize();
        while (withinReach
                && first.size() < leastSize
                && budget.allowsAdapted(first.refine())
                && first.refine().size() > first.size()) {
            first = first.refine();
        }
        EigenLevel level = solve(first);
        List<EstimatedMode> unchecked = level.modes().stream()
                .map(mode -> new EstimatedMode(mode, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY))
                .toList();
        Outcome outcome = new Outcome(level, unchecked, Double.POSITIVE_INFINITY);
        List<ModeComparison> last = List.of();
        for (int stalls = 0; withinReach && outcome.shortfall > 1 && stalls < MAX_ROUNDS_WITHOUT_PROGRESS; ) {
            EigenLevel coarse = adapt(outcome.level);
            Discretization finer = coarse.system().discretization.refine();
            if (!budget.allows(finer, coarse.system().size())) {
                break;
            }
            EigenLevel fine = solve(finer);
            List<ModeComparison> comparisons = ModeComparison.of(coarse, fine, count);
            double before = outcome.shortfall;
            outcome = judge(fine, comparisons, method.isAdaptive() ? List.of() : last);
            last = comparisons;
            tightening *= Math.max(1e-3, Math.min(0.3, 1 / outcome.shortfall));
            stalls = method.isAdaptive() && !(outcome.shortfall < before / 2) ? stalls + 1 : 0;
            if (!method.isAdaptive() && budget.isHopeless(fine.system().size(), before, outcome.shortfall, 1)) {
                break;
            }
        }
        return outcome;
    }

    private EigenLevel solve(Discretization discretization) {
        return EigenLevel.of(new DiscreteSystem(problem, method, discretization), count);
    }

    private EigenLevel adapt(EigenLevel start) {
        EigenLevel level = start;
        content = false;
        for (int round = 0; round < MAX_ADAPTATIONS && !content; round++) {
            List<double[]> demands = level.demands(count, problem.tolerance() * tightening);
            Optional<Discretization> adapted = level.system().discretization.adapt(demands);
            content = adapted.isEmpty();
            if (adapted.isPresent()) {
                if (!budget.allowsAdapted(adapted.get()) || adapted.get().size() > budget.maxSize() / 2) {
                    break;
                }
                level = solve(adapted.get());
            }
        }
        return level;
    }

    private Outcome judge(EigenLevel fine, List<ModeComparison> comparisons, List<ModeComparison> last) {
        double doubt = ErrorEstimate.doubt(fine.system());
        double unseen = method.isAdaptive() ? 0 : ErrorEstimate.unseenData(fine.system(), 1);
        boolean resolved = fine.system().size() >= problem.operator().oscillations();
        double shortfall = resolved ? 0 : Double.POSITIVE_INFINITY;
        List<EstimatedMode> modes = new ArrayList<>();
        for (int i = 0; i < comparisons.size(); i++) {
            ModeComparison now = comparisons.get(i);
            double noise = now.mode().uncertainty();
            double known = method.isAdaptive() && content ? 0.5 : Double.NaN;
            double ratio = i < last.size() ? now.change() / last.get(i).change() : known;
            double residualRatio =
                    i < last.size() ? now.residual() / last.get(i).residual() : known;
            double error = ErrorEstimate.extrapolated(now.change(), ratio, noise) + unseen;
            double residual = ErrorEstimate.extrapolated(now.residual(), residualRatio, noise) + unseen;
            double modulus = now.mode().value().norm();
            double floor = noise + doubt;
            modes.add(new EstimatedMode(
                    now.mode(), resolved ? error + floor : Double.POSITIVE_INFINITY, (residual + floor) / now.gap()));
            // A residual of the first order also sees the rounding in the eigenvector.
            double aim = problem.tolerance() * modulus;
            double reachable = 10 * floor * Math.max(1, fine.scale() / modulus);
            double attainable = Math.min(10 * floor, 1e-3 * modulus + 1e-13 * fine.scale());
            shortfall = Math.max(
                    shortfall, Math.max(error / Math.max(0.9 * aim, attainable), residual / Math.max(aim, reachable)));
        }
        return new Outcome(fine, modes, shortfall);
    }
}
