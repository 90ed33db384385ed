package io.fredholm.core.solver;

import io.fredholm.core.linear.Vectors;
import io.fredholm.core.operator.PreparedProblem;
import io.fredholm.core.spi.Discretization;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Solves to a tolerance with one method. Each round lets the method adapt until it is content, then checks the result
 * against a level that is finer everywhere, and keeps that one.
 */
final class Refinement {
    private static final int MAX_ADAPTATIONS = 40;
    /** The relative accuracy to which probes are resolved. */
    private static final double PROBE_TOLERANCE = 0.01;

    /**
     * The last level, and how good it is.
     *
     * @param estimate null if the limits allowed no second level
     */
    record Outcome(Level level, @Nullable ErrorEstimate estimate, boolean iterated) {
        double error() {
            return estimate == null ? Double.POSITIVE_INFINITY : estimate.total();
        }

        double relativeError() {
            return error() == 0 ? 0 : error() / level.norm;
        }
    }

    private final PreparedProblem problem;
    private final ChosenMethod method;
    private final Budget budget;
    private final boolean iterated;
    private final double tolerance;
    private double tightening = 1;
    private boolean suspectsSingularity;
    private boolean suspectsLayers;
    private boolean content;

    Refinement(PreparedProblem problem, ChosenMethod method, boolean iterated, boolean isTrial) {
        this.problem = problem;
        this.method = method;
        this.iterated = iterated || method.plugin().alwaysIterates();
        budget = Budget.of(problem, method, isTrial);
        tolerance = problem.tolerance();
    }

    Outcome run() {
        Outcome outcome = new Outcome(solve(method.start(problem), null), null, iterated);
        for (int stalls = 0; stalls < 2; ) {
            Level coarse = adapt(outcome.level);
            Discretization finer = coarse.system.discretization.refine();
            if (!budget.allows(finer, coarse.system.size())) {
                break;
            }
            Level fine = solve(finer, coarse);
            ErrorEstimate last = outcome.estimate;
            double lastChange =
                    last != null && !method.isAdaptive() && coarse == outcome.level ? last.change() : Double.NaN;
            double ratio = method.isAdaptive() && content ? 0.5 : Double.NaN;
            ErrorEstimate estimate = ErrorEstimate.of(coarse, fine, ratio, lastChange, iterated);
            outcome = new Outcome(fine, estimate, iterated);
            if (isFinal(estimate, last, fine)) {
                break;
            }
            suspectsSingularity = !estimate.uniqueness().settled();
            boolean foundLayers =
                    !suspectsLayers && method.isAdaptive() && estimate.hidden() > estimate.discretization() / 2;
            suspectsLayers |= foundLayers;
            if (estimate.discretization() > tolerance * fine.norm && !foundLayers) {
                tightening *= Math.max(1e-3, Math.min(0.3, tolerance * fine.norm / estimate.discretization()));
            }
            boolean stalled = last != null
                    && !(estimate.change() + estimate.hidden() < (last.change() + last.hidden()) / 2)
                    && !suspectsSingularity;
            stalls = method.isAdaptive() && stalled && estimate.change() < 1e-3 * fine.norm ? stalls + 1 : 0;
        }
        if (outcome.estimate != null && !budget.isTrial()) {
            outcome.estimate.uniqueness().requireNoSuspicion();
        }
        return outcome;
    }

    private boolean isFinal(ErrorEstimate estimate, @Nullable ErrorEstimate last, Level fine) {
        double goal = tolerance * fine.norm;
        if (estimate.total() <= goal) {
            return true;
        }
        if (fine.system.hasStalled()) {
            return true;
        }
        if (!estimate.uniqueness().settled()) {
            return false;
        }
        if (estimate.floor() > 0.9 * goal && estimate.discretization() <= 3 * estimate.floor()) {
            return true;
        }
        return last != null
                && !method.isAdaptive()
                && budget.isHopeless(fine.system.size(), last.discretization(), estimate.discretization(), goal);
    }

    private Level solve(Discretization discretization, @Nullable Level coarser) {
        return new Level(new DiscreteSystem(problem, method, discretization), coarser);
    }

    private Level adapt(Level start) {
        Level level = start;
        content = false;
        for (int round = 0; round < MAX_ADAPTATIONS && !content; round++) {
            Optional<Discretization> adapted = level.system.discretization.adapt(demands(level));
            content = adapted.isEmpty();
            if (adapted.isPresent()) {
                if (level.system.hasStalled() || !budget.allowsAdapted(adapted.get())) {
                    break;
                }
                level = solve(adapted.get(), level);
            }
        }
        return level;
    }

    /** Returns the functions that the method must resolve, each in units of the error allowed in it. */
    private List<double[]> demands(Level level) {
        List<double[]> functions = new ArrayList<>();
        double gain = Math.max(1, level.probe.gain());
        boolean volterra = problem.operator().isVolterra();
        if (!volterra) {
            functions.add(inUnits(level, level.probe.response(), PROBE_TOLERANCE / gain));
        }
        if (suspectsSingularity && method.isAdaptive()) {
            Probe mode = Uniqueness.weakestMode(level.system);
            functions.add(inUnits(level, mode.response(), PROBE_TOLERANCE / Math.max(1, mode.gain())));
        }
        // The early values of a growing Volterra solution are small, and can be had to far below its rounding.
        double allowed = Math.max(tolerance * tightening, 1e-15) / gain;
        allowed = Math.max(allowed, volterra ? 1e-100 : 1e-15);
        // No mesh makes up for what quadrature could not resolve.
        allowed = Math.max(allowed, problem.quadratureError() > tolerance ? problem.quadratureError() / 10 : 0);
        functions.add(scaledBy(level, level.values, allowed));
        if (suspectsLayers && level.norm >= Double.MIN_NORMAL) {
            double[] marks = level.system.blindSpots().marks(level.values, level.values);
            functions.add(Vectors.scaled(1 / Math.max(allowed, 1e-13), Vectors.scaled(1 / level.norm, marks)));
        }
        return functions;
    }

    private static double[] inUnits(Level level, double[] values, double relativeError) {
        return scaledBy(level, values, Math.max(relativeError, 1e-15));
    }

    private static double[] scaledBy(Level level, double[] values, double relativeError) {
        double norm = level.system.norm(values);
        return norm < Double.MIN_NORMAL ? values : Vectors.scaled(1 / relativeError, Vectors.scaled(1 / norm, values));
    }
}
