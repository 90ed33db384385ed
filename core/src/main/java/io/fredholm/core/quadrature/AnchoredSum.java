package io.fredholm.core.quadrature;

import io.fredholm.core.Points;
import io.fredholm.core.RealFunction;
import io.fredholm.core.adaptive.Integrand;
import io.fredholm.core.compute.Workers;
import java.util.Arrays;

/** A function seen from one anchor at a time, and the compensated sum of its weighted values. */
final class AnchoredSum implements Integrand {
    private final RealFunction function;
    private double anchor;
    private int direction;
    private double sum;
    private double lost;

    AnchoredSum(RealFunction function) {
        this.function = function;
    }

    void measureFrom(double newAnchor, int newDirection) {
        anchor = newAnchor;
        direction = newDirection;
    }

    void clear() {
        sum = 0;
        lost = 0;
    }

    double value() {
        return Double.isFinite(sum) ? sum + lost : sum;
    }

    @Override
    public void sample(double[] distances, double[] values) {
        Workers.checkInterrupt();
        double[] anchors = new double[distances.length];
        double[] offsets = new double[distances.length];
        Arrays.fill(anchors, anchor);
        Arrays.setAll(offsets, i -> direction * distances[i]);
        System.arraycopy(function.values(Points.anchored(anchors, offsets)), 0, values, 0, values.length);
    }

    @Override
    public void accept(double[] distances, double[] weightedValues, int count) {
        double term = 0;
        for (int i = 0; i < count; i++) {
            term += weightedValues[i];
        }
        double next = sum + term;
        lost += Math.abs(sum) >= Math.abs(term) ? (sum - next) + term : (term - next) + sum;
        sum = next;
    }

    @Override
    public void undefinedAt(double distance) {
        sum = Double.NaN;
    }

    @Override
    public double argumentRounding() {
        return Math.ulp(anchor);
    }
}
