package io.fredholm.app.command;

import io.fredholm.app.language.BoundEquation;
import io.fredholm.core.FredholmException;
import io.fredholm.core.Points;
import io.fredholm.core.solver.Solution;
import io.fredholm.core.solver.Solver;
import java.util.Optional;

/** The errors of a solution at single points, which decide how many digits a table shows. */
final class PointErrors {
    /** The tightest tolerance that rounding lets most problems reach. */
    static final double TIGHTEST_TOLERANCE = 1e-13;

    private PointErrors() {}

    /** Returns the estimate divided by the norm's weight: infinite at an end where the weight vanishes. */
    static double[] bounds(Solution solution, double[] points) {
        double[] errors = solution.space().values(Points.of(points), solution.interval());
        for (int i = 0; i < errors.length; i++) {
            errors[i] = errors[i] > 0 ? solution.errorEstimate() / errors[i] : Double.POSITIVE_INFINITY;
        }
        return errors;
    }

    /**
     * Returns errors measured against a much finer solution, where that is sharper than the bounds. At a fixed size
     * the error is often far smaller at most points than at the worst one, which is all that the estimate describes.
     */
    static double[] measured(
            Instance instance, BoundEquation bound, Solution solution, double[] points, double[] values) {
        double[] errors = bounds(solution, points);
        if (points.length == 0 || solution.errorEstimate() <= 10 * TIGHTEST_TOLERANCE * solution.norm()) {
            return errors;
        }
        Solver automatic = instance.solver(Optional.empty()).withTolerance(TIGHTEST_TOLERANCE);
        try {
            Solution fine = instance.withEquation(bound, automatic::solve);
            double[] fineValues = fine.values(Points.of(points));
            double[] fineErrors = bounds(fine, points);
            for (int i = 0; i < errors.length; i++) {
                double measured = Math.abs(values[i] - fineValues[i]) + fineErrors[i];
                errors[i] = measured < errors[i] ? measured : errors[i];
            }
            return errors;
        } catch (FredholmException noFinerSolution) {
            return errors;
        }
    }
}
