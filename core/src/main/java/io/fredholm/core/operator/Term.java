package io.fredholm.core.operator;

import io.fredholm.core.Integral;
import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Kernel;
import io.fredholm.core.Points;
import io.fredholm.core.RealFunction;
import io.fredholm.core.Roughness;
import io.fredholm.core.data.Datum;

/**
 * What stands under one integral sign: the kernel, and the density inner(x) w(x) that multiplies it.
 *
 * @param roughness what the kernel declares, asked for once
 */
record Term(
        Interval interval,
        Kernel kernel,
        Roughness roughness,
        Datum inner,
        JacobiWeight weight,
        Integral.Limits limits) {

    static Term of(Integral integral, Interval interval) {
        Kernel kernel = integral.kernel();
        Datum inner = Datum.ofX(integral.inner(), interval);
        return new Term(interval, kernel, kernel.roughness(), inner, integral.weight(), integral.limits());
    }

    /** Returns the term with the kernel replaced by 1, over the whole interval. */
    Term densityAlone() {
        return new Term(interval, Kernel.ONE, Kernel.ONE.roughness(), inner, weight, Integral.Limits.WHOLE);
    }

    /** Returns the term with the density replaced by 1. */
    Term kernelAlone() {
        return new Term(interval, kernel, roughness, Datum.ofX(RealFunction.ONE, interval), JacobiWeight.ONE, limits);
    }

    Term withLimits(Integral.Limits newLimits) {
        return new Term(interval, kernel, roughness, inner, weight, newLimits);
    }

    /** Returns the term with at most this frequency declared, so that quadrature samples its waves and does not follow them. */
    Term withFrequencyUpTo(double most) {
        return roughness.frequency() <= most
                ? this
                : new Term(interval, kernel, roughness.oscillating(most), inner, weight, limits);
    }

    /** Returns the term on a part of its interval. The weight's factors for the ends that it loses join the inner one. */
    Term restrictedTo(Interval part) {
        JacobiWeight kept = new JacobiWeight(
                part.upper() == interval.upper() ? weight.alpha() : 0,
                part.lower() == interval.lower() ? weight.beta() : 0);
        JacobiWeight lost = new JacobiWeight(weight.alpha() - kept.alpha(), weight.beta() - kept.beta());
        Datum factor = Datum.ofX(
                RealFunction.anchored((anchor, offset) -> inner.value(anchor, offset)
                        * lost.value((interval.upper() - anchor) - offset, (anchor - interval.lower()) + offset)),
                part);
        return new Term(part, kernel, roughness, factor, kept, Integral.Limits.WHOLE);
    }

    /** Returns w(x) dx over the same weight and differential on [-1, 1]. */
    double jacobian() {
        return Math.pow(interval.length() / 2, 1 + weight.alpha() + weight.beta());
    }

    /** Returns the term with another factor under the integral sign. */
    Term withInner(RealFunction factor) {
        return new Term(interval, kernel, roughness, Datum.ofX(factor, interval), weight, limits);
    }

    boolean hasDensity() {
        return !inner.isOne() || weight.alpha() != 0 || weight.beta() != 0;
    }

    /** Returns whether every row of the term's matrix is the same. */
    boolean hasRankOne() {
        return !roughness.dependsOnY() && limits == Integral.Limits.WHOLE;
    }

    /** Returns whether the weight or the kernel is known to be singular at this anchor. */
    boolean isSingularAt(double anchor) {
        boolean atLower = anchor == interval.lower();
        double exponent = atLower ? weight.beta() : weight.alpha();
        return (atLower || anchor == interval.upper())
                && (roughness.isRoughAtEnds() || exponent != Math.rint(exponent));
    }

    /** Multiplies each value by the density at the point. */
    void multiplyByDensity(Points points, double[] values) {
        if (weight.alpha() != 0 || weight.beta() != 0) {
            for (int i = 0; i < values.length; i++) {
                values[i] *= weight.value(-points.minus(i, interval.upper()), points.minus(i, interval.lower()));
            }
        }
        if (!inner.isOne()) {
            double[] factors = inner.values(points);
            for (int i = 0; i < values.length; i++) {
                values[i] *= factors[i];
            }
        }
    }

    /** Rounds a point for a kernel, but never onto its anchor, where the kernel may be infinite. */
    static double rounded(double anchor, double offset) {
        double x = anchor + offset;
        return x != anchor || offset == 0 ? x : offset > 0 ? Math.nextUp(x) : Math.nextDown(x);
    }
}
