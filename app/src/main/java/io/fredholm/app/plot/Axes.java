package io.fredholm.app.plot;

import io.fredholm.app.plot.Canvas.Placement;
import java.util.ArrayList;
import java.util.List;

/** The border, grid, tick labels and axis labels of a chart. */
final class Axes {
    /** The room that the axes take under the frame. */
    static final double BOTTOM_MARGIN = 50;

    private static final int TICK_SIZE = 12;
    private static final int LABEL_SIZE = 13;
    private static final double TICK_LENGTH = 4;
    private static final double GAP = 4;
    private static final double LABEL_ROOM = 36;
    private static final Pen GRID = Pen.solid(0xE4E4E4, 1);
    private static final Pen BORDER = Pen.solid(Canvas.INK, 1);

    private final Scale across;
    private final Scale up;

    Axes(Scale across, Scale up) {
        this.across = across;
        this.up = up;
    }

    /** Returns the room that the axes take to the left of the frame. */
    double leftMargin() {
        return LABEL_ROOM + widest(up.ticks()) + GAP + TICK_LENGTH;
    }

    /** Returns the room to the right of the frame, into which the last tick label may reach. */
    double rightMargin() {
        return Math.max(20, widest(across.ticks()) / 2 + GAP);
    }

    void draw(Canvas canvas, Frame frame) {
        List<List<Point>> grid = new ArrayList<>();
        List<List<Point>> border = new ArrayList<>();
        border.add(List.of(frame.at(0, 0), frame.at(1, 0), frame.at(1, 1), frame.at(0, 1), frame.at(0, 0)));
        for (Tick tick : spaced(across.ticks(), frame.width())) {
            Point foot = frame.at(tick.position(), 0);
            grid.add(List.of(foot, frame.at(tick.position(), 1)));
            border.add(List.of(foot, new Point(foot.x(), foot.y() + TICK_LENGTH)));
            canvas.text(text(tick), new Point(foot.x(), foot.y() + 19), Placement.MIDDLE);
        }
        for (Tick tick : up.ticks()) {
            Point foot = frame.at(0, tick.position());
            grid.add(List.of(foot, frame.at(1, tick.position())));
            border.add(List.of(foot, new Point(foot.x() - TICK_LENGTH, foot.y())));
            canvas.text(text(tick), new Point(foot.x() - TICK_LENGTH - GAP, foot.y() + 4), Placement.END);
        }
        canvas.stroke(grid, GRID);
        canvas.stroke(border, BORDER);
        Point middle = frame.at(0.5, 0.5);
        canvas.text(label(across, frame.width()), new Point(middle.x(), frame.bottom() + 40), Placement.MIDDLE);
        canvas.text(
                label(up, frame.height()), new Point(frame.left() - leftMargin() + 24, middle.y()), Placement.UPWARDS);
    }

    /** Drops every other tick, but not a zero, for as long as the labels would touch. */
    private static List<Tick> spaced(List<Tick> ticks, double width) {
        if (ticks.size() < 3 || (ticks.get(1).position() - ticks.get(0).position()) * width > widest(ticks) + 2 * GAP) {
            return ticks;
        }
        int zero = ticks.stream().map(Tick::label).toList().indexOf("0");
        List<Tick> kept = new ArrayList<>();
        for (int k = Math.max(0, zero) % 2; k < ticks.size(); k += 2) {
            kept.add(ticks.get(k));
        }
        return spaced(kept, width);
    }

    private static double widest(List<Tick> ticks) {
        return ticks.stream().mapToDouble(tick -> text(tick).width()).max().orElse(0);
    }

    private static Text text(Tick tick) {
        return new Text(tick.label(), TICK_SIZE);
    }

    private static Text label(Scale scale, double length) {
        return new Text(scale.label(), LABEL_SIZE).shortenedTo(length);
    }
}
