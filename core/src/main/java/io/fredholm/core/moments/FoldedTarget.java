package io.fredholm.core.moments;

import io.fredholm.core.Interval;
import io.fredholm.core.Points;
import java.util.ArrayList;
import java.util.List;

/**
 * A distance from the nearer end of [-1, 1], and the targets that lie at it.
 *
 * @param distance 1 - |y|, to full relative accuracy
 * @param upper the index of the target at 1 - distance, or {@link #NONE}
 * @param lower the index of the target at distance - 1, or {@link #NONE}
 */
record FoldedTarget(double distance, int upper, int lower) {
    /** The index of a target that is not there. */
    static final int NONE = -1;

    /**
     * Folds the targets about the middle of the interval. With pairing, two that mirror each other both in the list and
     * in the interval, as the nodes of a symmetric rule do, become one.
     */
    static List<FoldedTarget> of(Points targets, Interval interval, boolean pairing) {
        List<FoldedTarget> folded = new ArrayList<>(targets.size());
        for (int first = 0, last = targets.size() - 1; first <= last; first++, last--) {
            FoldedTarget one = single(targets, first, interval);
            FoldedTarget other = single(targets, last, interval);
            if (first == last) {
                folded.add(one);
            } else if (pairing && one.distance == other.distance && one.isUpper() != other.isUpper()) {
                folded.add(new FoldedTarget(
                        one.distance, Math.max(one.upper, other.upper), Math.max(one.lower, other.lower)));
            } else {
                folded.add(one);
                folded.add(other);
            }
        }
        return folded;
    }

    private static FoldedTarget single(Points targets, int index, Interval interval) {
        double toUpper = -targets.minus(index, interval.upper());
        double fromLower = targets.minus(index, interval.lower());
        double distance = 2 * (Math.min(toUpper, fromLower) / interval.length());
        return toUpper <= fromLower ? new FoldedTarget(distance, index, NONE) : new FoldedTarget(distance, NONE, index);
    }

    /** Returns whether there is a target in the upper half. */
    boolean isUpper() {
        return upper != NONE;
    }
}
