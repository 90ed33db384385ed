package io.fredholm.core.data;

import io.fredholm.core.Interval;
import io.fredholm.core.quadrature.Panel;
import java.util.ArrayList;
import java.util.List;

/** The coarsest partition of an interval into panels. */
public final class Spans {
    private Spans() {}

    /** Returns two panels between each pair of neighbouring ends or breaks, each anchored at the nearer one. */
    public static List<Panel> halves(Interval interval, List<Double> breaks, int order) {
        List<Double> anchors = new ArrayList<>(breaks);
        anchors.add(interval.upper());
        List<Panel> panels = new ArrayList<>();
        double left = interval.lower();
        for (double right : anchors) {
            double half = (right - left) / 2;
            panels.add(new Panel(left, 0, half, order));
            panels.add(new Panel(right, -half, 0, order));
            left = right;
        }
        return panels;
    }
}
