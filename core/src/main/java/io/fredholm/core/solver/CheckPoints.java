package io.fredholm.core.solver;

import io.fredholm.core.Interval;
import io.fredholm.core.Points;
import io.fredholm.core.operator.PreparedProblem;
import io.fredholm.core.quadrature.Panel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The points at which the maximum of an error is looked for. */
final class CheckPoints {
    /** Errors peak next to the ends, so this many points there are never left out. */
    private static final int KEPT_AT_ENDS = 12;

    private static final int MOST_OF_A_KIND = 700;

    private CheckPoints() {}

    /** Returns the ends, and both sides of each break, other than those where the norm's weight is 0. */
    static Points special(PreparedProblem problem) {
        Interval interval = problem.interval();
        List<Points> parts = new ArrayList<>(List.of(Points.of(interval.lower(), interval.upper())));
        double step = 1e-100 * interval.length();
        for (double point : problem.data().breaks()) {
            parts.add(Points.anchored(new double[] {point, point}, new double[] {-step, step}));
        }
        Points all = Points.concat(parts);
        double[] weights = problem.norm().weights(all);
        return pick(
                all, IntStream.range(0, all.size()).filter(i -> weights[i] > 0).toArray());
    }

    /** Returns points between the nodes, the special points, and points that follow the data. */
    static Points around(Points nodes, PreparedProblem problem) {
        double[] anchors = new double[nodes.size() + 1];
        double[] offsets = new double[anchors.length];
        Interval interval = problem.interval();
        Points padded = Points.concat(List.of(Points.of(interval.lower()), nodes, Points.of(interval.upper())));
        for (int i = 0; i < anchors.length; i++) {
            anchors[i] = padded.anchor(i == 0 ? 0 : i + 1);
            offsets[i] = 0.47 * padded.minus(i, anchors[i]) + 0.53 * padded.minus(i + 1, anchors[i]);
        }
        Points between = thinned(Points.anchored(anchors, offsets));
        return Points.concat(List.of(between, special(problem), thinned(Panel.nodes(problem.dataPanels()))));
    }

    static Points thinned(Points points) {
        return pick(points, indices(points.size(), (points.size() / MOST_OF_A_KIND) | 1));
    }

    /** Returns at most count of the points, evenly spread over the list. */
    static Points evenly(Points points, int count) {
        int size = Math.min(count, points.size());
        return pick(
                points,
                IntStream.range(0, size)
                        .map(i -> (int) ((i + 0.25) * points.size() / size))
                        .toArray());
    }

    /** Returns every stride-th index below the count, and those next to the ends. */
    static int[] indices(int count, int stride) {
        int[] indices = new int[count];
        int size = 0;
        for (int i = 0; i < count; i++) {
            if (i % stride == 0 || i < KEPT_AT_ENDS || i >= count - KEPT_AT_ENDS) {
                indices[size++] = i;
            }
        }
        return Arrays.copyOf(indices, size);
    }

    static Points pick(Points points, int[] indices) {
        double[] anchors = new double[indices.length];
        double[] offsets = new double[indices.length];
        for (int i = 0; i < indices.length; i++) {
            anchors[i] = points.anchor(indices[i]);
            offsets[i] = points.offset(indices[i]);
        }
        return Points.anchored(anchors, offsets);
    }
}
