package io.fredholm.core.quadrature;

import io.fredholm.core.Interval;
import io.fredholm.core.RealFunction;
import java.util.List;

/**
 * The integral of a function, by adaptive quadrature.
 *
 * @param value the integral
 * @param errorEstimate its absolute error; infinite if the integral seems to diverge or the function is undefined
 */
public record Quadrature(double value, double errorEstimate) {
    /**
     * Integrates a function that may have an integrable singularity at the ends and at the breaks.
     *
     * @param function the integrand; it is given each point as an offset from the nearest end or break
     * @param interval the limits
     * @param breaks points at which it may be rough; those outside the interval are ignored
     * @param tolerance the accuracy to aim at, relative to the integral of the absolute value
     */
    public static Quadrature of(RealFunction function, Interval interval, List<Double> breaks, double tolerance) {
        return java.util.Objects.requireNonNull(null, "not built yet");
    }
}
