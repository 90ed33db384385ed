package io.fredholm.app.language.expression;

/** Decides when two numbers differ by rounding alone, as 0.1*3 and 0.3 do. */
public final class Rounding {
    /** The relative difference that a handful of operations can leave. */
    public static final double SLACK = 4 * Math.ulp(1.0);

    private Rounding() {}

    /** Returns a + b, or zero if that is all rounding. */
    public static double sum(double a, double b) {
        double sum = a + b;
        return Math.abs(sum) < SLACK * Math.abs(a) ? 0 : sum;
    }

    /** Returns whether the numbers are equal up to rounding. */
    public static boolean same(double a, double b) {
        return sum(a, -b) == 0;
    }

    /** Returns whether the number is whole. */
    public static boolean isWhole(double value) {
        return value == Math.rint(value);
    }
}
