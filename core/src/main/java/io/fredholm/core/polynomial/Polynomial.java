package io.fredholm.core.polynomial;

import io.fredholm.core.Interval;
import io.fredholm.core.InvalidInputException;
import io.fredholm.core.Points;
import io.fredholm.core.RealFunction;
import io.fredholm.core.compute.Workers;
import io.fredholm.core.jacobi.JacobiPolynomials;

/** A series of orthonormal Jacobi polynomials, mapped onto an interval. */
final class Polynomial implements RealFunction {
    private final JacobiPolynomials basis;
    private final double[] coefficients;
    private final Interval interval;

    Polynomial(JacobiPolynomials basis, double[] coefficients, Interval interval) {
        this.basis = basis;
        this.coefficients = coefficients;
        this.interval = interval;
    }

    @Override
    public double value(double x) {
        return value(x, 0);
    }

    @Override
    public double value(double anchor, double offset) {
        return values(Points.anchored(new double[] {anchor}, new double[] {offset}))[0];
    }

    @Override
    public double[] values(Points points) {
        for (int i = 0; i < points.size(); i++) {
            if (!interval.contains(points.get(i))) {
                throw new InvalidInputException("the point " + points.get(i) + " lies outside the interval ["
                        + interval.lower() + ", " + interval.upper() + "]");
            }
        }
        return basis.series(coefficients.length, points, interval, Workers.of(1))
                .apply(coefficients);
    }
}
