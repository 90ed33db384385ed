package io.fredholm.app.plot;

import java.util.stream.DoubleStream;

/** An axis of a chart. Its range and its ticks follow from the data. */
public record Axis(String label, boolean isLogarithmic) {
    /** Returns a linear axis. */
    public static Axis linear(String label) {
        return new Axis(label, false);
    }

    /** Returns a logarithmic axis. Zero and negative values are left out; if no other value exists, it is linear. */
    public static Axis logarithmic(String label) {
        return new Axis(label, true);
    }

    boolean isLogarithmicFor(DoubleStream values) {
        return isLogarithmic && values.anyMatch(value -> value > 0 && Double.isFinite(value));
    }
}
