package io.fredholm.core.polynomial;

/** The factors by which a projection damps a function's discrete Fourier coefficients. A lambda will do. */
@FunctionalInterface
public interface Filter {
    /**
     * Returns the factors mu_0, mu_1, ... for n nodes: at least one and at most 2n of them. Degrees past the last are
     * left out. The projection reproduces polynomials up to the degree, below n, through which the factors are 1.
     */
    double[] factors(int n);
}
