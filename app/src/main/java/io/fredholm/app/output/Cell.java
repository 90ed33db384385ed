package io.fredholm.app.output;

import java.util.List;
import java.util.StringJoiner;
import java.util.regex.Pattern;

/** One value of a row, as CSV has it and as a person reads it. The text is made only when it is asked for. */
public interface Cell {
    /** No value. */
    Cell EMPTY = new Text("");

    /** Returns the field of a CSV file, with every digit. */
    String csv();

    /** Returns the entry of a table. */
    String shown();

    /** Returns a line of CSV. */
    static String csvLine(List<? extends Cell> cells) {
        StringJoiner line = new StringJoiner(",", "", "\n");
        cells.forEach(cell -> line.add(cell.csv()));
        return line.toString();
    }

    /** Words. In CSV they are quoted as needed, and an apostrophe keeps a spreadsheet from running them. */
    record Text(String text) implements Cell {
        private static final Pattern BREAK = Pattern.compile("\\p{Cc}[\\s\\p{Cc}]*");

        @Override
        public String csv() {
            String line = shown();
            String safe = !line.isEmpty() && "=+-@".indexOf(line.charAt(0)) >= 0 ? "'" + line : line;
            boolean needsQuotes = safe.contains(",") || safe.contains("\"") || safe.contains(";");
            return needsQuotes ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
        }

        @Override
        public String shown() {
            return BREAK.matcher(text).replaceAll(" ").strip();
        }
    }

    /** A number of which a table shows up to this many significant digits. */
    record Rounded(double value, int digits) implements Cell {
        @Override
        public String csv() {
            return Digits.all(value);
        }

        @Override
        public String shown() {
            return Digits.rounded(value, digits);
        }
    }

    /** A number of which a table shows the digits that its absolute error supports. */
    record Measured(double value, double error) implements Cell {
        @Override
        public String csv() {
            return Digits.all(value);
        }

        @Override
        public String shown() {
            return Double.isNaN(value) ? "undefined" : Digits.supported(value, error);
        }
    }
}
