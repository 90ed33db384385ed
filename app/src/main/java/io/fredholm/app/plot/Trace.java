package io.fredholm.app.plot;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A series in pixels: broken at its gaps, cut off at the frame, and without detail too fine to be seen. */
final class Trace {
    private static final double COLUMN_WIDTH = 0.5;
    private static final double MARKER_CELL = 2;
    private static final double MARKER_SPACING_ON_A_LINE = 9;

    /** Heights are limited to this many frames, so that differences of them are finite. */
    private static final double FAR = 1e6;

    private final Series series;
    private final Frame frame;

    /** The stretches between gaps, in fractions of the axes. */
    private final List<List<Point>> runs = new ArrayList<>();

    Trace(Series series, Scale across, Scale up, Frame frame) {
        this.series = series;
        this.frame = frame;
        boolean isAfterGap = true;
        for (int k = 0; k < series.size(); k++) {
            double x = across.position(series.x(k));
            double y = Math.max(-FAR, Math.min(FAR, up.position(series.y(k))));
            boolean isGap = Double.isNaN(x + y);
            if (!isGap) {
                if (isAfterGap) {
                    runs.add(new ArrayList<>());
                }
                runs.get(runs.size() - 1).add(new Point(x, y));
            }
            isAfterGap = isGap;
        }
    }

    void draw(Canvas canvas, Look look) {
        if (series.hasLine()) {
            canvas.stroke(
                    runs.stream()
                            .flatMap(run -> clipped(run).stream())
                            .map(Trace::thinned)
                            .toList(),
                    look.pen());
        }
        canvas.fill(markerCentres().stream().map(look::marker).toList(), look.colour());
    }

    /** Returns the points to mark, none on top of another. A point between two gaps would be invisible unmarked. */
    private List<Point> markerCentres() {
        List<Point> centres = new ArrayList<>();
        Set<Point> cells = new HashSet<>();
        for (List<Point> run : runs) {
            if (series.hasMarkers() || run.stream().allMatch(run.get(0)::equals)) {
                for (Point point : run) {
                    Point pixel = frame.at(point.x(), point.y());
                    Point cell = new Point(Math.floor(pixel.x() / MARKER_CELL), Math.floor(pixel.y() / MARKER_CELL));
                    if (point.y() == intoFrame(point.y()) && !crowds(pixel, centres) && cells.add(cell)) {
                        centres.add(pixel);
                    }
                }
            }
        }
        return centres;
    }

    private boolean crowds(Point pixel, List<Point> centres) {
        return series.hasLine()
                && !centres.isEmpty()
                && pixel.distanceTo(centres.get(centres.size() - 1)) < MARKER_SPACING_ON_A_LINE;
    }

    /** Returns the parts of a run that lie between the bottom and the top of the frame, in pixels. */
    private List<List<Point>> clipped(List<Point> run) {
        List<List<Point>> parts = new ArrayList<>();
        for (int k = 1; k < run.size(); k++) {
            Point from = run.get(k - 1);
            Point to = run.get(k);
            if (Math.min(from.y(), to.y()) > 1 || Math.max(from.y(), to.y()) < 0) {
                continue;
            }
            if (parts.isEmpty() || from.y() != intoFrame(from.y())) {
                parts.add(new ArrayList<>(List.of(firstInFrame(from, to))));
            }
            parts.get(parts.size() - 1).add(firstInFrame(to, from));
        }
        return parts;
    }

    private Point firstInFrame(Point from, Point to) {
        double y = intoFrame(from.y());
        double share = y == from.y() ? 0 : (y - from.y()) / (to.y() - from.y());
        return frame.at(from.x() + share * (to.x() - from.x()), y);
    }

    private static double intoFrame(double height) {
        return Math.max(0, Math.min(1, height));
    }

    /** Of successive points in one narrow column, keeps the first, the highest, the lowest and the last. */
    private static List<Point> thinned(List<Point> line) {
        List<Point> kept = new ArrayList<>();
        Comparator<Point> byHeight = Comparator.comparingDouble(Point::y);
        int start = 0;
        while (start < line.size()) {
            int end = start + 1;
            while (end < line.size()
                    && Math.abs(line.get(end).x() - line.get(start).x()) < COLUMN_WIDTH) {
                end++;
            }
            List<Point> column = line.subList(start, end);
            List<Point> extremes = List.of(
                    column.get(0),
                    Collections.min(column, byHeight),
                    Collections.max(column, byHeight),
                    line.get(end - 1));
            column.stream().filter(extremes::contains).distinct().forEach(kept::add);
            start = end;
        }
        return kept;
    }
}
