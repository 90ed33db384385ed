package io.fredholm.app.output;

import java.util.ArrayList;
import java.util.List;

/** Columns of text, aligned at the left. A column widens when it must, so rows can be written as they come. */
public final class TextTable {
    private final List<Integer> widths = new ArrayList<>();

    /** Returns the rows as lines. */
    public static String of(List<List<String>> rows) {
        return new TextTable().lines(rows);
    }

    /** Returns the rows as lines, in columns at least as wide as those before. */
    public String lines(List<List<String>> rows) {
        for (List<String> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                widen(i, width(row.get(i)));
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < row.size(); i++) {
                line.append(row.get(i)).append(" ".repeat(widths.get(i) - width(row.get(i)) + 2));
            }
            text.append(line.toString().stripTrailing()).append('\n');
        }
        return text.toString();
    }

    /** Returns lines "name = value" with the signs under each other. */
    public static String equalities(List<List<String>> pairs) {
        int widest = pairs.stream().mapToInt(pair -> width(pair.get(0))).max().orElse(0);
        StringBuilder text = new StringBuilder();
        for (List<String> pair : pairs) {
            text.append(pair.get(0))
                    .append(" ".repeat(widest - width(pair.get(0))))
                    .append(" = ")
                    .append(pair.get(1))
                    .append('\n');
        }
        return text.toString();
    }

    /** Returns whether the column has a width yet. */
    public boolean hasColumn(int column) {
        return column < widths.size();
    }

    /** Makes a column at least this wide. */
    public void widen(int column, int width) {
        while (!hasColumn(column)) {
            widths.add(0);
        }
        widths.set(column, Math.max(widths.get(column), width));
    }

    private static int width(String text) {
        return text.codePointCount(0, text.length());
    }
}
