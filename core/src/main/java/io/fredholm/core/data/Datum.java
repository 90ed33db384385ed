package io.fredholm.core.data;

import io.fredholm.core.Interval;
import io.fredholm.core.InvalidDataException;
import io.fredholm.core.InvalidDataException.Part;
import io.fredholm.core.Points;
import io.fredholm.core.RealFunction;

/**
 * One of the user's functions of one variable, made safe to sample. Where it is NaN at an isolated point, as sin(y)/y
 * is at 0, its limit is taken; where it is NaN on a stretch, the equation is refused.
 */
public final class Datum {
    /** Distances, as shares of the interval, at which a limit is looked for. */
    private static final double[] APPROACH = {1e-200, 1e-100, 1e-50, 1e-30, 1e-20, 1e-15, 1e-12};

    private final RealFunction function;
    private final Interval interval;
    private final String name;
    private final Part part;
    private final boolean ofX;

    private Datum(RealFunction function, Interval interval, String name, Part part, boolean ofX) {
        this.function = function;
        this.interval = interval;
        this.name = name;
        this.part = part;
        this.ofX = ofX;
    }

    /** Wraps a function of the free variable; the name is for messages. */
    public static Datum ofY(RealFunction function, Interval interval, String name, Part part) {
        return new Datum(function, interval, name, part, false);
    }

    /** Wraps a function under an integral sign. */
    public static Datum ofX(RealFunction function, Interval interval) {
        return new Datum(function, interval, "a factor under the integral sign", Part.INTEGRAL, true);
    }

    /** Returns whether this is the constant 1. */
    public boolean isOne() {
        return function == RealFunction.ONE;
    }

    /** Returns this function divided by another. */
    public Datum over(Datum divisor) {
        if (divisor.isOne()) {
            return this;
        }
        RealFunction quotient = new RealFunction() {
            @Override
            public double value(double x) {
                return value(x, 0);
            }

            @Override
            public double value(double anchor, double offset) {
                return Datum.this.value(anchor, offset) / divisor.value(anchor, offset);
            }

            @Override
            public double[] values(Points points) {
                double[] values = Datum.this.values(points);
                double[] divisors = divisor.values(points);
                for (int i = 0; i < values.length; i++) {
                    values[i] /= divisors[i];
                }
                return values;
            }
        };
        return new Datum(quotient, interval, name, part, ofX);
    }

    /** Returns the value at anchor + offset: never NaN, but perhaps infinite. */
    public double value(double anchor, double offset) {
        double value = function.value(anchor, offset);
        return Double.isNaN(value) ? limit(anchor, offset) : value;
    }

    /** Returns the values at the points: never NaN, but perhaps infinite. */
    public double[] values(Points points) {
        double[] values = function.values(points);
        for (int i = 0; i < values.length; i++) {
            if (Double.isNaN(values[i])) {
                values[i] = limit(points.anchor(i), points.offset(i));
            }
        }
        return values;
    }

    /** Returns the values at the points, and refuses the equation if one is infinite. */
    public double[] finiteValues(Points points) {
        double[] values = values(points);
        for (int i = 0; i < values.length; i++) {
            if (Double.isInfinite(values[i])) {
                throw refusal("is infinite, or too large for double precision,", points.get(i));
            }
        }
        return values;
    }

    private double limit(double anchor, double offset) {
        boolean nearAnchor = Math.abs(offset) < APPROACH[APPROACH.length - 1] * interval.length();
        double origin = nearAnchor ? anchor : anchor + offset;
        double reached = nearAnchor ? Math.abs(offset) : 0;
        boolean leftward = reached > 0 ? offset < 0 : origin >= interval.upper();
        double step = leftward ? -interval.length() : interval.length();
        for (int i = 0; i < APPROACH.length; i++) {
            double value =
                    APPROACH[i] * interval.length() > reached ? function.value(origin, APPROACH[i] * step) : Double.NaN;
            if (!Double.isNaN(value)) {
                boolean growing = reached == 0
                        && i == 0
                        && Math.abs(value) > 1.5 * Math.abs(function.value(origin, APPROACH[1] * step));
                return growing ? value * Double.POSITIVE_INFINITY : value;
            }
        }
        throw refusal("is undefined (not a number)", anchor + offset);
    }

    /** Returns the refusal "NAME FAULT at POINT". */
    public InvalidDataException refusal(String fault, double point) {
        return refusal(fault, point, "");
    }

    /** Returns the refusal with a remark at its end. */
    public InvalidDataException refusal(String fault, double point, String remark) {
        String message = name + " " + fault + " at " + point + remark;
        return new InvalidDataException(message, part, ofX ? point : Double.NaN, ofX ? Double.NaN : point);
    }
}
