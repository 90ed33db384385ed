package io.fredholm.core.data;

import io.fredholm.core.Points;
import io.fredholm.core.quadrature.Panel;
import java.util.Arrays;

/**
 * Samples of the data, on one of the coarsest panels, that do not depend on any method's nodes: an even grid, and
 * points that close in on the anchor. A feature that no node meets shows up here.
 */
final class Scan {
    /** The even grid has this many points across the whole interval. */
    private static final int GRID = 2048;

    private static final int APPROACHES = 22;

    final Points points;
    /** The length that each point stands for. */
    final double[] spacings;

    private final double[] offsets;

    Scan(Panel half, double length) {
        int even = (int) Math.ceil(GRID * half.width() / length);
        double step = half.width() / even;
        double[] distances = new double[APPROACHES + even];
        Arrays.setAll(
                distances,
                i -> i < APPROACHES ? Math.scalb(step, 2 * (i - APPROACHES)) : (i - APPROACHES + 0.43) * step);
        offsets = new double[distances.length];
        Arrays.setAll(offsets, i -> half.from() == 0 ? distances[i] : -distances[distances.length - 1 - i]);
        spacings = new double[offsets.length];
        Arrays.setAll(spacings, i -> Math.min(step, Math.abs(offsets[i])));
        double[] anchors = new double[offsets.length];
        Arrays.fill(anchors, half.anchor());
        points = Points.anchored(anchors, offsets);
    }

    /** Returns the index of the first point at or beyond the offset. */
    int indexOf(double offset) {
        int found = Arrays.binarySearch(offsets, offset);
        return found < 0 ? -found - 1 : found;
    }
}
