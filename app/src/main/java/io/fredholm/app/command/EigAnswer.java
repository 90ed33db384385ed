package io.fredholm.app.command;

import io.fredholm.app.language.EigenProblem;
import io.fredholm.app.options.Option;
import io.fredholm.app.output.Cell;
import io.fredholm.app.output.Digits;
import io.fredholm.app.output.Json;
import io.fredholm.app.output.TextTable;
import io.fredholm.core.Interval;
import io.fredholm.core.InvalidInputException;
import io.fredholm.core.solver.Eigenpair;
import io.fredholm.core.solver.Solver;
import io.fredholm.core.solver.Spectrum;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The leading modes of an eigenvalue problem. */
final class EigAnswer implements Answer {
    private static final int DEFAULT_COUNT = 6;
    private static final int MAX_COUNT = 200;

    /** A plot of more functions than this shows nothing. */
    private static final int MOST_MODES_DRAWN = 8;

    private final Instance instance;
    private final Request request;
    private final EigenProblem problem;
    private final Spectrum spectrum;
    private final double[] points;
    private final List<Mode> modes = new ArrayList<>();

    /** Finds the modes. */
    EigAnswer(Instance instance) {
        this.instance = instance;
        request = instance.request();
        problem = request.equation().bindForEigenvalues(instance.parameters(), instance.interval());
        points = instance.points(problem.bound().equation().interval(), 0);
        int count = request.options()
                .find(Option.COUNT)
                .map(entry -> instance.numbers().count(entry, MAX_COUNT))
                .orElse(DEFAULT_COUNT);
        if ((long) count * points.length > Instance.MAX_POINTS) {
            throw new InvalidInputException(
                    "past the limit: --count times the number of points may be at most " + Instance.MAX_POINTS);
        }
        Solver solver = instance.solver();
        spectrum = instance.withEquation(
                problem.bound(),
                equation -> instance.size()
                        .map(size -> solver.eigenvalues(equation, count, size))
                        .orElseGet(() -> solver.eigenvalues(equation, count)));
        for (Eigenpair pair : spectrum.eigenpairs()) {
            modes.add(new Mode(pair, problem, points, request.quantities()));
        }
    }

    /** Returns the names of the columns of {@link #rows}. */
    static List<String> columns(Request request) {
        List<String> columns = new ArrayList<>(List.of("mode", "re", "im", "errorEstimate"));
        columns.addAll(request.quantities().keySet());
        if (request.options().has(Option.AT)) {
            columns.addAll(
                    List.of(request.equation().variable(), "re " + request.unknown(), "im " + request.unknown()));
        }
        columns.addAll(List.of("converged", "n", "method"));
        return columns;
    }

    @Override
    public Optional<String> shortfall() {
        return spectrum.converged() || instance.size().isPresent()
                ? Optional.empty()
                : Optional.of(Facts.missedTolerance(instance));
    }

    @Override
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>(problem.bound().warnings());
        warnings.addAll(spectrum.warnings());
        if (!request.quantities().isEmpty() && modes.stream().anyMatch(Mode::isComplex)) {
            warnings.add("--eval has no value for a complex eigenvalue");
        }
        return warnings;
    }

    @Override
    public List<String> understanding() {
        return problem.bound().understanding();
    }

    @Override
    public String text() {
        String head = Facts.line("Method", spectrum.method() + ", n = " + spectrum.size())
                + Facts.line("Error", Facts.verdict(instance, spectrum.converged())) + "\n";
        if (modes.isEmpty()) {
            return head + "No eigenvalue " + problem.name() + " was found.\n";
        }
        return head + valueTable() + (points.length == 0 ? "" : "\n" + functionTable());
    }

    private String valueTable() {
        List<String> header = new ArrayList<>(List.of("mode", problem.name(), "error"));
        request.quantities().keySet().forEach(formula -> header.add(new Cell.Text(formula).shown()));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (Mode mode : modes) {
            List<String> row = new ArrayList<>(List.of(
                    String.valueOf(rows.size()),
                    mode.valueText(),
                    Digits.scientific(mode.value().errorEstimate(), 2)));
            mode.quantities()
                    .values()
                    .forEach(
                            quantity -> row.add(new Cell.Measured(quantity.value(), quantity.errorEstimate()).shown()));
            rows.add(row);
        }
        return TextTable.of(rows);
    }

    private String functionTable() {
        List<String> header = new ArrayList<>(List.of(request.equation().variable()));
        modes.forEach(mode -> header.add("mode " + header.size()));
        List<List<String>> rows = new ArrayList<>(List.of(header));
        for (int i = 0; i < points.length; i++) {
            List<String> row = new ArrayList<>(List.of(Digits.rounded(points[i], 15)));
            for (Mode mode : modes) {
                row.add(mode.functionText(i));
            }
            rows.add(row);
        }
        return TextTable.of(rows);
    }

    @Override
    public Json json() {
        return new Json()
                .put("method", spectrum.method())
                .put("n", spectrum.size())
                .put("converged", spectrum.converged())
                .put("name", problem.name())
                .put("at", points)
                .put("eigenvalues", modes.stream().map(Mode::json).toList());
    }

    @Override
    public List<List<Cell>> rows() {
        List<List<Cell>> rows = new ArrayList<>();
        for (int k = 0; k < modes.size(); k++) {
            for (int i = 0; i < Math.max(1, points.length); i++) {
                List<Cell> row = new ArrayList<>(List.of(new Cell.Text(String.valueOf(k + 1))));
                row.addAll(modes.get(k).cells());
                if (points.length > 0) {
                    row.add(new Cell.Rounded(points[i], 15));
                    row.addAll(modes.get(k).cellsAt(i));
                }
                rows.add(row);
            }
        }
        List<Cell> shared = List.of(
                new Cell.Text(String.valueOf(spectrum.converged())),
                new Cell.Text(String.valueOf(spectrum.size())),
                new Cell.Text(spectrum.method()));
        if (rows.isEmpty()) {
            rows.add(new ArrayList<>(Collections.nCopies(columns(request).size() - shared.size(), Cell.EMPTY)));
        }
        rows.forEach(row -> row.addAll(shared));
        return rows;
    }

    @Override
    public List<Curve> curves() {
        Interval interval = problem.bound().equation().interval();
        List<Curve> curves = new ArrayList<>();
        for (int k = 0; k < Math.min(modes.size(), MOST_MODES_DRAWN); k++) {
            Mode mode = modes.get(k);
            double imaginary = mode.value().imaginary();
            String name = problem.name() + " = " + Digits.rounded(mode.value().real(), 5);
            if (!mode.isComplex()) {
                curves.add(Sampling.curve(name, mode.realPart(), interval));
            } else if (imaginary > 0) {
                name += " + " + Digits.rounded(imaginary, 5) + "i";
                curves.add(Sampling.curve(name + ", real part", mode.realPart(), interval));
                curves.add(Sampling.curve(name + ", imaginary part", mode.imaginaryPart(), interval));
            }
        }
        return curves;
    }

    @Override
    public Map<String, Map<String, Double>> figures() {
        Map<String, Map<String, Double>> charts = new LinkedHashMap<>();
        for (int k = 0; k < Math.min(modes.size(), MOST_MODES_DRAWN); k++) {
            Mode mode = modes.get(k);
            Map<String, Double> numbers =
                    new LinkedHashMap<>(Map.of(problem.name(), mode.value().real()));
            if (mode.isComplex()) {
                numbers.put("imaginary part of " + problem.name(), mode.value().imaginary());
            }
            numbers.putAll(Facts.each(mode.quantities(), quantity -> quantity.value()));
            String series = "mode " + (k + 1);
            numbers.forEach((chart, number) ->
                    charts.computeIfAbsent(chart, key -> new LinkedHashMap<>()).put(series, number));
        }
        return charts;
    }
}
