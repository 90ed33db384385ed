package io.fredholm.core.quadrature;

import io.fredholm.core.Interval;
import io.fredholm.core.RealFunction;
import io.fredholm.core.adaptive.AdaptiveRule;
import java.util.ArrayList;
import java.util.List;
import java.util.TreeSet;

/**
 * The integral of a function, by adaptive quadrature.
 *
 * @param value the integral
 * @param errorEstimate its absolute error; infinite if the integral seems to diverge or the function is undefined
 */
public record Quadrature(double value, double errorEstimate) {
    private static final int MAX_PIECES = 1 << 12;

    /**
     * Integrates a function that may have an integrable singularity at the ends and at the breaks.
     *
     * @param function the integrand; it is given each point as an offset from the nearest end or break
     * @param interval the limits
     * @param breaks points at which it may be rough; those outside the interval are ignored
     * @param tolerance the accuracy to aim at, relative to the integral of the absolute value
     */
    public static Quadrature of(RealFunction function, Interval interval, List<Double> breaks, double tolerance) {
        TreeSet<Double> sorted = new TreeSet<>(List.of(interval.lower(), interval.upper()));
        for (double point : breaks) {
            if (interval.lower() < point && point < interval.upper()) {
                sorted.add(point + 0.0);
            }
        }
        List<Double> anchors = new ArrayList<>(sorted);
        AnchoredSum sum = new AnchoredSum(function);
        AdaptiveRule rule = new AdaptiveRule(sum, interval.length(), 0, MAX_PIECES);
        // A loose pass finds the size that the tolerance is relative to, even if all of it lies in a peak at an anchor.
        rule.setTolerance(Double.MAX_VALUE);
        sweep(rule, sum, anchors);
        double allowed = Math.max(tolerance, 1e-15) * rule.absoluteIntegral();
        if (allowed < Double.POSITIVE_INFINITY) {
            rule.reset();
            sum.clear();
            // At a kink that is not announced, the error of a piece can be 50 times what its samples suggest.
            rule.setTolerance(allowed / 300);
            sweep(rule, sum, anchors);
        }
        double error = rule.error() + allowed;
        return new Quadrature(sum.value(), Double.isNaN(error + sum.value()) ? Double.POSITIVE_INFINITY : error);
    }

    private static void sweep(AdaptiveRule rule, AnchoredSum sum, List<Double> anchors) {
        for (int i = 1; i < anchors.size(); i++) {
            double half = (anchors.get(i) - anchors.get(i - 1)) / 2;
            sum.measureFrom(anchors.get(i - 1), 1);
            rule.integrate(0, half, true, 0);
            sum.measureFrom(anchors.get(i), -1);
            rule.integrate(0, half, true, 0);
        }
    }
}
