package io.fredholm.app.language.evaluation;

import io.fredholm.app.language.expression.Op;
import io.fredholm.app.language.expression.Rounding;

/** The increments f(a + h) - f(a) of functions, to full relative accuracy however small h is. */
final class IncrementRules {
    /** The step of the differences, relative to the scale of the function. It balances rounding and truncation. */
    private static final double STEP = 0.008;

    private static final int DIFFERENCES = 4;

    private IncrementRules() {}

    /** Returns the value at an anchor, which is zero if the argument is a zero of the function up to rounding. */
    static double base(Op op, double a, double b) {
        double value = op.apply(a, b);
        double slack = Math.min(1e-9, Rounding.SLACK * Math.abs(a));
        return (op == Op.SIN || op == Op.COS || op == Op.LOG) && Math.abs(value) < slack && (op != Op.LOG || a < 2)
                ? 0
                : value;
    }

    /** Returns op(a + h, b + k) - base by an identity, or NaN if there is none that applies. */
    static double increment(Op op, double base, double a, double h, double b, double k) {
        if (h == 0 && k == 0) {
            return 0;
        }
        return switch (op) {
            case POWER -> base * Math.expm1((b + k) * logarithm(a, h) + (k == 0 ? 0 : k * Math.log(a)));
            case EXP -> base == 0 ? Double.NaN : base * Math.expm1(h);
            case EXPM1 -> Math.abs(h) > 1 ? Double.NaN : Math.exp(a) * Math.expm1(h);
            case LOG -> a > 0 ? logarithm(a, h) : Double.NaN;
            case LOG1P -> Rounding.sum(1, a) > 0 ? logarithm(1 + a, h) : Double.NaN;
            case SIN -> base(Op.COS, a, 0) * Math.sin(h) - base * versine(h);
            case COS -> -base(Op.SIN, a, 0) * Math.sin(h) - base * versine(h);
            case SINH -> 2 * Math.cosh(a + h / 2) * Math.sinh(h / 2);
            case COSH -> 2 * Math.sinh(a + h / 2) * Math.sinh(h / 2);
            case TANH -> Math.abs(h) > 1 ? Double.NaN : Math.sinh(h) / Math.cosh(a) / Math.cosh(a + h);
            case ATAN2 -> angle(a, h, b, k);
            default -> Double.NaN;
        };
    }

    private static double logarithm(double a, double h) {
        return a != 0 && h / a > -0.5 ? Math.log1p(h / a) : Double.NaN;
    }

    private static double versine(double h) {
        double sine = Math.sin(h / 2);
        return 2 * sine * sine;
    }

    /** Returns the angle between the vectors (b, a) and (b + k, a + h), unless the cut may lie between them. */
    private static double angle(double a, double h, double b, double k) {
        boolean cut = b <= 0 && !(Math.abs(h) < Math.abs(a));
        return cut ? Double.NaN : Math.atan2(b * h - a * k, b * (b + k) + a * (a + h));
    }

    /**
     * Returns the increment in the last argument of a function without a rule, to about 13 digits, or NaN if the step is too large.
     * The central difference quotient about the midpoint is even in its step, and is extrapolated from four wide steps.
     */
    static double byDifferences(Op op, double a, double h, double b, double k) {
        double middle = b + k / 2;
        boolean entire = op.arity() == 1 && op != Op.GAMMA && op != Op.LGAMMA;
        double step = STEP * (entire ? 1 / (1 + Math.min(10, Math.abs(middle))) : Math.min(1, Math.abs(middle)));
        if (!(Math.abs(k) < step) || (op.arity() == 2 && h != 0) || op.compareTo(Op.ASINH) < 0) {
            return Double.NaN;
        }
        double target = Math.pow(k / 2 / step, 2);
        double slope = 0;
        for (int i = 1; i <= DIFFERENCES; i++) {
            double above = middle + i * step;
            double below = middle - i * step;
            double term = (last(op, a, above) - last(op, a, below)) / (above - below);
            for (int j = 1; j <= DIFFERENCES; j++) {
                term *= j == i ? 1 : (target - j * j) / (i * i - j * j);
            }
            slope += term;
        }
        return slope * k;
    }

    private static double last(Op op, double order, double argument) {
        return op.apply(op.arity() == 2 ? order : argument, argument);
    }
}
