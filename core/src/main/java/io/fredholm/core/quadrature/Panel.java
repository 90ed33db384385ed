package io.fredholm.core.quadrature;

import io.fredholm.core.Points;
import io.fredholm.core.adaptive.LegendreRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The subinterval [anchor + from, anchor + to], with Gauss-Legendre nodes on it. It lies on one side of its anchor, and
 * touches no other end or break.
 *
 * @param anchor the end or break from which the panel is measured
 * @param from the offset of its left end
 * @param to the offset of its right end
 * @param order the number of nodes, from 1 to {@link #MAX_ORDER}
 */
public record Panel(double anchor, double from, double to, int order) {
    /** The highest order. */
    public static final int MAX_ORDER = LegendreRule.MAX_ORDER;

    /** Checks the offsets and the order. */
    public Panel {
        if (!(from < to) || (from < 0 && to > 0) || order < 1 || order > MAX_ORDER) {
            throw new IllegalArgumentException("no panel runs from " + from + " to " + to + " with order " + order);
        }
    }

    /** Returns the nodes of all the panels, in order. */
    public static Points nodes(List<Panel> panels) {
        List<Points> parts = new ArrayList<>();
        for (Panel panel : panels) {
            parts.add(panel.nodes());
        }
        return Points.concat(parts);
    }

    /** Returns the nodes, in ascending order. */
    public Points nodes() {
        LegendreRule rule = LegendreRule.of(order);
        double[] anchors = new double[order];
        double[] offsets = new double[order];
        Arrays.fill(anchors, anchor);
        for (int j = 0; j < order; j++) {
            offsets[j] = from + width() * rule.fraction(j);
        }
        return Points.anchored(anchors, offsets);
    }

    /** Returns the length. */
    public double width() {
        return to - from;
    }

    /** Returns whether one of its ends is the anchor. */
    public boolean touchesAnchor() {
        return from == 0 || to == 0;
    }

    /** Returns the same subinterval with another order. */
    public Panel withOrder(int newOrder) {
        return new Panel(anchor, from, to, newOrder);
    }

    /** Returns the two parts, in ascending order, of which the one nearer the anchor has this share of the width. */
    public List<Panel> split(double share) {
        double cut = from >= 0 ? from + share * width() : to - share * width();
        return List.of(new Panel(anchor, from, cut, order), new Panel(anchor, cut, to, order));
    }

    /** Returns where point i lies: 0 at the left end, 1 at the right end. */
    public double fraction(Points points, int i) {
        return (points.minus(i, anchor) - from) / width();
    }

    /** Returns the value, at a fraction of the way along, of the polynomial whose nodal values begin at start. */
    public double interpolate(double[] values, int start, double fraction) {
        double[] cardinals = LegendreRule.of(order).cardinals(fraction);
        double sum = 0;
        for (int j = 0; j < order; j++) {
            sum += cardinals[j] * values[start + j];
        }
        return sum;
    }

    /**
     * Returns the Legendre coefficients of the polynomial whose nodal values begin at start, scaled so that their
     * squares sum to its mean square.
     */
    public double[] coefficients(double[] values, int start) {
        return LegendreRule.of(order).coefficients(values, start);
    }
}
