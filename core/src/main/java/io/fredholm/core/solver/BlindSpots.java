package io.fredholm.core.solver;

import io.fredholm.core.Points;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.data.Norm;
import io.fredholm.core.data.Spans;
import io.fredholm.core.linear.Vectors;
import io.fredholm.core.operator.PreparedProblem;
import io.fredholm.core.quadrature.Panel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The gaps between each end or break and the node next to it. A narrow kernel gives K f a layer there, and if no node
 * lies in it, all levels agree on a wrong answer. So g + K P v is compared with its own projection on shells that close in
 * on the end or break. It belongs to one solve.
 */
final class BlindSpots {
    /** The innermost shell is this share of the gap. */
    private static final double DEPTH = 1e-9;

    private static final int MOST_SHELLS_IN_A_GAP = 9;
    private static final int SHELLS_TO_SHARE = 200;
    private static final int MOST_ROWS = 30;

    private final DiscreteSystem system;
    private final List<Panel> shells = new ArrayList<>();
    /** For each shell, the index of the node that bounds its gap. */
    private final List<Integer> neighbours = new ArrayList<>();

    private final Points points;
    private final double[] rightSide;
    private final LinearOperator integral;
    private final LinearOperator projection;
    private double @Nullable [][] influences;

    BlindSpots(DiscreteSystem system) {
        this.system = system;
        PreparedProblem problem = system.problem;
        List<Panel> sides = Spans.halves(problem.interval(), problem.data().breaks(), 1);
        int count = Math.max(2, Math.min(MOST_SHELLS_IN_A_GAP, SHELLS_TO_SHARE / sides.size()));
        int beyond = 0;
        for (Panel side : sides) {
            while (beyond < system.size() && system.nodes.minus(beyond, side.anchor()) <= 0) {
                beyond++;
            }
            int node = side.from() == 0 ? Math.min(beyond, system.size() - 1) : Math.max(beyond - 1, 0);
            double gap = Math.min(side.width(), Math.abs(system.nodes.minus(node, side.anchor())));
            if (gap > 1e-14 * problem.interval().length()) {
                addShells(side, gap, count, node);
            }
        }
        points = Panel.nodes(shells);
        rightSide = problem.rightSide().values(points);
        integral = shells.isEmpty() ? values -> new double[0] : system.discretization.integralAt(points);
        projection = shells.isEmpty() ? integral : system.discretization.projectionAt(points);
    }

    private void addShells(Panel side, double gap, int count, int node) {
        double inner = 0;
        for (int level = count - 1; level >= 0; level--) {
            double outer = gap * Math.pow(DEPTH, (double) level / (count - 1));
            shells.add(
                    side.from() == 0
                            ? new Panel(side.anchor(), inner, outer, 1)
                            : new Panel(side.anchor(), -outer, -inner, 1));
            neighbours.add(node);
            inner = outer;
        }
    }

    /** Returns, on each shell, by how much g + K P v differs from the projection of its values at the nodes. */
    private double[] layers(double[] values, double[] imageAtNodes) {
        double[] layers =
                Vectors.difference(Vectors.sum(rightSide, integral.apply(values)), projection.apply(imageAtNodes));
        for (int j = 0; j < layers.length; j++) {
            layers[j] = Math.abs(layers[j]);
        }
        return layers;
    }

    /** Returns the norm of what K makes of the layers, or a bound on it if that is at most negligible. */
    double error(double[] values, double[] imageAtNodes, double negligible) {
        double[] layers = layers(values, imageAtNodes);
        double bound = system.problem.operator().size()
                * Norm.max(system.problem.norm().weights(points), layers);
        if (bound <= negligible) {
            return bound;
        }
        double error = 0;
        for (double[] row : influences()) {
            error = Math.max(error, Vectors.dot(row, layers));
        }
        return error;
    }

    /** Returns values at the nodes that are zero, except for the height of each layer at the node next to it. */
    double[] marks(double[] values, double[] imageAtNodes) {
        double[] layers = layers(values, imageAtNodes);
        double[] marks = new double[system.size()];
        for (int j = 0; j < layers.length; j++) {
            marks[neighbours.get(j)] = Math.max(marks[neighbours.get(j)], layers[j]);
        }
        return marks;
    }

    /** Returns the weighted size of K on each shell, at some points of the shells, their images, and some nodes. */
    private double[][] influences() {
        if (influences == null) {
            Points near = CheckPoints.evenly(points, Math.min(MOST_ROWS, (points.size() + 2) / 3));
            Points carried = CheckPoints.evenly(system.problem.alongLines(near), MOST_ROWS);
            Points targets = Points.concat(List.of(near, carried, CheckPoints.evenly(system.nodes, 3)));
            double[] weights = system.problem.norm().weights(targets);
            double[][] rows = system.problem.panelRows(shells, targets);
            for (int i = 0; i < rows.length; i++) {
                for (int j = 0; j < rows[i].length; j++) {
                    rows[i][j] = weights[i] * Math.abs(rows[i][j]);
                }
            }
            influences = rows;
        }
        return influences;
    }
}
