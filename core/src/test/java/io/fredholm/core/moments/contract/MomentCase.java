package io.fredholm.core.moments.contract;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Kernel;
import io.fredholm.core.Points;
import io.fredholm.core.compute.Workers;
import io.fredholm.core.jacobi.JacobiPolynomials;
import io.fredholm.core.spi.MomentProvider;
import io.fredholm.core.spi.MomentRequest;

/** A family of moments, computed by a provider or by a tanh-sinh rule that shares nothing with it. */
public record MomentCase(Kernel kernel, JacobiWeight weight, JacobiWeight basis, Interval interval) {
    private static final double STEP = 1.0 / 128;

    /** The outermost nodes then lie about 1e-275 from the ends. */
    private static final int STEPS = 6 * 128;

    public MomentCase(Kernel kernel, JacobiWeight weight, JacobiWeight basis) {
        this(kernel, weight, basis, Interval.REFERENCE);
    }

    /** Returns the provider's M_k at each target. */
    public double[] moment(MomentProvider provider, int k, Points targets) {
        double[] unit = new double[k + 1];
        unit[k] = 1;
        return sum(provider, unit, targets, 1);
    }

    /** Returns the provider's sum of c_k M_k at each target. */
    public double[] sum(MomentProvider provider, double[] coefficients, Points targets, int threads) {
        return provider.moments(new MomentRequest(
                        kernel, weight, interval, basis, coefficients.length, targets, Workers.of(threads)))
                .apply(coefficients);
    }

    /** Returns the sum of c_k M_k at the image of t in (-1, 1), and the like integral of the absolute value. */
    double[] byQuadrature(double[] coefficients, double t) {
        double[] sums = new double[2];
        for (int side = -1; side <= 1; side += 2) {
            double length = 1 - side * t;
            for (int j = -STEPS; j <= STEPS; j++) {
                double growth = Math.exp(Math.PI * Math.sinh(j * STEP));
                double fromTarget = length / (1 + 1 / growth);
                double toEnd = length / (1 + growth);
                double toOtherEnd = 1 + side * t + fromTarget;
                double x = t + side * fromTarget;
                double term = STEP * Math.PI * Math.cosh(j * STEP) * (fromTarget * toEnd / length);
                term *= side > 0 ? weight.value(toEnd, toOtherEnd) : weight.value(toOtherEnd, toEnd);
                term *= kernel.value(image(x), image(t), side * fromTarget * interval.length() / 2);
                term *= series(basis, coefficients, x);
                sums[0] += term;
                sums[1] += Math.abs(term);
            }
        }
        return sums;
    }

    /** Returns the point of the interval that t in [-1, 1] is mapped to. */
    double image(double t) {
        return interval.lower() + (1 + t) * interval.length() / 2;
    }

    /** Returns sum_k c_k p_k(t), by the usual recurrence. */
    public static double series(JacobiWeight basis, double[] coefficients, double t) {
        JacobiPolynomials polynomials = JacobiPolynomials.of(basis);
        double previous = 0;
        double current = polynomials.constant();
        double sum = 0;
        for (int k = 0; k < coefficients.length; k++) {
            sum += coefficients[k] * current;
            double next = (t - polynomials.diagonal(k)) * current - polynomials.offDiagonal(k) * previous;
            previous = current;
            current = next / polynomials.offDiagonal(k + 1);
        }
        return sum;
    }
}
