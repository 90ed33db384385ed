package io.fredholm.app.plot;

import java.util.stream.DoubleStream;

/**
 * Points under one name; an empty name keeps them out of the legend. A point that the axes cannot show, such as a NaN
 * or an infinity, is left out, and a line has a gap there.
 */
public final class Series {
    private final String name;
    private final double[] x;
    private final double[] y;
    private final boolean hasLine;
    private final boolean hasMarkers;

    private Series(String name, double[] x, double[] y, boolean hasLine, boolean hasMarkers) {
        if (x.length != y.length) {
            throw new IllegalArgumentException(x.length + " values of x but " + y.length + " of y");
        }
        this.name = name;
        this.x = x.clone();
        this.y = y.clone();
        this.hasLine = hasLine;
        this.hasMarkers = hasMarkers;
    }

    /**
     * Returns samples of a curve, joined in their order. At an unbounded end, best given as an infinite value, the
     * curve runs off a linear axis.
     */
    public static Series line(String name, double[] x, double[] y) {
        return new Series(name, x, y, true, false);
    }

    /** Returns separate points. */
    public static Series markers(String name, double[] x, double[] y) {
        return new Series(name, x, y, false, true);
    }

    /** Returns marked points, joined in their order. */
    public static Series lineWithMarkers(String name, double[] x, double[] y) {
        return new Series(name, x, y, true, true);
    }

    String name() {
        return name;
    }

    int size() {
        return x.length;
    }

    DoubleStream xs() {
        return DoubleStream.of(x);
    }

    DoubleStream ys() {
        return DoubleStream.of(y);
    }

    double x(int index) {
        return x[index];
    }

    double y(int index) {
        return y[index];
    }

    boolean hasLine() {
        return hasLine;
    }

    boolean hasMarkers() {
        return hasMarkers;
    }
}
