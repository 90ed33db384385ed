package io.fredholm.methods.lagrange;

import io.fredholm.core.JacobiWeight;
import io.fredholm.core.polynomial.FilteredProjection;
import java.util.Arrays;

/** The Lagrange operator L_n: interpolation by a polynomial of degree below n at the zeros of a Jacobi polynomial. */
public final class LagrangeOperator {
    private LagrangeOperator() {}

    /** Returns L_n at the nodes of the weight. */
    public static FilteredProjection of(JacobiWeight weight, int n) {
        return FilteredProjection.of(weight, n, LagrangeOperator::ones);
    }

    private static double[] ones(int n) {
        double[] factors = new double[n];
        Arrays.fill(factors, 1);
        return factors;
    }
}
