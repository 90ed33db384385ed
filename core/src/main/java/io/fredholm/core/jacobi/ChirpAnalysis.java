package io.fredholm.core.jacobi;

import io.fredholm.core.JacobiWeight;
import io.fredholm.core.compute.LinearOperator;
import java.util.Arrays;

/**
 * Discrete Fourier coefficients at any number of nodes of any Chebyshev weight. With h = (alpha+beta+1)/2 and
 * g = alpha/2 + 3/4, node k from the right lies at the angle (k+g) pi / (n+h), and p_j there is a multiple of the
 * cosine of (j+h) times that angle, or of the sine if alpha is 1/2. Bluestein's identity 2xy = x^2 + y^2 - (x-y)^2
 * makes the sum over k a convolution. Its phases are reduced in whole numbers, so they are exact.
 */
final class ChirpAnalysis implements LinearOperator {
    @SuppressWarnings("ArrayRecordComponent") // Private, and never compared or changed.
    private record Phases(double[] real, double[] imaginary) {}

    private final int count;
    private final boolean takesSines;
    private final double firstFactor;
    private final double[] nodeFactors;
    private final FourierTransform transform;
    private final Phases before;
    private final Phases after;
    private final Phases kernel;

    ChirpAnalysis(GaussJacobi rule, int count) {
        this.count = count;
        JacobiWeight weight = rule.weight();
        int n = rule.size();
        int twiceH = (int) (weight.alpha() + weight.beta() + 1);
        int twiceG = (int) (weight.alpha() + 1.5);
        int period = 2 * n + twiceH;
        takesSines = weight.alpha() > 0;
        firstFactor = twiceH == 0 ? Math.sqrt(0.5) : 1;
        transform = new FourierTransform(2 * Integer.highestOneBit(n + count - 1));
        nodeFactors = new double[n];
        for (int k = 0; k < n; k++) {
            nodeFactors[k] = 2 * Math.sqrt(rule.christoffelNumber(n - 1 - k) / period) / transform.size();
        }
        before = chirp(twiceG, n, period);
        after = chirp(twiceH, count, period);
        Phases differences = chirp(twiceH - twiceG - 2 * (n - 1), n + count - 1, period);
        kernel = new Phases(new double[transform.size()], new double[transform.size()]);
        for (int i = 0; i < differences.real.length; i++) {
            int place = Math.floorMod(i - (n - 1), transform.size());
            kernel.real[place] = differences.real[i];
            kernel.imaginary[place] = -differences.imaginary[i];
        }
        transform.forward(kernel.real, kernel.imaginary);
    }

    /** Returns exp(i pi x^2 / period) for x = twiceFirst/2 and the following x at steps of 1. */
    private static Phases chirp(int twiceFirst, int length, int period) {
        Phases chirp = new Phases(new double[length], new double[length]);
        long halfTurn = 4L * period;
        for (int i = 0; i < length; i++) {
            long twiceX = twiceFirst + 2L * i;
            double angle = Math.PI * ((twiceX * twiceX + halfTurn) % (2 * halfTurn) - halfTurn) / halfTurn;
            chirp.real[i] = Math.cos(angle);
            chirp.imaginary[i] = Math.sin(angle);
        }
        return chirp;
    }

    @Override
    public double[] apply(double[] values) {
        double[] real = new double[transform.size()];
        double[] imaginary = new double[transform.size()];
        for (int k = 0; k < nodeFactors.length; k++) {
            real[k] = nodeFactors[k] * values[nodeFactors.length - 1 - k];
        }
        multiply(real, imaginary, before);
        transform.forward(real, imaginary);
        multiply(real, imaginary, kernel);
        transform.backward(real, imaginary);
        multiply(real, imaginary, after);
        double[] coefficients = Arrays.copyOf(takesSines ? imaginary : real, count);
        coefficients[0] *= firstFactor;
        return coefficients;
    }

    private static void multiply(double[] real, double[] imaginary, Phases factors) {
        for (int i = 0; i < factors.real.length; i++) {
            double re = real[i];
            real[i] = Math.fma(re, factors.real[i], -imaginary[i] * factors.imaginary[i]);
            imaginary[i] = Math.fma(re, factors.imaginary[i], imaginary[i] * factors.real[i]);
        }
    }
}
