package io.fredholm.app.plot;

/** The rectangle of pixels that a chart's data fill. */
record Frame(double left, double top, double right, double bottom) {
    double width() {
        return right - left;
    }

    double height() {
        return bottom - top;
    }

    /** Returns the pixel at these fractions of the axes. */
    Point at(double across, double up) {
        return new Point(left + across * width(), bottom - up * height());
    }
}
