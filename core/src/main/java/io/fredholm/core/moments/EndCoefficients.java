package io.fredholm.core.moments;

import io.fredholm.core.JacobiWeight;

/**
 * The coefficients of a three-term recurrence written in differences about the end y = 1:
 *
 * <pre>ahead_k (z_(k+1) - z_k) = behind_k (z_k - z_(k-1)) - (1-y) z_k.</pre>
 *
 * <p>For z_k = int |x-y|^mu p_k(x)/p_k(1) w(x) dx it holds from k = 1, where the p_k are orthogonal for w itself. In
 * the limit mu = -1 the kernel is a point mass, and it is the recurrence of p_k(y)/p_k(1), from k = 0.
 */
record EndCoefficients(JacobiWeight weight, double mu) {
    /** Returns the coefficients for the polynomials themselves. */
    static EndCoefficients ofPolynomials(JacobiWeight weight) {
        return new EndCoefficients(weight, -1);
    }

    /** Returns w(-t), whose recurrence about y = 1 is that of w about y = -1. */
    static JacobiWeight mirrored(JacobiWeight weight) {
        return new JacobiWeight(/* alpha= */ weight.beta(), /* beta= */ weight.alpha());
    }

    /** Returns 2(k+rho+1)(k+rho+sigma+mu+2) / ((2k+rho+sigma+1)(2k+rho+sigma+2)); at k = 0, its value for mu = -1. */
    double ahead(int k) {
        double first = 2 * (k + (weight.alpha() + 1)) / (2.0 * k + sumPlusTwo());
        return k == 0 ? first : first * ((k - 1) + sumPlusTwo() + (mu + 1)) / (2.0 * k - 1 + sumPlusTwo());
    }

    /** Returns 2(k-mu-1)(k+sigma) / ((2k+rho+sigma)(2k+rho+sigma+1)), for k from 1. */
    double behind(int k) {
        double degrees = 2.0 * (k - 1) + sumPlusTwo();
        return 2 * ((k - 1) - mu) * (k + weight.beta()) / (degrees * (degrees + 1));
    }

    /** Returns rho + sigma + 2, to full relative accuracy. */
    double sumPlusTwo() {
        return (weight.alpha() + 1) + (weight.beta() + 1);
    }
}
