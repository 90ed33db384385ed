package io.fredholm.methods.panel;

import io.fredholm.core.InvalidInputException;
import io.fredholm.core.quadrature.Panel;
import io.fredholm.core.spi.Problem;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A mesh with a given number of nodes, chosen before any solution is known. Each panel's error is modelled as a power
 * of its width times a geometric function of its order, and nodes go one step at a time to where that is largest.
 */
final class FixedSizeMesh {
    /** The error of a panel in a graded run falls by this factor with each order, for a singularity at the anchor. */
    private static final double GRADED_DECAY = 3;

    private final double length;
    private final List<Double> singular;
    private final List<Panel> panels = new ArrayList<>();

    private FixedSizeMesh(Problem problem) {
        length = problem.interval().length();
        singular = problem.singularPoints();
        for (Panel panel : problem.dataPanels()) {
            int last = panels.size() - 1;
            if (last >= 0 && panels.get(last).anchor() == panel.anchor() && panel.from() != 0) {
                panels.set(last, new Panel(panel.anchor(), panels.get(last).from(), panel.to(), 1));
            } else {
                panels.add(panel.withOrder(1));
            }
        }
    }

    static Mesh of(Problem problem, int size) {
        FixedSizeMesh mesh = new FixedSizeMesh(problem);
        if (size < mesh.panels.size()) {
            throw new InvalidInputException("the method panel needs at least " + mesh.panels.size()
                    + " unknowns here, two between each pair of ends and breaks, not " + size);
        }
        for (int spare = size - mesh.panels.size(); spare > 0; ) {
            spare -= mesh.improve(spare);
        }
        return new Mesh(mesh.panels);
    }

    /** Improves the worst panel with at most this many nodes, and returns how many it took. */
    private int improve(int spare) {
        Panel worst = panels.stream()
                .filter(panel -> panel.order() < Panel.MAX_ORDER)
                .max(Comparator.comparingDouble(this::logError))
                .orElseThrow();
        int index = panels.indexOf(worst);
        int order = worst.order();
        boolean graded = isSingular(worst) && order >= Mesh.MIN_ORDER && worst.width() > 1e-200;
        if (graded && spare >= order) {
            panels.remove(index);
            panels.addAll(index, worst.split(Mesh.GRADING));
            return order;
        }
        if (order >= Mesh.MAX_ORDER && spare >= 2) {
            panels.remove(index);
            panels.addAll(index, worst.withOrder(order / 2 + 1).split(0.5));
            return 2 * (order / 2 + 1) - order;
        }
        panels.set(index, worst.withOrder(order + 1));
        return 1;
    }

    private boolean isSingular(Panel panel) {
        return panel.touchesAnchor() && singular.contains(panel.anchor());
    }

    private double logError(Panel panel) {
        double logShare = Math.log(panel.width() / length);
        if (isSingular(panel)) {
            return logShare - 2 * Math.log(panel.order());
        }
        double reach = singular.contains(panel.anchor()) ? Math.max(-panel.from(), panel.to()) : length;
        double decay = Math.max(GRADED_DECAY, 2 * reach / panel.width());
        return Math.log(reach / length) - panel.order() * Math.log(decay);
    }
}
