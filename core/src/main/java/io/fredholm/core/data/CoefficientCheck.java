package io.fredholm.core.data;

import io.fredholm.core.Interval;
import io.fredholm.core.Points;
import java.util.Arrays;

/** Refuses a coefficient of the unknown that vanishes: the equation is then of the first or the third kind. */
public final class CoefficientCheck {
    private static final int SAMPLES = 257;
    /** A dip to this share of the neighbouring samples is a zero, up to rounding. */
    private static final double ZERO = 1e-11;

    private CoefficientCheck() {}

    /** Looks for a zero at every dip of the coefficient's absolute value on an even grid. */
    public static void requireNonzero(Datum coefficient, Interval interval) {
        if (coefficient.isOne()) {
            return;
        }
        double[] grid = new double[SAMPLES];
        Arrays.setAll(grid, i -> interval.lower() + interval.length() * i / (SAMPLES - 1));
        grid[SAMPLES - 1] = interval.upper();
        double[] sizes = coefficient.values(Points.of(grid));
        Arrays.setAll(sizes, i -> Math.abs(sizes[i]));
        for (int i = 0; i < SAMPLES; i++) {
            int left = Math.max(0, i - 1);
            int right = Math.min(SAMPLES - 1, i + 1);
            double neighbour = Math.max(sizes[left], sizes[right]);
            if (sizes[i] <= Math.min(sizes[left], sizes[right]) && sizes[i] <= 0.9 * neighbour) {
                double lowest = sizes[i] == 0 ? grid[i] : lowestPoint(coefficient, grid[left], grid[right]);
                if (Math.abs(coefficient.value(lowest, 0)) <= ZERO * Math.min(neighbour, Double.MAX_VALUE)) {
                    throw coefficient.refusal(
                            "vanishes", lowest, ": equations of the first kind and the third kind are not supported");
                }
            }
        }
    }

    private static double lowestPoint(Datum coefficient, double from, double to) {
        double left = from;
        double right = to;
        for (int step = 0; step < 90; step++) {
            double third = (right - left) / 3;
            if (Math.abs(coefficient.value(left + third, 0)) < Math.abs(coefficient.value(right - third, 0))) {
                right -= third;
            } else {
                left += third;
            }
        }
        return Math.abs(coefficient.value(left, 0)) < Math.abs(coefficient.value(right, 0)) ? left : right;
    }
}
