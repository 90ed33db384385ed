package io.fredholm.methods.panel;

import io.fredholm.core.Points;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.quadrature.Panel;
import io.fredholm.core.spi.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** A partition of the interval into panels, in ascending order, and the piecewise polynomials on it. */
final class Mesh {
    /** Each panel of a graded run is this share of its distance from the anchor away from it. Near the optimum. */
    static final double GRADING = 0.25;

    static final int MIN_ORDER = 4;
    /** The highest order that adaptation uses; a check may go somewhat higher. */
    static final int MAX_ORDER = 22;

    private static final int MAX_CHECK_ORDER = 27;
    /** No panel is narrower than this, which leaves quadrature room above underflow. */
    static final double MIN_WIDTH = 1e-270;

    final List<Panel> panels;
    /** The index of each panel's first node, and then the number of nodes. */
    final int[] starts;

    Mesh(List<Panel> panels) {
        this.panels = List.copyOf(panels);
        starts = new int[panels.size() + 1];
        for (int i = 0; i < panels.size(); i++) {
            starts[i + 1] = starts[i] + panels.get(i).order();
        }
    }

    /** Returns the data's panels, with orders high enough on the wide ones for a first look at the solution. */
    static Mesh following(Problem problem) {
        double digits = -Math.log10(problem.tolerance());
        List<Panel> panels = new ArrayList<>();
        for (Panel panel : problem.dataPanels()) {
            double share = panel.width() / problem.interval().length();
            int order = (int) Math.min(16, 6 + digits + 4 * Math.log10(share));
            panels.add(panel.withOrder(Math.max(Math.max(order, MIN_ORDER), panel.order())));
        }
        return new Mesh(panels);
    }

    int size() {
        return starts[panels.size()];
    }

    /** Returns how many panels, counted outward from one that touches its anchor, form a geometric run. */
    int gradedRun(int index) {
        int step = outward(index);
        int count = 0;
        for (int i = index + step; i >= 0 && i < panels.size(); i += step) {
            Panel panel = panels.get(i);
            if (panel.anchor() != panels.get(index).anchor() || panel.touchesAnchor()) {
                break;
            }
            count++;
        }
        return count;
    }

    /** Returns 1 if the panel lies to the right of its anchor, and -1 otherwise. */
    int outward(int index) {
        return panels.get(index).from() >= 0 ? 1 : -1;
    }

    /**
     * Cuts a panel that touches its anchor into a geometric run, in ascending order.
     *
     * @param orders gives the order for each level, from 0 for the outermost part to levels for the innermost
     */
    static List<Panel> graded(Panel panel, int levels, IntUnaryOperator orders) {
        List<Panel> run = new ArrayList<>();
        boolean rightOfAnchor = panel.from() == 0;
        Panel rest = panel;
        for (int level = 0; level < levels && rest.width() * GRADING >= MIN_WIDTH; level++) {
            List<Panel> parts = rest.split(GRADING);
            run.add(parts.get(rightOfAnchor ? 1 : 0).withOrder(orders.applyAsInt(level)));
            rest = parts.get(rightOfAnchor ? 0 : 1);
        }
        run.add(rest.withOrder(orders.applyAsInt(levels)));
        if (rightOfAnchor) {
            Collections.reverse(run);
        }
        return run;
    }

    /**
     * Returns a mesh on which every source of error is several times smaller: orders rise, and each graded run grows by
     * a fifth, since its depth stands for all the digits gained so far. If a run cannot grow, it returns this mesh.
     */
    Mesh finerEverywhere(Problem problem) {
        List<Double> singular = problem.singularPoints();
        List<Panel> finer = new ArrayList<>();
        for (int i = 0; i < panels.size(); i++) {
            Panel panel = panels.get(i);
            Panel raised = panel.withOrder(panel.order() + 2 + panel.order() / 12);
            double levels = Math.log(panel.width() / problem.interval().length()) / Math.log(GRADING);
            if (panel.touchesAnchor() && (levels > 5 || singular.contains(panel.anchor()))) {
                int more = (int) Math.max(2, Math.ceil(levels / 5));
                if (panel.width() * Math.pow(GRADING, more) < MIN_WIDTH) {
                    return this;
                }
                int order = Math.min(raised.order(), MAX_CHECK_ORDER);
                finer.addAll(graded(panel, more, level -> Math.max(Math.min(order, MIN_ORDER + 1), order - level / 2)));
            } else if (closesIn(i)) {
                finer.addAll(
                        panel.withOrder(Math.min(raised.order(), MAX_ORDER)).split(0.5));
            } else if (raised.order() <= MAX_CHECK_ORDER) {
                finer.add(raised);
            } else {
                finer.addAll(panel.withOrder(MAX_ORDER).split(0.5));
            }
        }
        return new Mesh(finer);
    }

    /**
     * Returns whether the mesh closes in on this panel, away from any anchor. It may then hold a singular point, on
     * which a higher order alone gains too little to show the error.
     */
    boolean closesIn(int index) {
        Panel panel = panels.get(index);
        double narrowest = Double.POSITIVE_INFINITY;
        double widest = 0;
        for (int i = Math.max(0, index - 3); i < Math.min(panels.size(), index + 4); i++) {
            double width = panels.get(i).width();
            narrowest = Math.abs(i - index) == 1 ? Math.min(narrowest, width) : narrowest;
            widest = Math.max(widest, width);
        }
        double reach = Math.max(-panel.from(), panel.to());
        return panel.width() < Math.min(1.5 * narrowest, widest / 3)
                && panel.width() < reach / 3
                && panel.width() > 1e3 * Math.ulp(reach);
    }

    /** Returns the operator from values at the nodes to the piecewise polynomial's values at the targets. */
    LinearOperator interpolation(Points targets) {
        return values -> {
            double[] result = new double[targets.size()];
            for (int i = 0; i < result.length; i++) {
                int index = locate(targets, i);
                Panel panel = panels.get(index);
                result[i] = panel.interpolate(values, starts[index], panel.fraction(targets, i));
            }
            return result;
        };
    }

    private int locate(Points targets, int i) {
        int low = 0;
        int high = panels.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) >>> 1;
            Panel panel = panels.get(middle);
            if (targets.minus(i, panel.anchor()) >= panel.from()) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }
}
