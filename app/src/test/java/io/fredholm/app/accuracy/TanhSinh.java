package io.fredholm.app.accuracy;

import java.util.function.DoubleBinaryOperator;

/** The double-exponential rule: a quadrature that shares nothing with the solver's. */
final class TanhSinh {
    private static final int FINEST_LEVEL = 9;
    private static final int STEPS = 6 << FINEST_LEVEL;
    /** At each multiple of the finest step, the distance from the nearer end of [0, 1], and the weight. */
    private static final double[] DISTANCES = new double[STEPS];

    private static final double[] WEIGHTS = new double[STEPS];

    static {
        for (int i = 0; i < STEPS; i++) {
            double t = Math.scalb((double) i, -FINEST_LEVEL);
            double decay = Math.exp(-Math.PI * Math.sinh(t));
            DISTANCES[i] = decay / (1 + decay);
            WEIGHTS[i] = Math.PI * Math.cosh(t) * DISTANCES[i] * (1 - DISTANCES[i]);
        }
    }

    private TanhSinh() {}

    /** Integrates a function of the distances from the left and the right end, until halving the step changes nothing. */
    static double integrate(DoubleBinaryOperator function, double length) {
        double sum = WEIGHTS[0] * function.applyAsDouble(length / 2, length / 2);
        double size = Math.abs(sum);
        double last = Double.NaN;
        for (int level = 2; ; level++) {
            int step = 1 << (FINEST_LEVEL - level);
            double added = 0;
            for (int i = step; i < STEPS && DISTANCES[i] * length > 1e-305; i += level == 2 ? step : 2 * step) {
                double near = DISTANCES[i] * length;
                double left = WEIGHTS[i] * function.applyAsDouble(near, length - near);
                double right = WEIGHTS[i] * function.applyAsDouble(length - near, near);
                added += left + right;
                size += Math.abs(left) + Math.abs(right);
            }
            sum += added;
            double value = Math.scalb(sum, -level);
            if (level == FINEST_LEVEL || (level > 3 && Math.abs(value - last) <= Math.scalb(2e-14 * size, -level))) {
                return value * length;
            }
            last = value;
        }
    }
}
