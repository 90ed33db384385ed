package io.fredholm.core.data;

import io.fredholm.core.Interval;
import java.util.function.DoubleUnaryOperator;

/**
 * How a function grows toward a point, from one side.
 *
 * @param exponent s where the function grows like distance^(-s); small for a logarithm, and 0 if it is bounded
 * @param lostShare for a function that cannot tell distances below the spacing of doubles, the share of its integral
 *     that lies there; otherwise 0
 */
public record BlowUp(double exponent, double lostShare) {
    /** A bounded function. */
    public static final BlowUp NONE = new BlowUp(0, 0);

    private static final double LEAST_EXPONENT = 0.01;

    /** Measures a datum at an anchor, from the right if the direction is 1 and from the left if it is -1. */
    public static BlowUp of(Datum datum, double anchor, int direction, Interval interval) {
        double there = Math.abs(datum.value(anchor, 0));
        double step = direction * interval.length();
        if (Double.isFinite(there) && there <= 100 * Math.abs(datum.value(anchor, 1e-9 * step))) {
            return NONE;
        }
        BlowUp measured = of(distance -> datum.value(anchor, direction * distance), anchor, interval);
        return Double.isFinite(there) && measured.exponent <= LEAST_EXPONENT ? NONE : measured;
    }

    /** Measures a function of the distance from the anchor, which is taken to be unbounded. */
    public static BlowUp of(DoubleUnaryOperator function, double anchor, Interval interval) {
        double length = interval.length();
        double deep = Math.abs(function.applyAsDouble(1e-60 * length));
        double shallow = Math.abs(function.applyAsDouble(1e-30 * length));
        if (deep != shallow || Double.isInfinite(deep)) {
            double exponent = Double.isInfinite(deep) ? 5 : Math.log(deep / shallow) / Math.log(1e30);
            return new BlowUp(exponent > LEAST_EXPONENT ? exponent : LEAST_EXPONENT, 0);
        }
        double spacing = Math.max(Math.ulp(anchor), 1e-20 * length);
        double ratio = function.applyAsDouble(1e3 * spacing) / function.applyAsDouble(1e6 * spacing);
        double exponent = Math.log(Math.abs(ratio)) / Math.log(1e3);
        return exponent > LEAST_EXPONENT
                ? new BlowUp(exponent, Math.pow(spacing / length, Math.max(0, 1 - exponent)))
                : NONE;
    }

    /** Returns the exponent of a weight that makes the function bounded: the next multiple of 0.05. */
    public double weightExponent() {
        return exponent == 0 ? 0 : Math.ceil(20 * exponent - 0.02) / 20;
    }

    /** Returns the worse of two blow-ups, in each respect. */
    public BlowUp max(BlowUp other) {
        return new BlowUp(Math.max(exponent, other.exponent), Math.max(lostShare, other.lostShare));
    }
}
