package io.fredholm.core.data;

import io.fredholm.core.data.DataMesh.Cell;
import io.fredholm.core.quadrature.Panel;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/**
 * Where an equation's functions of one variable are rough, found from their values.
 *
 * @param breaks the given breaks and those found, in ascending order
 * @param panels a partition that follows the functions, in ascending order
 * @param singularPoints the ends and breaks next to which a function is no polynomial at any scale tried
 * @param shortfall the relative error in the mean that is left if the functions have too much detail, or 0
 */
public record DataSurvey(List<Double> breaks, List<Panel> panels, List<Double> singularPoints, double shortfall) {
    private static final int MAX_NODES = 4400;
    /** A factor under the integral sign that needs more nodes than this oscillates; quadrature deals with that. */
    private static final int MAX_NODES_FOR_INNER = 1200;
    /** Panels that shrink below this share of the interval, away from any anchor, point at a break. */
    private static final double BREAK_WIDTH = 1e-5;

    /**
     * Surveys the functions.
     *
     * @param functions those that the solution inherits: the right side, and the factors in front of the integrals
     * @param inners the factors under the integral signs
     * @param norm the norm of the problem
     * @param hints known breaks, in ascending order
     * @param tolerance the relative error in the mean that each panel may have
     */
    public static DataSurvey of(
            List<Datum> functions, List<Datum> inners, Norm norm, List<Double> hints, double tolerance) {
        List<Datum> all = new ArrayList<>(functions);
        for (Datum inner : inners) {
            if (new DataMesh(List.of(inner), norm, hints, tolerance, MAX_NODES_FOR_INNER).shortfall() == 0) {
                all.add(inner);
            }
        }
        DataMesh mesh = new DataMesh(all, norm, hints, tolerance, MAX_NODES);
        TreeSet<Double> breaks = new TreeSet<>(hints);
        // Each pass can afford to close in on only so many unannounced breaks.
        for (int pass = 0; pass < 8 && breaks.addAll(newBreaks(mesh.cells(), all, norm)); pass++) {
            mesh = new DataMesh(all, norm, new ArrayList<>(breaks), tolerance, MAX_NODES);
        }
        List<Panel> panels = new ArrayList<>();
        TreeSet<Double> singular = new TreeSet<>();
        for (Cell cell : mesh.cells()) {
            panels.add(cell.panel());
            if (cell.panel().touchesAnchor() && cell.roughness() > 10 * tolerance) {
                singular.add(cell.panel().anchor());
            }
        }
        return new DataSurvey(List.copyOf(breaks), List.copyOf(panels), List.copyOf(singular), mesh.shortfall());
    }

    private static List<Double> newBreaks(List<Cell> cells, List<Datum> functions, Norm norm) {
        List<Double> found = new ArrayList<>();
        int start = 0;
        while (start < cells.size()) {
            int end = start;
            Cell worst = cells.get(start);
            boolean anchored = false;
            for (; end < cells.size() && isNarrow(cells.get(end).panel(), norm); end++) {
                Cell cell = cells.get(end);
                anchored |= cell.panel().touchesAnchor();
                worst = isCloserToBreak(cell, worst) ? cell : worst;
            }
            if (end > start && !anchored) {
                double point = ontoJump(locate(worst.panel(), functions), functions) + 0.0;
                if (norm.interval().lower() < point && point < norm.interval().upper()) {
                    found.add(point);
                }
            }
            start = end + 1;
        }
        return found;
    }

    private static boolean isNarrow(Panel panel, Norm norm) {
        return panel.width() < BREAK_WIDTH * norm.interval().length();
    }

    private static boolean isCloserToBreak(Cell cell, Cell other) {
        double ratio = cell.panel().width() / other.panel().width();
        return ratio < 0.75 || (ratio < 1.5 && cell.roughness() > other.roughness());
    }

    /** Returns the neighbouring double across which the functions jump, if they do not jump across this one. */
    private static double ontoJump(double point, List<Datum> functions) {
        double best = point;
        for (double candidate : new double[] {Math.nextDown(point), Math.nextUp(point)}) {
            best = jump(candidate, functions) > 4 * jump(best, functions) ? candidate : best;
        }
        return best;
    }

    private static double jump(double point, List<Datum> functions) {
        double step = 1e-30 * Math.ulp(point);
        return functions.stream()
                .mapToDouble(function -> Math.abs(function.value(point, step) - function.value(point, -step)))
                .max()
                .orElse(0);
    }

    /** Closes in on the sharpest bend of the functions, by keeping the half with the largest second difference. */
    private static double locate(Panel panel, List<Datum> functions) {
        double centre = panel.anchor() + (panel.from() + panel.to()) / 2;
        for (double reach = panel.width() / 2;
                centre + reach / 2 != centre && reach > 1e-20 * panel.width();
                reach /= 2) {
            double best = centre;
            double sharpest = -1;
            for (int shift = -1; shift <= 1; shift++) {
                double candidate = centre + shift * reach / 2;
                double bend = 0;
                for (Datum function : functions) {
                    double middle = function.value(candidate, 0);
                    if (Double.isInfinite(middle)) {
                        return candidate;
                    }
                    double left = function.value(candidate - reach / 2, 0);
                    double right = function.value(candidate + reach / 2, 0);
                    bend = Math.max(bend, Math.abs(left - 2 * middle + right));
                }
                if (bend > sharpest) {
                    sharpest = bend;
                    best = candidate;
                }
            }
            centre = best;
        }
        return centre;
    }
}
