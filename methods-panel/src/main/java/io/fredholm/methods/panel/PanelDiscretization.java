package io.fredholm.methods.panel;

import io.fredholm.core.Points;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.quadrature.Panel;
import io.fredholm.core.spi.Discretization;
import io.fredholm.core.spi.Problem;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Collocation on one mesh. Its matrix is made on first use. */
final class PanelDiscretization implements Discretization {
    private final Problem problem;
    private final Mesh mesh;
    private final Points nodes;
    private KnownBlocks known;
    private double @Nullable [][] matrix;

    PanelDiscretization(Problem problem, Mesh mesh, KnownBlocks known) {
        this.problem = problem;
        this.mesh = mesh;
        this.known = known;
        nodes = Panel.nodes(mesh.panels);
    }

    private synchronized double[][] matrix() {
        if (matrix == null) {
            matrix = known.matrix(problem, mesh);
            known = KnownBlocks.NONE;
        }
        return matrix;
    }

    @Override
    public String description() {
        return "panel";
    }

    @Override
    public Points nodes() {
        return nodes;
    }

    @Override
    public LinearOperator projectionAt(Points targets) {
        return mesh.interpolation(targets);
    }

    @Override
    public LinearOperator integralAt(Points targets) {
        return LinearOperator.ofRows(problem.panelRows(mesh.panels, targets), problem.workers());
    }

    @Override
    public LinearOperator integralAtNodes() {
        return LinearOperator.ofRows(matrix(), problem.workers());
    }

    @Override
    public Discretization refine() {
        return new PanelDiscretization(problem, mesh.finerEverywhere(problem), KnownBlocks.NONE);
    }

    @Override
    public Optional<Discretization> adapt(List<double[]> functions) {
        double[][] rows = matrix();
        double[] influences = Influences.of(problem, mesh, nodes, rows);
        List<Panel> adapted = new Adaptation(problem, mesh, influences, functions).panels();
        return adapted.equals(mesh.panels)
                ? Optional.empty()
                : Optional.of(new PanelDiscretization(problem, new Mesh(adapted), new KnownBlocks(mesh, rows)));
    }
}
