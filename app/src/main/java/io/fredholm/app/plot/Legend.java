package io.fredholm.app.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** The names of a chart's series with samples of their looks, in centred columns under the chart. */
final class Legend {
    private static final int FONT_SIZE = 12;
    private static final double ROW_HEIGHT = 19;
    private static final double SAMPLE_WIDTH = 32;
    private static final double TEXT_INDENT = SAMPLE_WIDTH + 7;
    private static final double GAP = 18;

    private final List<Entry> entries = new ArrayList<>();
    private final int omitted;
    private final double columnWidth;
    private final int columns;

    private record Entry(Series series, Look look, Text name) {}

    /** Lists the named series for as long as their looks differ, and says which of them the scales cannot show. */
    Legend(List<Series> allSeries, Scale across, Scale up, double width) {
        for (int k = 0; k < Math.min(allSeries.size(), Look.DISTINCT); k++) {
            Series series = allSeries.get(k);
            if (!series.name().isBlank()) {
                String name = series.name() + (hasPoints(series, across, up) ? "" : " (no points on these axes)");
                entries.add(new Entry(series, new Look(k), new Text(name, FONT_SIZE).shortenedTo(width - TEXT_INDENT)));
            }
        }
        omitted = (int) allSeries.stream()
                        .filter(series -> !series.name().isBlank())
                        .count()
                - entries.size();
        columnWidth = TEXT_INDENT
                + entries.stream()
                        .mapToDouble(entry -> entry.name().width())
                        .max()
                        .orElse(0)
                + GAP;
        columns = Math.max(1, Math.min(entries.size(), (int) ((width + GAP) / columnWidth)));
    }

    private static boolean hasPoints(Series series, Scale across, Scale up) {
        return IntStream.range(0, series.size())
                .anyMatch(k -> !Double.isNaN(across.position(series.x(k))) && !Double.isNaN(up.position(series.y(k))));
    }

    double width() {
        return columns * columnWidth - GAP;
    }

    double height() {
        int rows = (entries.size() + columns - 1) / columns;
        return ROW_HEIGHT * (rows + (omitted > 0 ? 1 : 0));
    }

    /** Draws the legend under the middle of its upper edge. */
    void draw(Canvas canvas, Point top) {
        double left = top.x() - width() / 2;
        for (int k = 0; k < entries.size(); k++) {
            int row = k / columns;
            draw(canvas, entries.get(k), left + (k % columns) * columnWidth, top.y() + (row + 0.5) * ROW_HEIGHT);
        }
        if (omitted > 0) {
            Point baseline = new Point(top.x(), top.y() + height() - 5);
            canvas.text(new Text("and " + omitted + " more", FONT_SIZE), baseline, Canvas.Placement.MIDDLE);
        }
    }

    private static void draw(Canvas canvas, Entry entry, double left, double middle) {
        Look look = entry.look();
        if (entry.series().hasLine()) {
            canvas.stroke(
                    List.of(List.of(new Point(left, middle), new Point(left + SAMPLE_WIDTH, middle))), look.pen());
        }
        if (entry.series().hasMarkers()) {
            canvas.fill(List.of(look.marker(new Point(left + SAMPLE_WIDTH / 2, middle))), look.colour());
        }
        canvas.text(entry.name(), new Point(left + TEXT_INDENT, middle + 4), Canvas.Placement.START);
    }
}
