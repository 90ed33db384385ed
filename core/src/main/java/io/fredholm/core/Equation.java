package io.fredholm.core;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/**
 * A linear integral equation of the second kind, c(y) f(y) - (K f)(y) = g(y), where K is a sum of integrals. It is
 * built in the order in which it is read:
 *
 * <pre>{@code
 * Equation.on(-1, 1).plus(Integral.of((x, y, d) -> 1 / (1 + d * d)).times(1 / Math.PI)).equalTo(y -> 1)
 * }</pre>
 *
 * <p>Instances are immutable.
 */
public final class Equation {
    private final Interval interval;
    private final RealFunction coefficient;
    private final List<Integral> integrals;
    private final RealFunction rightSide;
    private final List<Double> breaks;

    private Equation(
            Interval interval,
            RealFunction coefficient,
            List<Integral> integrals,
            RealFunction rightSide,
            List<Double> breaks) {
        this.interval = interval;
        this.coefficient = coefficient;
        this.integrals = List.copyOf(integrals);
        this.rightSide = rightSide;
        this.breaks = List.copyOf(breaks);
    }

    /** Returns the equation f(y) = 0 on [lower, upper], to which the other methods add. */
    public static Equation on(double lower, double upper) {
        return new Equation(new Interval(lower, upper), RealFunction.ONE, List.of(), y -> 0, List.of());
    }

    /** Returns this equation with the integral subtracted on the left. */
    public Equation minus(Integral integral) {
        List<Integral> more = new ArrayList<>(integrals);
        more.add(integral);
        return new Equation(interval, coefficient, more, rightSide, breaks);
    }

    /** Returns this equation with the integral added on the left. */
    public Equation plus(Integral integral) {
        return minus(integral.times(-1));
    }

    /** Returns this equation with the right side g. */
    public Equation equalTo(RealFunction rightSide) {
        return new Equation(interval, coefficient, integrals, rightSide, breaks);
    }

    /** Returns this equation with c(y) in front of the unknown. It must not vanish on the interval. */
    public Equation withCoefficient(RealFunction coefficient) {
        return new Equation(interval, coefficient, integrals, rightSide, breaks);
    }

    /**
     * Returns this equation with more points at which its data may have a kink, a jump or a narrow peak. They are
     * hints: a needless one costs a little time. A point at an end is ignored, and one outside is refused.
     */
    public Equation withBreaks(double... points) {
        TreeSet<Double> all = new TreeSet<>(breaks);
        for (double point : points) {
            if (!interval.contains(point)) {
                throw new InvalidInputException("the break " + point + " lies outside the interval [" + interval.lower()
                        + ", " + interval.upper() + "]");
            }
            if (point != interval.lower() && point != interval.upper()) {
                all.add(point + 0.0);
            }
        }
        return new Equation(interval, coefficient, integrals, rightSide, new ArrayList<>(all));
    }

    /** Returns the range of both variables. */
    public Interval interval() {
        return interval;
    }

    /** Returns c; {@link RealFunction#ONE} itself if none was given. */
    public RealFunction coefficient() {
        return coefficient;
    }

    /** Returns the integrals whose sum is K. */
    public List<Integral> integrals() {
        return integrals;
    }

    /** Returns g. */
    public RealFunction rightSide() {
        return rightSide;
    }

    /** Returns the breaks inside the interval, in ascending order. */
    public List<Double> breaks() {
        return breaks;
    }
}
