package io.fredholm.core.solver;

import io.fredholm.core.Points;
import io.fredholm.core.data.DataSurvey;
import io.fredholm.core.data.Norm;
import io.fredholm.core.linear.Vectors;
import io.fredholm.core.operator.PreparedProblem;
import io.fredholm.core.quadrature.Panel;
import java.util.Arrays;

/**
 * The error of the finer of two levels, in parts. This is the one place that decides what "converged" means.
 *
 * @param change the largest difference of the two iterated solutions
 * @param discretization the part that refinement removes
 * @param hidden what lies between an end or a break and the next node, of that part
 * @param rounding the part due to rounding, magnified by the conditioning
 * @param unresolved the part due to kernels and data that could not be evaluated or resolved well enough
 * @param uniqueness whether the solution is unique
 */
record ErrorEstimate(
        double change,
        double discretization,
        double hidden,
        double rounding,
        double unresolved,
        Uniqueness uniqueness) {
    /** Covers a maximum between the check points, and a slow mode that still hides behind a fast one. Empirical. */
    private static final double SAFETY = 3;
    /** The most by which an error is assumed to exceed the last change: that of a series with the ratio 0.95. */
    private static final double SLOWEST_SERIES = 19;
    /** Rounding errors in one row of the system, in units of the last place. Empirical. */
    private static final double ROUNDING = 4 * Math.ulp(1.0);

    /**
     * Compares two levels.
     *
     * @param expectedRatio the ratio of successive changes to assume; NaN if unknown
     * @param lastChange the change between the two levels before, if these follow them directly; otherwise NaN
     * @param iterated whether the answer is g + K f_n, and not f_n
     */
    static ErrorEstimate of(Level coarse, Level fine, double expectedRatio, double lastChange, boolean iterated) {
        LevelPair pair = new LevelPair(coarse.system, fine.system);
        double change = pair.change(coarse.values, fine.values, fine.integralPart());
        double probeChange = pair.change(coarse.probe.response(), fine.probe.response(), fine.probe.integralPart());
        Uniqueness uniqueness = Uniqueness.of(coarse, fine, probeChange / fine.system.norm(fine.probe.response()));
        double gain = gain(fine, uniqueness);
        double rounding = ROUNDING * gain * (fine.system.norm(fine.rightSide) + fine.norm + sizeOfTerms(fine));

        double unresolved =
                fine.system.hasStalled() ? Double.POSITIVE_INFINITY : scaled(gain * doubt(fine.system), fine.norm);
        double ratio = Double.isNaN(lastChange) ? expectedRatio : change / lastChange;
        double negligible = Math.max(change / 3, 30 * rounding) / gain;
        double layers = fine.system.blindSpots().error(fine.values, fine.values, negligible);
        double hidden = layers <= negligible ? 0 : SAFETY * gain * layers;
        double discretization = extrapolated(change, ratio, rounding) + hidden;
        if (!fine.system.method.isAdaptive()) {
            discretization += gain * unseenData(fine.system, fine.norm);
        }
        if (!iterated) {
            discretization += 1.5 * residual(fine);
        }
        return new ErrorEstimate(change, discretization, hidden, rounding, unresolved, uniqueness);
    }

    /** Returns the error left after a change, if later changes fall by the ratio; NaN stands for an unknown ratio. */
    static double extrapolated(double change, double ratio, double rounding) {
        // Changes at the level of rounding say nothing about a rate.
        double series = change <= 3 * rounding ? 1 : ratio < 0.95 ? ratio / (1 - ratio) : SLOWEST_SERIES;
        return SAFETY * Math.max(1, series) * change;
    }

    /** Returns the error of K itself that comes from functions that could not be resolved or evaluated. */
    static double doubt(DiscreteSystem system) {
        PreparedProblem problem = system.problem;
        // A global method does not rest on the data's panels, and what it misses is measured by unseenData.
        double share = 10 * problem.lostShare()
                + (system.method.isAdaptive() ? problem.data().shortfall() : 0);
        return problem.quadratureError() + problem.operator().size() * share;
    }

    /** Bounds the integral of |k f|. For a large kernel of one sign and a mostly small f, K |f| is the sharper bound. */
    private static double sizeOfTerms(Level level) {
        DiscreteSystem system = level.system;
        double size = system.problem.operator().size();
        if (size < 30 || !system.seemsOfOneSign()) {
            return size * level.norm;
        }
        double[] moduli = Vectors.times(level.values, system.weights);
        Arrays.setAll(moduli, i -> Math.abs(moduli[i]));
        return Math.min(size * level.norm, 10 * Vectors.max(system.applyWeighted(moduli)));
    }

    private static double scaled(double relative, double norm) {
        return norm == 0 ? 0 : relative * norm;
    }

    /**
     * Returns the factor by which the inverse magnifies errors relative to f. For a Volterra equation the norm of the
     * inverse would be far too large: it is that of an early error, and early values of a growing solution are small.
     */
    private static double gain(Level fine, Uniqueness uniqueness) {
        double gain = Math.max(1, Math.max(fine.probe.gain(), uniqueness.gain()));
        if (uniqueness.mode() != null || gain < 30) {
            return gain;
        }
        double[] sizes = new double[fine.values.length];
        Arrays.setAll(sizes, i -> Math.abs(fine.values[i]) + Math.abs(fine.rightSide[i]));
        return Math.max(30, Probe.of(fine.system, sizes, new double[0]).gain());
    }

    /** Returns the error of K f, for an f of this norm, that comes from features of the data between the nodes. */
    static double unseenData(DiscreteSystem system, double norm) {
        PreparedProblem problem = system.problem;
        DataSurvey data = problem.data();
        return problem.operator()
                .unseenData(
                        data,
                        system.nodes,
                        system.discretization.projectionAt(Panel.nodes(data.panels()))::apply,
                        norm);
    }

    /** Returns the largest difference between f_n and its iterated solution. */
    private static double residual(Level fine) {
        DiscreteSystem system = fine.system;
        Points points = CheckPoints.around(system.nodes, system.problem);
        double[] iterated = Vectors.sum(
                system.problem.rightSide().values(points),
                system.discretization.integralAt(points).apply(fine.values));
        double[] projected = system.discretization.projectionAt(points).apply(fine.values);
        return Norm.distance(system.problem.norm().weights(points), iterated, projected);
    }

    /** Returns the part that refinement does not remove. */
    double floor() {
        return rounding + unresolved;
    }

    /** Returns the estimate; infinite while it is in doubt whether there is one solution. */
    double total() {
        double total = discretization + floor();
        return uniqueness.settled() && !Double.isNaN(total) ? total : Double.POSITIVE_INFINITY;
    }
}
