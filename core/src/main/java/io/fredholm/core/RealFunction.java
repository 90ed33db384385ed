package io.fredholm.core;

import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** A real function of one variable; a lambda will do. It may be called from several threads at once. */
@FunctionalInterface
public interface RealFunction extends DoubleUnaryOperator {
    /** The constant 1. */
    RealFunction ONE = x -> 1;

    /** Returns the function whose {@link #value(double, double)} is this one, as (a, s) -> 1 / sqrt((1 - a) - s) is. */
    static RealFunction anchored(DoubleBinaryOperator function) {
        return new RealFunction() {
            @Override
            public double value(double x) {
                return function.applyAsDouble(x, 0);
            }

            @Override
            public double value(double anchor, double offset) {
                return function.applyAsDouble(anchor, offset);
            }
        };
    }

    /** Returns the value at x. */
    double value(double x);

    /**
     * Returns the value at anchor + offset, where the anchor is an end or a break and the offset may be too small to
     * change it. The default rounds the sum, but never onto the anchor. A function that blows up at an anchor other
     * than 0 overrides this, or is made by {@link #anchored}, to be solved to full accuracy.
     */
    default double value(double anchor, double offset) {
        double x = anchor + offset;
        return value(x == anchor && offset != 0 ? Math.nextAfter(x, offset * Double.POSITIVE_INFINITY) : x);
    }

    /** Returns the value at each point. Override it where whole arrays are faster. */
    default double[] values(Points points) {
        double[] values = new double[points.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = value(points.anchor(i), points.offset(i));
        }
        return values;
    }

    @Override
    default double applyAsDouble(double x) {
        return value(x);
    }
}
