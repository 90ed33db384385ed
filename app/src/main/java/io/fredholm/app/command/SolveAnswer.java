package io.fredholm.app.command;

import io.fredholm.app.language.BoundEquation;
import io.fredholm.app.language.Quantity;
import io.fredholm.app.options.Option;
import io.fredholm.app.output.Cell;
import io.fredholm.app.output.Digits;
import io.fredholm.app.output.Json;
import io.fredholm.app.output.TextTable;
import io.fredholm.core.Points;
import io.fredholm.core.solver.Solution;
import io.fredholm.core.solver.Solver;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** A solution, with its values at the points and the quantities that were asked for. */
final class SolveAnswer implements Answer {
    private static final int DEFAULT_POINTS = 11;
    private static final int MOST_POINTS_FOLLOWED = 6;

    private final Instance instance;
    private final Request request;
    private final BoundEquation bound;
    private final Solution solution;
    private final double[] points;
    private final double[] values;
    private final Map<String, Quantity.Value> quantities = new LinkedHashMap<>();
    private final OptionalDouble condition;

    /** Solves. */
    SolveAnswer(Instance instance) {
        this.instance = instance;
        request = instance.request();
        bound = instance.bind();
        points = instance.points(bound.equation().interval(), hasPoints(request) ? DEFAULT_POINTS : 0);
        Solver solver = instance.solver();
        solution = instance.withEquation(
                bound,
                equation -> instance.size()
                        .map(size -> solver.solve(equation, size))
                        .orElseGet(() -> solver.solve(equation)));
        values = instance.withEquation(bound, equation -> solution.values(Points.of(points)));
        for (Map.Entry<String, Quantity> quantity : request.quantities().entrySet()) {
            quantities.put(quantity.getKey(), quantity.getValue().of(solution, bound));
        }
        condition = request.options().isOn(Option.CONDITION)
                ? OptionalDouble.of(solution.conditionNumber())
                : OptionalDouble.empty();
    }

    /** Who asks for quantities gets point values only by asking for them too. */
    private static boolean hasPoints(Request request) {
        return request.options().has(Option.AT) || request.quantities().isEmpty();
    }

    /** Returns the names of the columns of {@link #rows}. */
    static List<String> columns(Request request) {
        List<String> columns = new ArrayList<>();
        if (hasPoints(request)) {
            columns.addAll(List.of(request.equation().variable(), request.unknown()));
        }
        columns.addAll(request.quantities().keySet());
        if (request.options().isOn(Option.CONDITION)) {
            columns.add("condition");
        }
        columns.addAll(List.of("errorEstimate", "converged", "n", "method"));
        return columns;
    }

    @Override
    public Optional<String> shortfall() {
        if (!solution.converged() && instance.size().isEmpty()) {
            return Optional.of(Facts.missedTolerance(instance));
        }
        return request.options().has(Option.AT) && Arrays.stream(values).anyMatch(Double::isNaN)
                ? Optional.of("the solution has no value at a point that was asked for; choose a point beside it")
                : Optional.empty();
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(bound.warnings());
        warnings.addAll(solution.warnings());
        for (int i = 0; i < points.length; i++) {
            if (!Double.isFinite(values[i])) {
                warnings.add("the solution is " + (Double.isNaN(values[i]) ? "not determined" : "unbounded") + " at "
                        + request.equation().variable() + " = " + Digits.all(points[i]));
            }
        }
        return warnings;
    }

    @Override
    public List<String> understanding() {
        return bound.understanding();
    }

    @Override
    public String text() {
        double[] errors = instance.size().isPresent()
                ? PointErrors.measured(instance, bound, solution, points, values)
                : PointErrors.bounds(solution, points);
        List<List<String>> lines = new ArrayList<>();
        for (int i = 0; i < points.length; i++) {
            lines.add(List.of(label(i), new Cell.Measured(values[i], errors[i]).shown()));
        }
        quantities.forEach((formula, quantity) -> lines.add(
                List.of(new Cell.Text(formula).shown(), Digits.supported(quantity.value(), quantity.errorEstimate()))));
        return Facts.line("Method", Facts.method(solution))
                + Facts.line("Error", errorText())
                + (condition.isPresent() ? Facts.line("Condition", Digits.rounded(condition.getAsDouble(), 5)) : "")
                + "\n" + TextTable.equalities(lines)
                + (lines.stream().anyMatch(line -> line.get(1).startsWith("~"))
                        ? "\n~ marks a value that the error estimate leaves without a certain digit.\n"
                        : "");
    }

    private String errorText() {
        double error = solution.errorEstimate();
        String relative =
                solution.norm() > 0 ? " (" + Digits.scientific(error / solution.norm(), 2) + " relative)" : "";
        String size = Double.isFinite(error)
                ? "about " + Digits.scientific(error, 2) + relative + " in " + Facts.norm(solution.space())
                : "unknown";
        return size + "; " + Facts.verdict(instance, solution.converged());
    }

    private String label(int point) {
        String shortened = Digits.rounded(points[point], 15);
        boolean isFaithful = Math.abs(Double.parseDouble(shortened) - points[point])
                < 1e-14 * solution.interval().length();
        return request.unknownAt(isFaithful ? shortened : Digits.all(points[point]));
    }

    @Override
    public Json json() {
        Json json = new Json()
                .put("method", solution.method())
                .put("n", solution.size())
                .put("iterated", solution.isIterated())
                .put("converged", solution.converged())
                .put("errorEstimate", solution.errorEstimate())
                .put("norm", solution.norm())
                .put("space", List.of(solution.space().alpha(), solution.space().beta()))
                .put("at", points)
                .put("values", values)
                .put("eval", Facts.each(quantities, Quantity.Value::value))
                .put("evalErrorEstimates", Facts.each(quantities, Quantity.Value::errorEstimate));
        return json.put("condition", condition.orElse(Double.NaN));
    }

    @Override
    public List<List<Cell>> rows() {
        List<Cell> shared = new ArrayList<>();
        quantities
                .values()
                .forEach(quantity -> shared.add(new Cell.Measured(quantity.value(), quantity.errorEstimate())));
        condition.ifPresent(number -> shared.add(new Cell.Rounded(number, 5)));
        shared.add(new Cell.Rounded(solution.errorEstimate(), 2));
        shared.add(new Cell.Text(String.valueOf(solution.converged())));
        shared.add(new Cell.Text(String.valueOf(solution.size())));
        shared.add(new Cell.Text(solution.method()));
        double[] errors = PointErrors.bounds(solution, points);
        List<List<Cell>> rows = new ArrayList<>();
        for (int i = 0; i < points.length; i++) {
            List<Cell> row =
                    new ArrayList<>(List.of(new Cell.Rounded(points[i], 15), new Cell.Measured(values[i], errors[i])));
            row.addAll(shared);
            rows.add(row);
        }
        return rows.isEmpty() ? List.of(shared) : rows;
    }

    @Override
    public List<Curve> curves() {
        return List.of(Sampling.curve("", solution, solution.interval()));
    }

    @Override
    public Map<String, Map<String, Double>> figures() {
        Map<String, Map<String, Double>> charts = new LinkedHashMap<>();
        quantities.forEach((formula, quantity) -> charts.put(formula, Map.of("", quantity.value())));
        List<String> typed = request.options().items(Option.AT).stream()
                .map(item -> item.text())
                .toList();
        if (points.length <= MOST_POINTS_FOLLOWED) {
            for (int i = 0; i < points.length; i++) {
                // The typed name stays the same when the point moves with a parameter.
                String name = typed.size() == points.length ? request.unknownAt(typed.get(i)) : label(i);
                charts.computeIfAbsent(request.unknown(), key -> new LinkedHashMap<>())
                        .put(name, values[i]);
            }
        }
        return charts;
    }
}
