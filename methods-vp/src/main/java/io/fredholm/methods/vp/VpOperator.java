package io.fredholm.methods.vp;

import io.fredholm.core.InvalidInputException;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.polynomial.FilteredProjection;

/**
 * The de la Vallée Poussin operator V_n^m. Its filter is 1 up to degree n-m, and falls linearly to 0 at degree n+m. It
 * reproduces polynomials of degree n-m, and interpolates at the nodes of the four Chebyshev weights. With m = 1 it is
 * Lagrange interpolation.
 */
public final class VpOperator {
    private VpOperator() {}

    /** Returns V_n^m at the nodes of the weight, for m from 1 to n. */
    public static FilteredProjection of(JacobiWeight weight, int n, int m) {
        return FilteredProjection.of(weight, n, size -> factors(size, m));
    }

    /** Returns V_n^m with m = ceil(theta n), for theta above 0 and at most 1. */
    public static FilteredProjection withTheta(JacobiWeight weight, int n, double theta) {
        if (!(theta > 0 && theta <= 1)) {
            throw new InvalidInputException("theta must be above 0 and at most 1, not " + theta);
        }
        return FilteredProjection.of(weight, n, size -> factors(size, halfWidth(size, theta)));
    }

    /** Returns ceil(theta n), where a product that only rounding lifts above a whole number counts as that number. */
    static int halfWidth(int n, double theta) {
        double product = theta * n;
        return Math.max(1, (int) Math.ceil(product - 4 * Math.ulp(product)));
    }

    private static double[] factors(int n, int m) {
        if (m < 1 || m > n) {
            throw new InvalidInputException("m must be from 1 to the number of nodes, n = " + n + ", not " + m
                    + "; change m or n, or give theta instead");
        }
        double[] factors = new double[n + m];
        for (int j = 0; j < factors.length; j++) {
            factors[j] = Math.min(1, (n + m - j) / (2.0 * m));
        }
        return factors;
    }
}
