package io.fredholm.core.data;

import io.fredholm.core.Points;
import io.fredholm.core.adaptive.LegendreRule;
import io.fredholm.core.adaptive.Resolution;
import io.fredholm.core.compute.Workers;
import io.fredholm.core.quadrature.Panel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * A partition on which some functions are piecewise polynomials in the mean: on each panel, the error times the panel's
 * share of the interval is within the tolerance, relative to the function's size. The worst panel is split first, and
 * each ends with the lowest order that serves.
 */
final class DataMesh {
    private static final int ORDER = 20;
    private static final int LEAST_ORDER = 4;
    private static final LegendreRule RULE = LegendreRule.of(ORDER);
    private static final double NARROWEST = 1e-30;

    /**
     * A panel with its verdict.
     *
     * @param error its relative error in the mean over the whole interval
     * @param roughness its relative error in the maximum norm
     * @param looksBroken whether a function seems to have a jump or a kink on it
     */
    record Cell(Panel panel, int half, double error, double roughness, boolean looksBroken) {}

    private final List<Datum> functions;
    private final Norm norm;
    private final double length;
    private final double tolerance;
    private final List<Scan> scans = new ArrayList<>();
    /** The values of each function at the points of each scan. */
    private final double[][][] scanned;

    private final double[] sizes;
    private final List<Cell> cells = new ArrayList<>();
    private double shortfall;

    DataMesh(List<Datum> functions, Norm norm, List<Double> breaks, double tolerance, int maxNodes) {
        this.functions = functions;
        this.norm = norm;
        this.tolerance = tolerance;
        length = norm.interval().length();
        List<Panel> halves = Spans.halves(norm.interval(), breaks, ORDER);
        scanned = new double[halves.size()][functions.size()][];
        sizes = new double[functions.size()];
        for (int h = 0; h < halves.size(); h++) {
            scan(h, halves.get(h));
        }
        subdivide(halves, maxNodes);
    }

    /** Returns the cells in ascending order. */
    List<Cell> cells() {
        return cells;
    }

    /** Returns the relative error in the mean that is left because the number of nodes ran out, or 0. */
    double shortfall() {
        return shortfall;
    }

    private void scan(int h, Panel half) {
        Scan scan = new Scan(half, length);
        scans.add(scan);
        double[] weights = norm.weights(scan.points);
        for (int i = 0; i < weights.length; i++) {
            // A blow-up that the norm does not tame must not set the scale.
            weights[i] *= Math.abs(scan.points.offset(i)) < 1e-7 * half.width() ? 0 : 1;
        }
        for (int f = 0; f < sizes.length; f++) {
            scanned[h][f] = functions.get(f).values(scan.points);
            for (int i = 0; i < weights.length; i++) {
                double size = weights[i] * Math.abs(scanned[h][f][i]);
                sizes[f] = size > sizes[f] && Double.isFinite(size) ? size : sizes[f];
            }
        }
    }

    private void subdivide(List<Panel> halves, int maxNodes) {
        PriorityQueue<Cell> open = new PriorityQueue<>(Comparator.comparingDouble(cell -> -cell.error));
        int nodes = 0;
        for (int h = 0; h < halves.size(); h++) {
            Cell cell = judge(halves.get(h), h);
            open.add(cell);
            nodes += cell.panel.order();
        }
        while (!open.isEmpty()) {
            Workers.checkInterrupt();
            Cell cell = open.remove();
            if (cell.error <= tolerance || isIndivisible(cell.panel)) {
                cells.add(cell);
            } else if (nodes > maxNodes) {
                cells.add(cell);
                shortfall += cell.error;
            } else {
                nodes -= cell.panel.order();
                List<Panel> parts = split(cell.panel);
                Cell first = judge(parts.get(0), cell.half);
                Cell second = judge(parts.get(1), cell.half);
                open.add(pursued(first, second));
                open.add(pursued(second, first));
                nodes += first.panel.order() + second.panel.order();
            }
        }
        cells.sort(Comparator.comparingInt(Cell::half).thenComparingDouble(cell -> cell.panel.from()));
    }

    /**
     * A narrow or singular kernel makes far more of a jump than its mean. So a cell that is much rougher than its
     * sibling, which noise never is, counts as failed until it is narrow enough to name a break.
     */
    private Cell pursued(Cell cell, Cell sibling) {
        boolean holdsBreak = cell.looksBroken
                && cell.roughness > 10 * sibling.roughness
                && !cell.panel.touchesAnchor()
                && cell.panel.width() > 1e-6 * length;
        return holdsBreak
                ? new Cell(cell.panel, cell.half, Math.max(cell.error, 2 * tolerance), cell.roughness, true)
                : cell;
    }

    private boolean isIndivisible(Panel panel) {
        double spacing = Math.ulp(Math.max(-panel.from(), panel.to()));
        return panel.width() < Math.max(NARROWEST * length, 64 * spacing);
    }

    /** Once a panel at an anchor has been halved in vain twice, the trouble is at the anchor, and quarters suit it. */
    private List<Panel> split(Panel panel) {
        return panel.split(panel.touchesAnchor() && panel.width() < length / 7 ? 0.25 : 0.5);
    }

    private Cell judge(Panel panel, int half) {
        double[] anchors = new double[ORDER + LegendreRule.GUARDS];
        double[] offsets = new double[anchors.length];
        Arrays.fill(anchors, panel.anchor());
        Arrays.setAll(offsets, j -> panel.from() + panel.width() * RULE.fraction(j));
        Points points = Points.anchored(anchors, offsets);
        double weight = norm.weights(points.slice(ORDER / 2, ORDER / 2 + 1))[0];
        double error = 0;
        double roughness = 0;
        boolean looksBroken = false;
        int order = LEAST_ORDER;
        for (int f = 0; f < sizes.length; f++) {
            double[] values = functions.get(f).values(points);
            double unit = weight / Math.max(sizes[f], Double.MIN_NORMAL);
            double share = unit * panel.width() / length;
            Resolution resolution = RULE.judge(values, 0);
            double own = resolution.interpolationError();
            if (!Double.isFinite(own)) {
                requireMostlyFinite(functions.get(f), points, values);
                return new Cell(panel.withOrder(ORDER), half, 1, 1, false);
            }
            roughness = Math.max(roughness, own * unit);
            looksBroken |= resolution.isRough() && own * unit > Math.max(tolerance / 10, 1e-13);
            error = Math.max(error, own * share);
            if (error <= tolerance) {
                double[] coefficients = RULE.coefficients(values, 0);
                order = Math.max(order, leastOrder(coefficients, Math.max(own, tolerance / share)));
                error = Math.max(error, missed(panel, half, f, coefficients, own) * unit / length);
            }
        }
        return new Cell(
                panel.withOrder(error <= tolerance ? order : ORDER), half, Math.min(error, 1), roughness, looksBroken);
    }

    private static void requireMostlyFinite(Datum function, Points points, double[] values) {
        if (Double.isInfinite(values[ORDER / 3]) && Double.isInfinite(values[ORDER / 3 + 1])) {
            function.finiteValues(points.slice(ORDER / 3, ORDER));
        }
    }

    private static int leastOrder(double[] coefficients, double negligible) {
        int order = ORDER;
        while (order > 2 && Math.abs(coefficients[order - 3]) <= negligible) {
            order--;
        }
        return order;
    }

    /** Returns the integral of what the scan sees on the panel and the polynomial does not. */
    private double missed(Panel panel, int half, int f, double[] coefficients, double explained) {
        Scan scan = scans.get(half);
        int first = scan.indexOf(panel.from());
        double[] fractions = new double[scan.indexOf(panel.to()) - first];
        Arrays.setAll(fractions, i -> panel.fraction(scan.points, first + i));
        double[] polynomial = LegendreRule.series(coefficients, fractions);
        double missed = 0;
        for (int i = 0; i < fractions.length; i++) {
            double sample = scanned[half][f][first + i];
            double gap = Math.abs(sample - polynomial[i]) - 2 * ORDER * explained - 1e-14 * Math.abs(sample);
            missed += gap > 0 && Double.isFinite(gap) ? gap * scan.spacings[first + i] : 0;
        }
        return missed;
    }
}
