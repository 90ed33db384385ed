package io.fredholm.app.plot;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** The least and the greatest of some finite numbers. */
record Range(double low, double high) {
    /** Returns the range of the finite values, which is empty if there are none. */
    static Range of(DoubleStream values) {
        DoubleSummaryStatistics finite = values.filter(Double::isFinite).summaryStatistics();
        return new Range(finite.getMin(), finite.getMax());
    }

    boolean isEmpty() {
        return low > high;
    }

    double length() {
        return high - low;
    }

    /** Returns the greatest absolute value. */
    double magnitude() {
        return Math.max(Math.abs(low), Math.abs(high));
    }

    Range widenedBy(double margin) {
        return new Range(low - margin, high + margin);
    }

    /** Returns 0 at the low end and 1 at the high end. */
    double fraction(double value) {
        return (value - low) / length();
    }

    DoubleStream ends() {
        return DoubleStream.of(low, high);
    }
}
