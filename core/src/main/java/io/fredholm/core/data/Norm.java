package io.fredholm.core.data;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Points;
import io.fredholm.core.linear.Vectors;
import java.util.ArrayList;
import java.util.List;

/**
 * The weight of the maximum norm: the Jacobi weight u, times a factor for each point inside the interval at which the
 * data are unbounded. That factor is 1 farther away than a hundredth of the interval.
 *
 * @param interval the interval
 * @param space the weight u
 * @param poles the inner points
 */
public record Norm(Interval interval, JacobiWeight space, List<Pole> poles) {
    private static final double POLE_REACH = 0.01;

    /**
     * An inner point at which the weight vanishes.
     *
     * @param point where
     * @param exponent how fast
     */
    public record Pole(double point, double exponent) {}

    /** Returns the norm with a pole at each of the breaks where one of the functions is unbounded. */
    public static Norm of(Interval interval, JacobiWeight space, List<Datum> functions, List<Double> breaks) {
        List<Pole> poles = new ArrayList<>();
        for (double point : breaks) {
            BlowUp blowUp = BlowUp.NONE;
            for (Datum function : functions) {
                blowUp = blowUp.max(BlowUp.of(function, point, 1, interval))
                        .max(BlowUp.of(function, point, -1, interval));
            }
            if (blowUp.exponent() > 0) {
                poles.add(new Pole(point, blowUp.weightExponent()));
            }
        }
        return new Norm(interval, space, List.copyOf(poles));
    }

    /** Returns the weight at each point. */
    public double[] weights(Points points) {
        double[] weights = space.values(points, interval);
        for (Pole pole : poles) {
            for (int i = 0; i < weights.length; i++) {
                double nearness = Math.abs(points.minus(i, pole.point)) / (POLE_REACH * interval.length());
                weights[i] *= nearness < 1 ? Math.pow(nearness, pole.exponent) : 1;
            }
        }
        return weights;
    }

    /** Returns the largest |weight * value|, leaving out points of weight 0; NaN counts as infinite. */
    public static double max(double[] weights, double[] values) {
        double max = 0;
        for (int i = 0; i < values.length; i++) {
            if (weights[i] > 0) {
                max = Math.max(max, Math.abs(weights[i] * values[i]));
            }
        }
        return Double.isNaN(max) ? Double.POSITIVE_INFINITY : max;
    }

    /** Returns the weighted maximum of the difference. */
    public static double distance(double[] weights, double[] first, double[] second) {
        return max(weights, Vectors.difference(first, second));
    }
}
