package io.fredholm.app.plot;

import java.util.stream.IntStream;

/**
 * Finds the heights at which a curve is worth seeing, so that a few extreme samples do not flatten the rest: a blow-up
 * at an end on a linear axis, a dip towards zero on a logarithmic one. Marked points are all shown. The constants are
 * empirical.
 */
final class VisibleHeights {
    /** The fraction of a curve that may run off the axis at an end, or at the bottom. */
    private static final double OUTLYING = 0.02;

    /** How far beyond the rest a blow-up is followed, relative to the range of the rest. */
    private static final double HEADROOM = 0.5;

    /** How far below the rest a dip is followed, as a factor. */
    private static final double DEPTH = 1e-2;

    private VisibleHeights() {}

    static Range onLogarithmicAxis(Series series) {
        double[] positive =
                series.ys().filter(y -> y > 0 && Double.isFinite(y)).sorted().toArray();
        if (positive.length == 0 || series.hasMarkers()) {
            return Range.of(series.ys().filter(y -> y > 0));
        }
        double floor = DEPTH * positive[(int) (OUTLYING * positive.length)];
        return new Range(Math.max(positive[0], floor), positive[positive.length - 1]);
    }

    static Range onLinearAxis(Series series, Scale across) {
        int[] placed = IntStream.range(0, series.size())
                .filter(k -> !Double.isNaN(across.position(series.x(k))))
                .toArray();
        Range all = Range.of(IntStream.of(placed).mapToDouble(series::y));
        if (series.hasMarkers() || placed.length < 1 / OUTLYING) {
            return all;
        }
        int from = outlyingCount(series, across, placed);
        int[] backwards = IntStream.range(0, placed.length)
                .map(k -> placed[placed.length - 1 - k])
                .toArray();
        int to = placed.length - outlyingCount(series, across, backwards);
        Range rest = Range.of(IntStream.range(from, to).mapToDouble(k -> series.y(placed[k])));
        if (!(rest.length() > 0)) {
            return all;
        }
        Range shown = rest.widenedBy(HEADROOM * rest.length());
        return new Range(Math.max(all.low(), shown.low()), Math.min(all.high(), shown.high()));
    }

    /**
     * Returns how many points to pass over from one end. The end is unbounded if it has no finite value, or if the
     * steps towards it are large and grow by ever greater factors. Those of a boundary layer grow by equal factors.
     */
    private static int outlyingCount(Series series, Scale across, int[] inwards) {
        double end = across.position(series.x(inwards[0]));
        int inner = 1;
        while (inner < inwards.length - 1 && Math.abs(across.position(series.x(inwards[inner])) - end) < OUTLYING) {
            inner++;
        }
        double[] y = IntStream.of(inwards).limit(4).mapToDouble(series::y).toArray();
        boolean isSteep = (y[0] - y[1]) / (y[0] - series.y(inwards[inner])) > 0.25;
        boolean steepens = (y[0] - y[1]) / (y[1] - y[2]) > 1.2 * Math.max(1, (y[1] - y[2]) / (y[2] - y[3]));
        return !Double.isFinite(y[0]) || (isSteep && steepens) ? inner : 0;
    }
}
