package io.fredholm.core.data;

import io.fredholm.core.Interval;
import io.fredholm.core.Points;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Refuses a coefficient of the unknown that vanishes: the equation is then of the first or the third kind. */
public final class CoefficientCheck {
    private static final int SAMPLES = 257;
    /** A dip to this share of the neighbouring samples is a zero, up to rounding. */
    private static final double ZERO = 1e-11;

    private CoefficientCheck() {}

    /** Looks for a zero at every dip of the coefficient's absolute value on an even grid and the breaks. */
    public static void requireNonzero(Datum coefficient, Interval interval, List<Double> breaks) {
        if (coefficient.isOne()) {
            return;
        }
        double[] grid = DoubleStream.concat(
                        IntStream.range(0, SAMPLES)
                                .mapToDouble(i -> i == SAMPLES - 1
                                        ? interval.upper()
                                        : interval.lower() + interval.length() * i / (SAMPLES - 1)),
                        breaks.stream().mapToDouble(Double::doubleValue))
                .sorted()
                .distinct()
                .toArray();
        double[] values = coefficient.values(Points.of(grid));
        double[] sizes = Arrays.stream(values).map(Math::abs).toArray();
        for (int i = 0; i < grid.length; i++) {
            int left = Math.max(0, i - 1);
            int right = Math.min(grid.length - 1, i + 1);
            double neighbour = Math.max(sizes[left], sizes[right]);
            if (sizes[i] <= Math.min(sizes[left], sizes[right]) && sizes[i] <= 0.9 * neighbour) {
                double lowest = sizes[i] == 0 ? grid[i] : lowestPoint(coefficient, grid[left], grid[right]);
                refuseZero(coefficient, lowest, neighbour);
            }
            if (Math.signum(values[i]) * values[right] < 0) {
                refuseZero(coefficient, changeOfSign(coefficient, grid[i], grid[right]), neighbour);
            }
        }
    }

    private static void refuseZero(Datum coefficient, double point, double scale) {
        if (Math.abs(coefficient.value(point, 0)) <= ZERO * Math.min(scale, Double.MAX_VALUE)) {
            throw coefficient.refusal(
                    "vanishes", point, ": equations of the first kind and the third kind are not supported");
        }
    }

    private static double changeOfSign(Datum coefficient, double from, double to) {
        double sign = Math.signum(coefficient.value(from, 0));
        double left = from;
        double right = to;
        for (int step = 0; step < 60; step++) {
            double middle = (left + right) / 2;
            if (sign * coefficient.value(middle, 0) > 0) {
                left = middle;
            } else {
                right = middle;
            }
        }
        return left;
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
