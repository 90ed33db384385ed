package io.fredholm.app.plot;

/** A place in a picture, in pixels from the top left; or in a chart's frame, in fractions from the bottom left. */
record Point(double x, double y) {
    double distanceTo(Point other) {
        return Math.hypot(x - other.x, y - other.y);
    }
}
