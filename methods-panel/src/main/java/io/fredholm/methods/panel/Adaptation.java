package io.fredholm.methods.panel;

import io.fredholm.core.quadrature.Panel;
import io.fredholm.core.spi.Problem;
import java.util.ArrayList;
import java.util.List;

/**
 * One step of hp-adaptation. The iterated solution sees an error of f_n only through K, so a panel's indicator is the
 * size of the last Legendre coefficients on it, times its influence: the most that K makes of a unit error there. A
 * panel whose indicator is above 1 gets a higher order if its coefficients fall fast, and is split if they do not; at
 * an anchor, it is graded to the depth that the panels beside it predict.
 */
final class Adaptation {
    /** Coefficients below this multiple of the values on a panel are rounding. */
    private static final double NOISE = 2e-15;
    /** Grading stops here, so that a finer mesh can still check it. */
    private static final double MIN_WIDTH = 1e-210;

    private static final int FIRST_LEVELS = 3;
    private static final int MOST_NEW_LEVELS = 60;

    /**
     * What the most demanding function shows on a panel.
     *
     * @param indicator its error, in units of what is allowed
     * @param decay the factor by which its coefficients fall with each degree
     * @param function which function that is
     */
    private record Reading(double indicator, double decay, int function) {}

    private final Mesh mesh;
    private final List<Double> singular;
    private final List<double[]> functions;
    private final double[] influences;

    Adaptation(Problem problem, Mesh mesh, double[] influences, List<double[]> functions) {
        this.mesh = mesh;
        this.functions = functions;
        singular = problem.singularPoints();
        this.influences = influences;
    }

    /** Returns the adapted panels; the same ones if all pass. */
    List<Panel> panels() {
        List<Panel> panels = new ArrayList<>();
        for (int i = 0; i < influences.length; i++) {
            Reading reading = read(i);
            Panel panel = mesh.panels.get(i);
            if (reading.indicator > 1) {
                panels.addAll(improve(i, reading));
            } else {
                panels.addAll(hidesStep(i, -1) || hidesStep(i, 1) ? panel.split(0.5) : List.of(panel));
            }
        }
        return panels;
    }

    /**
     * Returns whether the polynomials on a panel and on its neighbour, at the side -1 or 1, fail to meet. A steep step
     * then lies between their outermost nodes, where neither's coefficients show it.
     */
    private boolean hidesStep(int index, int side) {
        Panel panel = mesh.panels.get(index);
        double edge = side < 0 ? panel.from() : panel.to();
        if (edge == 0 || panel.width() < 1e3 * Math.ulp(edge)) {
            return false;
        }
        Panel neighbour = mesh.panels.get(index + side);
        for (int f = 0; f < functions.size(); f++) {
            double own = panel.interpolate(functions.get(f), mesh.starts[index], side < 0 ? 0 : 1);
            double other = neighbour.interpolate(functions.get(f), mesh.starts[index + side], side < 0 ? 1 : 0);
            double step = Math.abs(own - other);
            if (step * influences[index] > panel.order() && step > edgeError(index, f) + edgeError(index + side, f)) {
                return true;
            }
        }
        return false;
    }

    /** Returns the most by which the polynomial of a smooth function misses it at an end of the panel. */
    private double edgeError(int index, int function) {
        double[] c = coefficients(index, function);
        return 4 * c.length * (tail(c) + 10 * noise(c));
    }

    private static double tail(double[] c) {
        return Math.abs(c[c.length - 1]) + Math.abs(c[Math.max(0, c.length - 2)]);
    }

    private static double noise(double[] c) {
        return NOISE * (Math.abs(c[0]) + Math.abs(c[Math.min(1, c.length - 1)]));
    }

    private double[] coefficients(int index, int function) {
        return mesh.panels.get(index).coefficients(functions.get(function), mesh.starts[index]);
    }

    private Reading read(int index) {
        Reading worst = new Reading(0, 1, 0);
        for (int f = 0; f < functions.size(); f++) {
            double[] c = coefficients(index, f);
            int last = c.length - 1;
            double tail = tail(c);
            int middle = Math.max(1, last / 2 + 1);
            double earlier = middle < last ? Math.abs(c[middle]) + Math.abs(c[middle - 1]) : tail;
            double decay = Math.pow(earlier / tail, 1.0 / Math.max(1, last - middle));
            // With a jump or a kink inside a panel, the coefficients still to come add up to far more than the last.
            boolean holdsBreak = decay < (mesh.closesIn(index) ? 2.5 : 1.5)
                    && last >= 8
                    && !mesh.panels.get(index).touchesAnchor()
                    && tail > 30 * noise(c);
            double indicator = (holdsBreak ? 10 : 1) * tail * influences[index];
            if (indicator > worst.indicator && tail > noise(c)) {
                worst = new Reading(indicator, decay, f);
            }
        }
        return worst;
    }

    private List<Panel> improve(int index, Reading reading) {
        Panel panel = mesh.panels.get(index);
        double moreOrders = Math.ceil(Math.log(2 * reading.indicator) / Math.log(Math.max(reading.decay, 1.01)));
        boolean atSingularity = panel.touchesAnchor() && (reading.decay < 1.7 || singular.contains(panel.anchor()));
        if (panel.order() + moreOrders <= Mesh.MAX_ORDER && (!atSingularity || moreOrders <= 1)) {
            return List.of(panel.withOrder(panel.order() + (int) moreOrders));
        }
        if (atSingularity) {
            return panel.width() < MIN_WIDTH ? List.of(panel) : grade(index, reading);
        }
        if (panel.width() < 1e3 * Math.ulp(Math.max(-panel.from(), panel.to()))) {
            return List.of(panel);
        }
        if (reading.decay > 1.3 || panel.order() < 12) {
            return panel.withOrder(Math.min(Mesh.MAX_ORDER, panel.order() + 2)).split(0.5);
        }
        return panel.withOrder(16).split(0.5);
    }

    /**
     * Near a singular point the solution is like a power of the distance, so its variation on a panel times the panel's
     * influence falls by the same factor from each level of a graded run to the next.
     */
    private List<Panel> grade(int index, Reading reading) {
        Panel panel = mesh.panels.get(index);
        int run = mesh.gradedRun(index);
        double own = amplitude(index, reading.function);
        double fall = run < 2 ? 0 : fallPerLevel(index, reading.function);
        if (!(fall > 1.02)) {
            int levels = Math.min(MOST_NEW_LEVELS, Math.max(FIRST_LEVELS, run / 2));
            return Mesh.graded(panel, levels, level -> level == levels ? 8 : orderFor(own / Math.pow(3, level)));
        }
        // A low order on the last panel leaves about a tenth of its amplitude.
        int wanted = (int) Math.ceil(Math.log(Math.max(0.3 * own, reading.indicator)) / Math.log(fall));
        double room = Math.log(MIN_WIDTH / panel.width()) / Math.log(Mesh.GRADING) + 1;
        int levels = (int) Math.max(1, Math.min(Math.min(wanted, room), Math.min(MOST_NEW_LEVELS, 6.0 * run)));
        return Mesh.graded(panel, levels, level -> orderFor(own / Math.pow(fall, level)));
    }

    private double fallPerLevel(int index, int function) {
        int inner = index + mesh.outward(index);
        int outer = inner + mesh.outward(index);
        double levels =
                Math.log(mesh.panels.get(inner).width() / mesh.panels.get(outer).width()) / Math.log(Mesh.GRADING);
        return Math.abs(levels - 1) > 0.1 ? 0 : Math.min(64, amplitude(outer, function) / amplitude(inner, function));
    }

    /** Returns the function's variation on a panel, times the panel's influence. */
    private double amplitude(int index, int function) {
        double[] c = coefficients(index, function);
        return influences[index] * (c.length < 3 ? Math.abs(c[0]) : Math.abs(c[1]) + Math.abs(c[2]));
    }

    /** On a graded panel the coefficients of a power fall by 3 with each degree, and a little faster at first. */
    private static int orderFor(double amplitude) {
        double order = 2.5 + Math.log(Math.max(amplitude, 1)) / Math.log(3.3);
        return (int) Math.max(Mesh.MIN_ORDER, Math.min(Mesh.MAX_ORDER, Math.ceil(order)));
    }
}
