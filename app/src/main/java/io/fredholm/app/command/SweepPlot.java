package io.fredholm.app.command;

import io.fredholm.app.options.Sweep;
import io.fredholm.app.plot.Axis;
import io.fredholm.app.plot.Chart;
import io.fredholm.app.plot.Figure;
import io.fredholm.app.plot.Series;
import io.fredholm.core.InvalidInputException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The figure of solve and eig. One answer gives its functions. A sweep gives a chart for each number that it follows,
 * against the parameter with the most values; if it follows none, some of its functions. Answers that cannot be
 * trusted leave gaps in a sweep.
 */
final class SweepPlot {
    private static final int MOST_CURVES = 8;
    private static final int MOST_COMBINATIONS = 24;
    private static final int MOST_MARKERS = 60;

    private final Request request;
    private final Sweep sweep;
    private final String abscissa;
    private final double[] x;
    private final Map<String, Map<String, double[]>> charts = new LinkedHashMap<>();
    private final List<Series> curves = new ArrayList<>();
    private String title = "";

    SweepPlot(Request request) {
        this.request = request;
        Sweep grid = request.sweep();
        sweep = grid;
        abscissa = grid.swept().stream()
                .max(Comparator.comparingInt(name -> grid.values(name).length))
                .orElse("");
        x = Arrays.stream(grid.values(abscissa)).sorted().distinct().toArray();
        if (x.length > 0 && grid.size() / grid.values(abscissa).length > MOST_COMBINATIONS) {
            throw new InvalidInputException(
                    "--plot draws a curve over " + abscissa + " for each combination of the other"
                            + " parameters, and the limit is " + MOST_COMBINATIONS + "; sweep them over fewer values");
        }
    }

    void add(int index, Answer answer) {
        if (sweep.size() == 1) {
            title = answer.shortfall().isPresent() ? "not converged" : "";
            answer.curves().forEach(curve -> curves.add(Series.line(curve.name(), curve.x(), curve.y())));
        } else if (answer.shortfall().isEmpty()) {
            Map<String, Map<String, Double>> figures = answer.figures();
            figures.forEach((chart, numbers) -> numbers.forEach((name, number) -> follow(index, chart, name, number)));
            if (figures.isEmpty() && isDrawn(index)) {
                answer.curves()
                        .forEach(curve -> curves.add(
                                Series.line(name(curve.name(), sweep.coordinates(index)), curve.x(), curve.y())));
            }
        }
    }

    /** Spreads the drawn curves evenly from the first point to the last. */
    private boolean isDrawn(int index) {
        return IntStream.range(0, MOST_CURVES)
                .anyMatch(k -> index == Math.round(k * (sweep.size() - 1.0) / (MOST_CURVES - 1)));
    }

    private void follow(int index, String chart, String name, double number) {
        Map<String, Double> others = sweep.coordinates(index);
        int position = Arrays.binarySearch(x, others.getOrDefault(abscissa, x[0]));
        others.remove(abscissa);
        double[] y = charts.computeIfAbsent(chart, key -> new LinkedHashMap<>())
                .computeIfAbsent(
                        name(name, others),
                        key -> Arrays.stream(x).map(unused -> Double.NaN).toArray());
        y[position] = number;
    }

    private static String name(String own, Map<String, Double> parameters) {
        return own + (own.isEmpty() || parameters.isEmpty() ? "" : ", ") + Facts.assignments(parameters, 5);
    }

    Figure figure() {
        if (charts.isEmpty()) {
            return Figure.of(new Chart(
                    title, Axis.linear(request.equation().variable()), Axis.linear(request.unknown()), curves));
        }
        List<Chart> figure = new ArrayList<>();
        charts.forEach((label, lines) -> {
            List<Series> series = new ArrayList<>();
            lines.forEach((name, y) -> series.add(
                    x.length <= MOST_MARKERS ? Series.lineWithMarkers(name, x, y) : Series.line(name, x, y)));
            double[] y = lines.values().stream()
                    .flatMapToDouble(Arrays::stream)
                    .filter(Double::isFinite)
                    .sorted()
                    .toArray();
            figure.add(new Chart("", new Axis(abscissa, spansDecades(x)), new Axis(label, spansDecades(y)), series));
        });
        return new Figure(figure);
    }

    /** Returns whether ascending values are positive, and most of them would crowd at one end of a linear axis. */
    private static boolean spansDecades(double[] sorted) {
        int last = sorted.length - 1;
        return last >= 2 && sorted[0] > 0 && sorted[last] >= 100 * sorted[0] && sorted[last / 2] <= 0.15 * sorted[last];
    }
}
