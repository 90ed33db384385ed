package io.fredholm.core;

import java.util.Arrays;
import java.util.List;

/**
 * An immutable list of points, each kept as an anchor plus an offset. The anchor is an end of the interval or a break,
 * so a point can lie far closer to it than the spacing of doubles there allows, and still know its distance.
 */
public final class Points {
    private final double[] anchors;
    private final double[] offsets;

    private Points(double[] anchors, double[] offsets) {
        this.anchors = anchors;
        this.offsets = offsets;
    }

    /** Returns these points, each its own anchor. */
    public static Points of(double... points) {
        return new Points(points.clone(), new double[points.length]);
    }

    /** Returns the points anchors[i] + offsets[i]. */
    public static Points anchored(double[] anchors, double[] offsets) {
        if (anchors.length != offsets.length) {
            throw new IllegalArgumentException(anchors.length + " anchors for " + offsets.length + " offsets");
        }
        return new Points(anchors.clone(), offsets.clone());
    }

    /** Returns the points of all the lists, in order. */
    public static Points concat(List<Points> parts) {
        int size = 0;
        for (Points part : parts) {
            size += part.size();
        }
        Points all = new Points(new double[size], new double[size]);
        int next = 0;
        for (Points part : parts) {
            System.arraycopy(part.anchors, 0, all.anchors, next, part.size());
            System.arraycopy(part.offsets, 0, all.offsets, next, part.size());
            next += part.size();
        }
        return all;
    }

    /** Returns the points from index {@code from} up to, and without, index {@code to}. */
    public Points slice(int from, int to) {
        return new Points(Arrays.copyOfRange(anchors, from, to), Arrays.copyOfRange(offsets, from, to));
    }

    /** Returns the number of points. */
    public int size() {
        return anchors.length;
    }

    /** Returns the anchor of point i. */
    public double anchor(int i) {
        return anchors[i];
    }

    /** Returns the offset of point i from its anchor. */
    public double offset(int i) {
        return offsets[i];
    }

    /** Returns point i, rounded to a double. */
    public double get(int i) {
        return anchors[i] + offsets[i];
    }

    /** Returns point i minus the origin, to full relative accuracy where the origin is the point's anchor. */
    public double minus(int i, double origin) {
        return (anchors[i] - origin) + offsets[i];
    }
}
