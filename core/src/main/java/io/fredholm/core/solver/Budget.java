package io.fredholm.core.solver;

import io.fredholm.core.data.DataSurvey;
import io.fredholm.core.operator.PreparedProblem;
import io.fredholm.core.quadrature.Panel;
import io.fredholm.core.spi.Discretization;

/**
 * How far one method may refine. The limits count unknowns and operations, never time, so that results are
 * reproducible; they are set for a few seconds of work.
 *
 * @param maxSize the most unknowns
 * @param isTrial whether another method will take over, so that slow convergence is a reason to stop early
 */
record Budget(PreparedProblem problem, int maxSize, boolean isTrial) {
    private static final long MAX_WORK = 200_000_000;
    private static final int MAX_WITH_FAST_MOMENTS = 1 << 14;
    private static final int MAX_WITH_QUADRATURE = 1 << 11;
    private static final int TRIAL_WITH_FAST_MOMENTS = 256;
    private static final int TRIAL_WITH_QUADRATURE = 128;

    static Budget of(PreparedProblem problem, ChosenMethod method, boolean isTrial) {
        long size = method.plugin().maxSize();
        boolean fast = !method.isAdaptive() && problem.hasFastMoments();
        if (isTrial) {
            size = Math.min(size, fast ? trialWithFastMoments(problem) : TRIAL_WITH_QUADRATURE);
        } else if (!method.isAdaptive()) {
            size = Math.min(size, fast ? MAX_WITH_FAST_MOMENTS : MAX_WITH_QUADRATURE);
        }
        if (!fast) {
            long samples = MAX_WORK / (isTrial ? 20 : 2);
            size = Math.min(
                    size, Math.max(64, samples / Math.max(1, problem.operator().samplesPerRow())));
        }
        return new Budget(problem, (int) size, isTrial);
    }

    /** Data that are smooth but have many waves need as many unknowns on panels, where the matrix is dense. */
    private static int trialWithFastMoments(PreparedProblem problem) {
        DataSurvey data = problem.data();
        if (data.shortfall() > 0) {
            return MAX_WITH_FAST_MOMENTS;
        }
        if (problem.isRough()) {
            return TRIAL_WITH_FAST_MOMENTS;
        }
        int nodes = data.panels().stream().mapToInt(Panel::order).sum();
        return Math.max(TRIAL_WITH_FAST_MOMENTS, 4 * Integer.highestOneBit(nodes));
    }

    /** Returns whether a finer level may be solved. */
    boolean allows(Discretization finer, int currentSize) {
        int size = finer.size();
        return size > currentSize && size <= maxSize && problem.work() < MAX_WORK;
    }

    /** Returns whether an adapted level may be solved, with room left for the finer one that checks it. */
    boolean allowsAdapted(Discretization adapted) {
        return problem.work() < MAX_WORK / 2 && adapted.refine().size() <= maxSize;
    }

    /**
     * Returns whether the error, falling as it did in the last step, cannot reach the goal within the limit. A short
     * history is not trusted: an error often stays level until the method resolves the solution, and then plunges.
     */
    boolean isHopeless(int size, double lastError, double error, double goal) {
        double fall = lastError / error;
        boolean mayPlunge = isTrial
                ? maxSize > TRIAL_WITH_FAST_MOMENTS
                : !problem.isRough() || problem.data().shortfall() > 0;
        if (size < maxSize / (isTrial ? 4 : 8) || !(fall > (mayPlunge ? 1.1 : 0))) {
            return false;
        }
        double doublingsLeft = Math.log((double) maxSize / size) / Math.log(2);
        // The exponent allows for convergence that speeds up.
        return error / Math.pow(Math.max(fall, 1), (isTrial ? 3 : 1.5) * doublingsLeft) > goal;
    }
}
