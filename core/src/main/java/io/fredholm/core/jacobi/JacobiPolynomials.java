package io.fredholm.core.jacobi;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Points;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.compute.Workers;
import org.apache.commons.numbers.gamma.Beta;
import org.apache.commons.numbers.gamma.LogBeta;

/**
 * The polynomials p_k that are orthonormal on [-1, 1] for a Jacobi weight, with positive leading coefficients:
 *
 * <pre>t p_k(t) = b_(k+1) p_(k+1)(t) + a_k p_k(t) + b_k p_(k-1)(t)</pre>
 *
 * <p>Instances are immutable.
 */
public final class JacobiPolynomials {
    /** Up to this sum of exponents neither the power of two nor the beta function leaves the range of doubles. */
    private static final double DIRECT_INTEGRAL_LIMIT = 900;

    private final JacobiWeight weight;

    private JacobiPolynomials(JacobiWeight weight) {
        this.weight = weight;
    }

    /** Returns the polynomials of this weight. */
    public static JacobiPolynomials of(JacobiWeight weight) {
        return new JacobiPolynomials(weight);
    }

    /** Returns the integral of the weight over [-1, 1], which is 2^(alpha+beta+1) B(alpha+1, beta+1). */
    public double weightIntegral() {
        double sum = weight.alpha() + weight.beta();
        if (sum <= DIRECT_INTEGRAL_LIMIT) {
            return Math.pow(2, sum + 1) * Beta.value(weight.alpha() + 1, weight.beta() + 1);
        }
        return Math.exp((sum + 1) * Math.log(2) + LogBeta.value(weight.alpha() + 1, weight.beta() + 1));
    }

    /** Returns the constant p_0. */
    public double constant() {
        return 1 / Math.sqrt(weightIntegral());
    }

    /** Returns the recurrence coefficient a_k, for k from 0. */
    public double diagonal(int k) {
        double difference = weight.beta() - weight.alpha();
        double sumPlusTwo = (weight.alpha() + 1) + (weight.beta() + 1);
        if (k == 0) {
            return difference / sumPlusTwo;
        }
        return difference * (weight.alpha() + weight.beta()) / ((2.0 * (k - 1) + sumPlusTwo) * (2.0 * k + sumPlusTwo));
    }

    /** Returns the recurrence coefficient b_k, for k from 0; b_0 is 0. */
    public double offDiagonal(int k) {
        return k == 0 ? 0 : Math.sqrt(EndRecurrence.growth(weight, k - 1) * EndRecurrence.carry(weight, k)) / 2;
    }

    /**
     * Returns the operator that maps coefficients c_k, for k below count, to sum_k c_k p_k at each point, with the
     * interval mapped onto [-1, 1]. It works from each point's distance to the nearer end, so it loses no accuracy
     * there. It takes time in proportion to count times the number of points, and memory in proportion to their sum.
     */
    public LinearOperator series(int count, Points points, Interval interval, Workers workers) {
        return new SeriesSum(weight, count, points, interval, workers);
    }
}
