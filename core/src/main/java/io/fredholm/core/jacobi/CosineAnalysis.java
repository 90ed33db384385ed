package io.fredholm.core.jacobi;

import io.fredholm.core.compute.LinearOperator;

/**
 * Discrete Fourier coefficients at n Chebyshev nodes of the first kind, for n a power of two: a cosine transform, by
 * Makhoul's reordering and one Fourier transform of length n. There are at most 2n, as p_(2n-j) = -p_j at the nodes.
 */
final class CosineAnalysis implements LinearOperator {
    private final int count;
    private final FourierTransform transform;

    /** The values of sqrt(2 pi) / n times cos(pi j / 2n), for j up to n. */
    private final double[] cosines;

    CosineAnalysis(int n, int count) {
        this.count = count;
        transform = new FourierTransform(n);
        cosines = new double[n + 1];
        for (int j = 0; j <= n; j++) {
            cosines[j] = Math.sqrt(2 * Math.PI) / n * Math.sin(Math.PI * (n - j) / (2 * n));
        }
    }

    @Override
    public double[] apply(double[] values) {
        int n = transform.size();
        double[] real = new double[n];
        double[] imaginary = new double[n];
        for (int k = 0; k < n; k++) {
            real[k % 2 == 0 ? k / 2 : n - 1 - k / 2] = values[n - 1 - k];
        }
        transform.forward(real, imaginary);
        double[] coefficients = new double[count];
        coefficients[0] = real[0] * Math.sqrt(Math.PI) / n;
        for (int j = 1; j < Math.min(n, count); j++) {
            int place = transform.place(j);
            coefficients[j] = Math.fma(real[place], cosines[j], imaginary[place] * cosines[n - j]);
        }
        for (int j = n + 1; j < count; j++) {
            coefficients[j] = -coefficients[2 * n - j];
        }
        return coefficients;
    }
}
