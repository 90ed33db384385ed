package io.fredholm.core.spi;

import io.fredholm.core.Integral;
import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Points;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.compute.Workers;
import io.fredholm.core.quadrature.Panel;
import java.util.List;

/**
 * An equation as a method sees it, f - K f = g, with the two ways to apply K: to polynomials on the whole interval,
 * and to polynomials on panels. The solver implements this interface; plugins only call it.
 */
public interface Problem {
    /** Returns the range of both variables. */
    Interval interval();

    /** Returns the integrals whose sum is K. */
    List<Integral> integrals();

    /** Returns the weight u of the maximum norm in which errors are measured. */
    JacobiWeight space();

    /** Returns the relative accuracy that the solve aims at. */
    double tolerance();

    /** Returns the threads that a method may use. */
    Workers workers();

    /**
     * Returns the operator that maps coefficients c_k, for k below count, to (K sum_k c_k p_k)(y) at each target y.
     * The p_k are orthonormal on [-1, 1] for the basis weight, and mapped onto the interval.
     */
    LinearOperator moments(JacobiWeight basis, int count, Points targets);

    /**
     * Returns one row for each target y, with one entry for each node of the panels, in order. Its product with the
     * values of a piecewise polynomial at those nodes is (K f)(y), with f zero outside the panels.
     */
    double[][] panelRows(List<Panel> panels, Points targets);

    /**
     * Returns a partition of the interval, in ascending order, that follows the data: it is cut at their kinks and
     * jumps and fine at their peaks. Next to a point where they are singular it stops short of resolving them.
     */
    List<Panel> dataPanels();

    /** Returns the ends and breaks at which the solution is expected to be singular, in ascending order. */
    List<Double> singularPoints();

    /**
     * Returns the values of y, inside the interval, at which a {@link io.fredholm.core.Roughness#lines line} of a
     * kernel passes through one of these x. A narrow kernel carries an error at x to there, and nowhere else.
     */
    Points alongLines(Points xs);
}
