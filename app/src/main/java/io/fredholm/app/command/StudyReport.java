package io.fredholm.app.command;

import io.fredholm.app.output.Cell;
import io.fredholm.app.output.Digits;
import io.fredholm.app.output.Json;
import io.fredholm.app.output.TextTable;
import io.fredholm.app.plot.Axis;
import io.fredholm.app.plot.Chart;
import io.fredholm.app.plot.Figure;
import io.fredholm.app.plot.Series;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;

/** A study as a table, as CSV, as JSON and as a figure. */
record StudyReport(Study study) {
    static final String CSV_HEADER = "problem,method,n,maxError,meanError,order,condition,seconds,error\n";

    /** So many methods fit beside each other in 100 columns. */
    private static final int METHODS_ABREAST = 2;

    private static final List<String> HEADINGS = List.of("max error", "mean error", "order", "condition", "ms");

    /** Returns the name of the problem file, or empty text. */
    String problem() {
        return study.instance().request().options().file().map(Path::toString).orElse("");
    }

    String table() {
        Reference reference = study.reference();
        double error = reference.errorEstimate();
        StringBuilder text = new StringBuilder(problem().isEmpty() ? "" : Facts.line("Problem", problem()))
                .append(Facts.equation(
                        study.bound().understanding(), study.instance().parameters()))
                .append(Facts.line(
                        "Reference",
                        reference.description()
                                + (error == 0 ? "" : "; its own error is about " + Digits.scientific(error, 2))))
                .append(Facts.line(
                        "Errors", "at " + study.gridSize() + " points, in " + Facts.norm(reference.space())));
        List<Study.Column> columns = study.columns();
        for (int first = 0; first < columns.size(); first += METHODS_ABREAST) {
            text.append('\n').append(band(columns.subList(first, Math.min(columns.size(), first + METHODS_ABREAST))));
        }
        return text.toString();
    }

    private String band(List<Study.Column> columns) {
        List<List<String>> blocks = columns.stream().map(StudyReport::block).toList();
        List<List<String>> lines = new ArrayList<>();
        for (int i = 0; i < blocks.get(0).size(); i++) {
            List<String> line = new ArrayList<>();
            for (List<String> block : blocks) {
                line.addAll(line.isEmpty() ? List.of(block.get(i)) : List.of("|", block.get(i)));
            }
            lines.add(line);
        }
        return TextTable.of(lines);
    }

    private static List<String> block(Study.Column column) {
        List<List<String>> rows = new ArrayList<>(List.of(new ArrayList<>(List.of("n"))));
        rows.get(0).addAll(HEADINGS);
        for (Study.Row row : column.rows()) {
            rows.add(
                    !row.error().isEmpty()
                            ? List.of(String.valueOf(row.n()), "failed")
                            : List.of(
                                    String.valueOf(row.n()),
                                    Digits.scientific(row.max(), 3),
                                    Digits.scientific(row.mean(), 3),
                                    Digits.fixed(row.order(), 2),
                                    Digits.rounded(row.condition(), 4),
                                    Digits.fixed(1000 * row.seconds(), 1)));
        }
        return (new Cell.Text(column.method()).shown() + "\n" + TextTable.of(rows))
                .lines()
                .toList();
    }

    String csv() {
        StringBuilder text = new StringBuilder();
        for (Study.Column column : study.columns()) {
            for (Study.Row row : column.rows()) {
                List<Cell> cells = new ArrayList<>(List.of(new Cell.Text(problem()), new Cell.Text(column.method())));
                DoubleStream.of(row.n(), row.max(), row.mean(), row.order(), row.condition(), row.seconds())
                        .forEach(number -> cells.add(new Cell.Measured(number, 0)));
                cells.add(new Cell.Text(row.error()));
                text.append(Cell.csvLine(cells));
            }
        }
        return text.toString();
    }

    String json() {
        StringBuilder text = new StringBuilder();
        study.columns()
                .forEach(column -> column.rows()
                        .forEach(row -> text.append(json(column.method(), row).line())));
        return text.toString();
    }

    private Json json(String method, Study.Row row) {
        List<String> warnings = new ArrayList<>(study.instance().request().warnings());
        warnings.addAll(study.warnings());
        warnings.addAll(row.warnings());
        Json json = new Json()
                .put("problem", problem())
                .put("method", method)
                .put("n", row.n())
                .put("maxError", row.max())
                .put("meanError", row.mean())
                .put("order", row.order())
                .put("condition", row.condition())
                .put("seconds", row.seconds())
                .put("reference", study.reference().description())
                .put("referenceErrorEstimate", study.reference().errorEstimate())
                .put("parameters", study.instance().parameters())
                .put("understood", study.bound().understanding())
                .put("warnings", warnings);
        return row.error().isEmpty() ? json : json.put("error", row.error());
    }

    Figure figure() {
        List<Series> convergence = new ArrayList<>();
        List<Series> pointwise = new ArrayList<>();
        for (Study.Column column : study.columns()) {
            double[] sizes = column.rows().stream().mapToDouble(Study.Row::n).toArray();
            double[] errors = column.rows().stream().mapToDouble(Study.Row::max).toArray();
            convergence.add(Series.lineWithMarkers(column.method(), sizes, errors));
            Answer.Curve curve = column.pointwise().orElse(new Answer.Curve("", new double[0], new double[0]));
            pointwise.add(Series.line(curve.name(), curve.x(), curve.y()));
        }
        String variable = study.instance().request().equation().variable();
        return Figure.of(
                new Chart(
                        "Convergence", Axis.logarithmic("n"), Axis.logarithmic("maximum weighted error"), convergence),
                new Chart("Pointwise error", Axis.linear(variable), Axis.logarithmic("weighted error"), pointwise));
    }
}
