package io.fredholm.app.plot;

import java.util.List;
import java.util.stream.DoubleStream;

/** A chart fitted to a width: from the top its title, its frame with the axes, and its legend. */
final class ChartLayout {
    private static final double FRAME_HEIGHT = 330;
    private static final double PADDING = 14;
    private static final int TITLE_SIZE = 14;
    private static final int TITLE_LINES = 3;
    private static final double TITLE_LINE_HEIGHT = 20;

    /** The share of an axis's range that keeps the outermost points off the border. */
    private static final double MARGIN = 0.04;

    private final List<Series> series;
    private final int width;
    private final Scale across;
    private final Scale up;
    private final Axes axes;
    private final List<Text> title;
    private final Legend legend;

    ChartLayout(Chart chart, int width) {
        this.width = width;
        series = chart.series();
        across = horizontal(chart);
        up = vertical(chart, across);
        axes = new Axes(across, up);
        title = new Text(chart.title(), TITLE_SIZE).wrappedTo(width - 2 * PADDING, TITLE_LINES);
        legend = new Legend(series, across, up, width - 2 * PADDING);
    }

    private static Scale horizontal(Chart chart) {
        double[] xs = chart.series().stream().flatMapToDouble(Series::xs).toArray();
        boolean isLogarithmic = chart.x().isLogarithmicFor(DoubleStream.of(xs));
        Range range = Range.of(DoubleStream.of(xs).filter(x -> x > 0 || !isLogarithmic));
        double margin = chart.series().stream().anyMatch(Series::hasMarkers) ? MARGIN : 0;
        return Scale.of(chart.x().label(), isLogarithmic, range, margin);
    }

    private static Scale vertical(Chart chart, Scale across) {
        boolean isLogarithmic =
                chart.y().isLogarithmicFor(chart.series().stream().flatMapToDouble(Series::ys));
        Range heights = Range.of(chart.series().stream()
                .map(series -> isLogarithmic
                        ? VisibleHeights.onLogarithmicAxis(series)
                        : VisibleHeights.onLinearAxis(series, across))
                .flatMapToDouble(Range::ends));
        return Scale.of(chart.y().label(), isLogarithmic, heights, MARGIN);
    }

    double heightAboveFrame() {
        return PADDING + title.size() * TITLE_LINE_HEIGHT + 4;
    }

    double heightFromFrame() {
        return FRAME_HEIGHT + Axes.BOTTOM_MARGIN + legend.height() + PADDING / 2;
    }

    /** Draws the chart from its left edge, with its frame at a given height. */
    void draw(Canvas canvas, double left, double frameTop) {
        Frame frame = new Frame(
                left + axes.leftMargin(), frameTop, left + width - axes.rightMargin(), frameTop + FRAME_HEIGHT);
        for (int k = 0; k < title.size(); k++) {
            double baseline = frameTop - 10 - (title.size() - 1 - k) * TITLE_LINE_HEIGHT;
            Text line = title.get(k);
            canvas.text(line, new Point(middle(frame, left, line.width()), baseline), Canvas.Placement.MIDDLE);
        }
        axes.draw(canvas, frame);
        for (int k = 0; k < series.size(); k++) {
            new Trace(series.get(k), across, up, frame).draw(canvas, new Look(k));
        }
        legend.draw(canvas, new Point(middle(frame, left, legend.width()), frame.bottom() + Axes.BOTTOM_MARGIN));
    }

    /** Centres something on the frame, as far as the chart's right edge allows. */
    private double middle(Frame frame, double left, double extent) {
        return Math.min(frame.at(0.5, 0).x(), left + width - PADDING - extent / 2);
    }
}
