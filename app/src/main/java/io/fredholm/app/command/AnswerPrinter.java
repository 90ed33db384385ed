package io.fredholm.app.command;

import io.fredholm.app.output.Cell;
import io.fredholm.app.output.Destination;
import io.fredholm.app.output.Format;
import io.fredholm.app.output.Json;
import io.fredholm.app.output.TextTable;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Writes the answers of solve and eig as they come, in the chosen format. */
final class AnswerPrinter {
    /** The widest that a number in a table usually gets. Room for it keeps the rows that come later aligned. */
    private static final int NUMBER_WIDTH = 18;

    private final Request request;
    private final List<String> columns;
    private final Destination destination;
    private final TextTable table = new TextTable();
    private boolean isStarted;

    AnswerPrinter(Request request, List<String> columns, Destination destination) {
        this.request = request;
        this.columns = columns;
        this.destination = destination;
    }

    /** Begins a table with the equation as it was understood. */
    void introduce(int index, Answer answer) {
        if (destination.format() == Format.TABLE && !isStarted) {
            String equation =
                    Facts.equation(answer.understanding(), request.sweep().point(index));
            destination.print(
                    request.sweep().size() == 1
                            ? equation
                            : equation
                                    + Facts.line(
                                            "Sweep",
                                            request.sweep().size() + " points over "
                                                    + String.join(
                                                            ", ",
                                                            request.sweep().swept())
                                                    + "; the lines above are for one of them")
                                    + "\n");
        }
    }

    void print(int index, Answer answer) {
        if (destination.format() == Format.JSON) {
            List<String> warnings = new ArrayList<>(request.warnings());
            warnings.addAll(answer.warnings());
            Json json = answer.json()
                    .put("parameters", request.sweep().point(index))
                    .put("understood", answer.understanding())
                    .put("warnings", warnings);
            answer.shortfall().ifPresent(reason -> json.put("error", reason));
            destination.print(json.line());
        } else if (destination.format() == Format.TABLE && request.sweep().size() == 1) {
            destination.print(answer.text());
        } else {
            printRows(index, answer.rows(), answer.shortfall().orElse(""));
        }
    }

    void printFailure(int index, String reason) {
        if (destination.format() == Format.JSON) {
            destination.print(new Json()
                    .put("converged", false)
                    .put("parameters", request.sweep().knownAt(index))
                    .put("warnings", request.warnings())
                    .put("error", reason)
                    .line());
        } else {
            List<Cell> row = columns.stream()
                    .map(name -> name.equals("converged") ? new Cell.Text("false") : Cell.EMPTY)
                    .toList();
            printRows(index, List.of(row), reason);
        }
    }

    private void printRows(int index, List<List<Cell>> bodies, String error) {
        Map<String, Double> coordinates = request.sweep().coordinates(index);
        List<List<Cell>> rows = new ArrayList<>();
        if (!isStarted) {
            isStarted = true;
            rows.add(header());
        }
        for (List<Cell> body : bodies) {
            List<Cell> row = new ArrayList<>();
            coordinates.values().forEach(value -> row.add(new Cell.Rounded(value, 15)));
            row.addAll(body);
            row.add(new Cell.Text(error));
            rows.add(row);
        }
        if (destination.format() == Format.CSV) {
            StringBuilder text = new StringBuilder();
            rows.forEach(row -> text.append(Cell.csvLine(row)));
            destination.print(text.toString());
        } else {
            makeRoom(rows.get(rows.size() - 1));
            destination.print(table.lines(rows.stream()
                    .map(row -> row.stream().map(Cell::shown).toList())
                    .toList()));
        }
    }

    private List<Cell> header() {
        List<String> names = new ArrayList<>(request.sweep().swept());
        names.addAll(columns);
        names.add("error");
        return names.stream().<Cell>map(Cell.Text::new).toList();
    }

    private void makeRoom(List<Cell> row) {
        List<String> swept = request.sweep().swept();
        for (int column = 0; column < row.size(); column++) {
            if (column < swept.size() && !table.hasColumn(column)) {
                for (double value : request.sweep().values(swept.get(column))) {
                    table.widen(column, new Cell.Rounded(value, 15).shown().length());
                }
            }
            table.widen(column, row.get(column) instanceof Cell.Measured ? NUMBER_WIDTH : "1000".length());
        }
    }
}
