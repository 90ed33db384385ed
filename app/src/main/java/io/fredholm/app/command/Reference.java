package io.fredholm.app.command;

import io.fredholm.app.language.BoundEquation;
import io.fredholm.app.options.Entry;
import io.fredholm.app.options.Option;
import io.fredholm.app.options.Options;
import io.fredholm.app.output.Digits;
import io.fredholm.core.InvalidInputException;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Points;
import io.fredholm.core.solver.Solution;
import io.fredholm.core.solver.Solver;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What a study measures against, on its grid: an exact formula, or a finer solution. */
final class Reference {
    /** The tolerance of the solve that checks an exact formula, and that the solution is unique. */
    private static final double CHECK_TOLERANCE = 1e-6;

    private final String description;
    private final double errorEstimate;
    private final double[] values;
    private final JacobiWeight space;
    private final double[] weights;
    private List<String> warnings = List.of();

    private Reference(String description, double errorEstimate, double[] values, Solution solution, Points grid) {
        this.description = description;
        this.errorEstimate = errorEstimate;
        this.values = values;
        space = solution.space();
        weights = space.values(grid, solution.interval());
        if (Arrays.stream(values).noneMatch(Double::isFinite)) {
            throw new InvalidInputException(
                    "the reference has no finite value on the grid; choose other points with --at");
        }
    }

    /** Computes the reference that the options ask for. */
    static Reference of(Instance instance, BoundEquation bound, double[] grid) {
        Options options = instance.request().options();
        Optional<Entry> exact = options.find(Option.EXACT);
        if (exact.isEmpty()) {
            return solved(instance, bound, Points.of(grid));
        }
        if (options.has(Option.REFERENCE) || options.has(Option.REFERENCE_N)) {
            throw exact.get().error("give an exact solution or a reference, not both");
        }
        return exact(instance, bound, exact.get(), Points.of(grid));
    }

    private static Reference solved(Instance instance, BoundEquation bound, Points grid) {
        Options options = instance.request().options();
        Solver chosen = instance.solver(options.find(Option.REFERENCE));
        Solver solver = options.has(Option.TOL) || options.has(Option.REFERENCE_N)
                ? chosen
                : chosen.withTolerance(PointErrors.TIGHTEST_TOLERANCE);
        Solution solution = instance.withEquation(
                bound,
                equation -> options.find(Option.REFERENCE_N)
                        .map(size -> solver.solve(equation, instance.numbers().count(size, Instance.MAX_SIZE)))
                        .orElseGet(() -> solver.solve(equation)));
        return new Reference(Facts.method(solution), solution.errorEstimate(), solution.values(grid), solution, grid);
    }

    private static Reference exact(Instance instance, BoundEquation bound, Entry formula, Points grid) {
        double[] values = formula.read(text -> bound.function(text).values(grid));
        Solution check =
                instance.withEquation(bound, instance.solver(Optional.empty()).withTolerance(CHECK_TOLERANCE)::solve);
        Reference reference = new Reference("the exact solution " + formula.text(), 0, values, check, grid);
        double distance = Arrays.stream(reference.weightedErrors(check.values(grid)))
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        if (distance > 10 * (check.errorEstimate() + CHECK_TOLERANCE * check.norm())) {
            reference.warnings = List.of(formula.text() + " does not solve the equation: it is "
                    + Digits.scientific(distance, 2) + " away from the solution");
        }
        return reference;
    }

    /** Returns u |f - reference| at each point: NaN where the reference has no finite value, infinite where f has none. */
    double[] weightedErrors(double[] approximate) {
        double[] errors = new double[values.length];
        for (int i = 0; i < errors.length; i++) {
            double error = weights[i] == 0 ? 0 : weights[i] * Math.abs(approximate[i] - values[i]);
            errors[i] =
                    !Double.isFinite(values[i]) ? Double.NaN : Double.isNaN(error) ? Double.POSITIVE_INFINITY : error;
        }
        return errors;
    }

    String description() {
        return description;
    }

    /** Returns the estimate of its own error, which is 0 for an exact formula. */
    double errorEstimate() {
        return errorEstimate;
    }

    JacobiWeight space() {
        return space;
    }

    List<String> warnings() {
        return warnings;
    }
}
