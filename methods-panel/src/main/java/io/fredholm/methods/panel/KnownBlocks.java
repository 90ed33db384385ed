package io.fredholm.methods.panel;

import io.fredholm.core.quadrature.Panel;
import io.fredholm.core.spi.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The matrix of an earlier mesh. Adaptation changes few panels, so most blocks of the next matrix are here. */
final class KnownBlocks {
    static final KnownBlocks NONE = new KnownBlocks(new Mesh(List.of()), new double[0][]);

    private final Map<Panel, Integer> starts = new HashMap<>();
    private final double[][] rows;

    KnownBlocks(Mesh mesh, double[][] rows) {
        this.rows = rows;
        for (int i = 0; i < mesh.panels.size(); i++) {
            starts.put(mesh.panels.get(i), mesh.starts[i]);
        }
    }

    /** Returns the matrix of K at the nodes of a mesh, computing only what is not known. */
    double[][] matrix(Problem problem, Mesh mesh) {
        List<Panel> kept = new ArrayList<>();
        List<Panel> fresh = new ArrayList<>();
        int[] oldStarts = new int[mesh.panels.size()];
        for (int i = 0; i < oldStarts.length; i++) {
            oldStarts[i] = starts.getOrDefault(mesh.panels.get(i), -1);
            (oldStarts[i] < 0 ? fresh : kept).add(mesh.panels.get(i));
        }
        double[][] freshRows = problem.panelRows(mesh.panels, Panel.nodes(fresh));
        double[][] freshColumns = problem.panelRows(fresh, Panel.nodes(kept));
        double[][] matrix = new double[mesh.size()][];
        int nextFresh = 0;
        int nextKept = 0;
        for (int i = 0; i < oldStarts.length; i++) {
            for (int j = 0; j < mesh.panels.get(i).order(); j++) {
                matrix[mesh.starts[i] + j] = oldStarts[i] < 0
                        ? freshRows[nextFresh++]
                        : merge(mesh, oldStarts, rows[oldStarts[i] + j], freshColumns[nextKept++]);
            }
        }
        return matrix;
    }

    private static double[] merge(Mesh mesh, int[] oldStarts, double[] oldRow, double[] freshColumns) {
        double[] row = new double[mesh.size()];
        int nextFresh = 0;
        for (int i = 0; i < oldStarts.length; i++) {
            int order = mesh.starts[i + 1] - mesh.starts[i];
            if (oldStarts[i] < 0) {
                System.arraycopy(freshColumns, nextFresh, row, mesh.starts[i], order);
                nextFresh += order;
            } else {
                System.arraycopy(oldRow, oldStarts[i], row, mesh.starts[i], order);
            }
        }
        return row;
    }
}
