package io.fredholm.app.command;

import io.fredholm.app.language.BoundEquation;
import io.fredholm.app.options.Entry;
import io.fredholm.app.options.Option;
import io.fredholm.app.options.Options;
import io.fredholm.app.output.Console;
import io.fredholm.app.output.Progress;
import io.fredholm.core.Equation;
import io.fredholm.core.FredholmException;
import io.fredholm.core.Points;
import io.fredholm.core.solver.Approximation;
import io.fredholm.core.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The errors of several methods at several sizes, measured on a grid against one reference. */
final class Study {
    private static final int DEFAULT_POINTS = 1001;
    private static final int MAX_SIZES = 1000;
    private static final int[] DEFAULT_SIZES = {16, 32, 64, 128, 256};

    /** Up to this size the inverse that a condition number needs takes about a second. */
    private static final int CHEAP_CONDITION = 1024;

    /** A solve faster than this is timed twice more, because the first run includes loading and compiling. */
    private static final double QUICK_SECONDS = 0.2;

    /**
     * One method at one size. A figure that does not exist is NaN.
     *
     * @param n the number of unknowns that the method used
     * @param order the observed order against the size before: log(error ratio) / log(size ratio)
     * @param error why there is no result, or empty
     */
    record Row(
            int n,
            double max,
            double mean,
            double order,
            double condition,
            double seconds,
            List<String> warnings,
            String error) {
        static Row failed(int n, String error) {
            return new Row(n, Double.NaN, Double.NaN, Double.NaN, Double.NaN, Double.NaN, List.of(), error);
        }
    }

    /**
     * One method at every size.
     *
     * @param pointwise the weighted error on the grid, at the last size that gave a result
     */
    record Column(String method, List<Row> rows, Optional<Answer.Curve> pointwise) {}

    private final Instance instance;
    private final BoundEquation bound;
    private final double[] grid;
    private final int[] sizes;
    private final Reference reference;
    private final List<Column> columns = new ArrayList<>();
    private final List<FredholmException> failures = new ArrayList<>();

    /** Runs the study. */
    Study(Instance instance, List<Entry> methods, Console console) {
        this.instance = instance;
        Options options = instance.request().options();
        bound = instance.bind();
        grid = instance.points(bound.equation().interval(), DEFAULT_POINTS);
        sizes = options.has(Option.N)
                ? instance.numbers().counts(options.items(Option.N), MAX_SIZES, Instance.MAX_SIZE)
                : DEFAULT_SIZES;
        List<Solver> solvers = methods.stream()
                .map(method -> instance.iterated(instance.solver(Optional.of(method))))
                .toList();
        try (Progress progress = new Progress(console, methods.size() * sizes.length)) {
            reference = Reference.of(instance, bound, grid);
            for (int m = 0; m < methods.size(); m++) {
                columns.add(column(methods.get(m).text(), solvers.get(m), progress));
            }
        }
        if (failures.size() == methods.size() * sizes.length) {
            throw failures.get(0);
        }
    }

    private Column column(String method, Solver solver, Progress progress) {
        List<Row> rows = new ArrayList<>();
        Optional<Answer.Curve> pointwise = Optional.empty();
        for (int size : sizes) {
            try {
                Timed run = instance.withEquation(bound, equation -> timed(solver, equation, size));
                double[] errors = reference.weightedErrors(run.result().values(Points.of(grid)));
                rows.add(row(run, errors, rows.isEmpty() ? Row.failed(0, "") : rows.get(rows.size() - 1)));
                pointwise = Optional.of(
                        new Answer.Curve(method + ", n = " + run.result().size(), grid, errors));
            } catch (FredholmException failure) {
                failures.add(failure);
                rows.add(Row.failed(
                        size,
                        String.valueOf(failure.getMessage()).lines().findFirst().orElse("failed")));
            }
            progress.advance();
        }
        return new Column(method, rows, pointwise);
    }

    private record Timed(Approximation result, double seconds) {}

    private static Timed timed(Solver solver, Equation equation, int size) {
        Timed best = once(solver, equation, size);
        for (int repeat = 0; repeat < 2 && best.seconds() < QUICK_SECONDS; repeat++) {
            Timed again = once(solver, equation, size);
            best = again.seconds() < best.seconds() ? again : best;
        }
        return best;
    }

    private static Timed once(Solver solver, Equation equation, int size) {
        long start = System.nanoTime();
        Approximation result = solver.approximate(equation, size);
        return new Timed(result, (System.nanoTime() - start) * 1e-9);
    }

    private Row row(Timed run, double[] errors, Row before) {
        Approximation result = run.result();
        DoubleSummaryStatistics measured =
                Arrays.stream(errors).filter(error -> !Double.isNaN(error)).summaryStatistics();
        double order = Math.log(before.max() / measured.getMax()) / Math.log((double) result.size() / before.n());
        boolean wantsCondition =
                result.size() <= CHEAP_CONDITION || instance.request().options().isOn(Option.CONDITION);
        return new Row(
                result.size(),
                measured.getMax(),
                measured.getAverage(),
                Double.isFinite(order) ? order : Double.NaN,
                wantsCondition ? result.conditionNumber() : Double.NaN,
                run.seconds(),
                result.warnings(),
                "");
    }

    Instance instance() {
        return instance;
    }

    BoundEquation bound() {
        return bound;
    }

    Reference reference() {
        return reference;
    }

    /** Returns the warnings that concern every row. */
    List<String> warnings() {
        return Stream.concat(bound.warnings().stream(), reference.warnings().stream())
                .toList();
    }

    int gridSize() {
        return grid.length;
    }

    List<Column> columns() {
        return columns;
    }
}
