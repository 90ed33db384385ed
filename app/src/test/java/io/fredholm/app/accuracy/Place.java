package io.fredholm.app.accuracy;

/** A point as an anchor and an offset, so that its distance from the anchor is exact however small. */
record Place(double anchor, double offset) {
    double minus(double origin) {
        return (anchor - origin) + offset;
    }

    double minus(Place other) {
        return (anchor - other.anchor) + (offset - other.offset);
    }

    Place plus(double step) {
        return new Place(anchor, offset + step);
    }
}
