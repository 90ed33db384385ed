package io.fredholm.app.language.analysis;

import io.fredholm.app.language.expression.Affine;
import io.fredholm.app.language.expression.Algebra;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Op;
import io.fredholm.core.Interval;

/** Estimates how fast a formula oscillates in x, in radians for each unit of x. */
final class Frequency {
    /** From this many radians across the interval, oscillation is worth special treatment. */
    private static final double FAST = 50;

    private static final int CELLS = 16;

    private Frequency() {}

    static boolean isFast(double frequency, Interval interval) {
        return Math.abs(frequency) * interval.length() > FAST;
    }

    static double of(Expr formula, Interval interval) {
        if (!formula.hasX()) {
            return 0;
        }
        double frequency = 0;
        for (Expr argument : formula.arguments()) {
            double inner = of(argument, interval);
            frequency = formula.is(Op.MULTIPLY) ? frequency + inner : Math.max(frequency, inner);
        }
        return switch (formula.op()) {
            case SIN, COS, SINC, BESSELJ, BESSELY -> frequency + slope(formula.lastArgument(), interval);
            case FAMILY -> formula.kernel().roughness().frequency() * slope(formula.argument(0), interval);
            case POWER ->
                Algebra.isConstantPower(formula)
                        ? frequency
                                * Math.max(1, Math.min(8, formula.argument(1).value()))
                        : frequency;
            default -> frequency;
        };
    }

    /** Returns the largest slope in x: exactly for a linear formula, and otherwise as a coarse grid shows it. */
    private static double slope(Expr phase, Interval interval) {
        Affine line = phase.affine();
        if (line != null) {
            return Double.isFinite(line.a()) ? Math.abs(line.a()) : 0;
        }
        double cell = interval.length() / CELLS;
        double steepest = 0;
        for (double y : phase.hasY() ? new double[] {interval.lower(), interval.upper()} : new double[1]) {
            double previous = Double.NaN;
            for (int i = 0; i <= CELLS; i++) {
                double value = phase.valueAt(interval.lower() + i * cell, y);
                double slope = Math.abs(value - previous) / cell;
                steepest = Double.isFinite(slope) ? Math.max(steepest, slope) : steepest;
                previous = value;
            }
        }
        return steepest;
    }
}
