package io.fredholm.app.plot;

import io.fredholm.core.InvalidInputException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** One picture: charts side by side, and in further rows when there are more than three. */
public record Figure(List<Chart> charts) {
    /** The greatest number of charts in a figure. */
    public static final int MAX_CHARTS = 48;

    private static final int WIDTH_ALONE = 680;
    private static final int WIDTH_IN_A_ROW = 540;

    /** Checks the number of charts. */
    public Figure {
        if (charts.isEmpty() || charts.size() > MAX_CHARTS) {
            throw new InvalidInputException("a plot holds from 1 to " + MAX_CHARTS + " charts, not " + charts.size());
        }
        charts = List.copyOf(charts);
    }

    /** Returns a figure of these charts. */
    public static Figure of(Chart... charts) {
        return new Figure(List.of(charts));
    }

    /**
     * Writes the picture, and leaves the stream open.
     *
     * @throws InvalidInputException if a PNG is asked for and Java has no fonts; nothing is written then
     */
    public void write(ImageFormat format, OutputStream out) throws IOException {
        int chartWidth = charts.size() == 1 ? WIDTH_ALONE : WIDTH_IN_A_ROW;
        List<List<ChartLayout>> rows = rows(chartWidth);
        int width = rows.get(0).size() * chartWidth;
        int height = (int) Math.ceil(rows.stream().mapToDouble(Figure::height).sum());
        Canvas canvas = format == ImageFormat.SVG ? new SvgCanvas(width, height) : PngCanvas.open(width, height);
        double top = 0;
        for (List<ChartLayout> row : rows) {
            double frameTop = top + greatest(row, ChartLayout::heightAboveFrame);
            for (int column = 0; column < row.size(); column++) {
                row.get(column).draw(canvas, column * chartWidth, frameTop);
            }
            top += height(row);
        }
        canvas.writeTo(out);
    }

    private List<List<ChartLayout>> rows(int chartWidth) {
        List<ChartLayout> layouts =
                charts.stream().map(chart -> new ChartLayout(chart, chartWidth)).toList();
        int columns = charts.size() == 4 ? 2 : 3;
        List<List<ChartLayout>> rows = new ArrayList<>();
        for (int start = 0; start < layouts.size(); start += columns) {
            rows.add(layouts.subList(start, Math.min(layouts.size(), start + columns)));
        }
        return rows;
    }

    private static double height(List<ChartLayout> row) {
        return greatest(row, ChartLayout::heightAboveFrame) + greatest(row, ChartLayout::heightFromFrame);
    }

    private static double greatest(List<ChartLayout> row, ToDoubleFunction<ChartLayout> measure) {
        return row.stream().mapToDouble(measure).max().orElseThrow();
    }
}
