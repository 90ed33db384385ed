package io.fredholm.methods.panel;

import io.fredholm.core.Points;
import io.fredholm.core.quadrature.Panel;
import io.fredholm.core.spi.Problem;
import java.util.List;

/**
 * For each panel, the most that K makes of a unit error on it. The rows at the nodes show that, unless the kernel is so
 * narrow that the error lands between them: at an end or a break, or on one of the kernel's lines.
 */
final class Influences {
    private final Problem problem;
    private final Mesh mesh;
    private final double[] largest;

    private Influences(Problem problem, Mesh mesh) {
        this.problem = problem;
        this.mesh = mesh;
        largest = new double[mesh.panels.size()];
    }

    /** Returns the influences, given the matrix of K at the mesh's nodes. */
    static double[] of(Problem problem, Mesh mesh, Points nodes, double[][] matrix) {
        Influences influences = new Influences(problem, mesh);
        influences.include(nodes, matrix, 0, mesh.panels.size());
        Points besideAnchors = Panel.nodes(mesh.panels.stream()
                .filter(panel -> panel.touchesAnchor()
                        && panel.width() > 1e-6 * problem.interval().length())
                .map(panel -> panel.withOrder(1).split(1e-9).get(panel.from() == 0 ? 0 : 1))
                .toList());
        influences.include(besideAnchors, problem.panelRows(mesh.panels, besideAnchors), 0, mesh.panels.size());
        influences.includeLines();
        return influences.largest;
    }

    private void includeLines() {
        for (int s = 0; s < largest.length; s++) {
            Panel panel = mesh.panels.get(s);
            Points middle = panel.withOrder(1).nodes();
            Points targets = problem.alongLines(middle);
            if (targets.size() > 0 && panel.width() > 1e6 * Math.ulp(middle.get(0))) {
                include(targets, problem.panelRows(List.of(panel), targets), s, s + 1);
            }
        }
    }

    /** Takes in the rows, at some targets, of the panels from one index up to another. */
    private void include(Points targets, double[][] rows, int from, int to) {
        double[] weights = problem.space().values(targets, problem.interval());
        int offset = mesh.starts[from];
        for (int i = 0; i < rows.length; i++) {
            double[] row = rows[i];
            for (int s = from; s < to; s++) {
                double sum = 0;
                for (int j = mesh.starts[s] - offset; j < mesh.starts[s + 1] - offset; j++) {
                    sum += Math.abs(row[j]);
                }
                largest[s] = weights[i] * sum > largest[s] ? weights[i] * sum : largest[s];
            }
        }
    }
}
