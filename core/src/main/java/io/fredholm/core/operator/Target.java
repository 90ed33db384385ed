package io.fredholm.core.operator;

import io.fredholm.core.Points;

/** A value of the free variable y, as an anchor and an offset. */
record Target(double anchor, double offset) {
    static Target of(Points points, int i) {
        return new Target(points.anchor(i), points.offset(i));
    }

    double y() {
        return Term.rounded(anchor, offset);
    }

    /** Returns x - y for x = otherAnchor + otherOffset. */
    double differenceFrom(double otherAnchor, double otherOffset) {
        return (otherAnchor - anchor) + (otherOffset - offset);
    }
}
