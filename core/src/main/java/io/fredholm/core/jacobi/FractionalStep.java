package io.fredholm.core.jacobi;

import io.fredholm.core.JacobiWeight;
import io.fredholm.core.compute.LinearOperator;

/**
 * The change of basis from the exponents (alpha, beta) to (gamma, beta), for |alpha - gamma| below 1. Between two
 * diagonal scalings, its entry in row k and column j is T(j-k) H(j+k), where, with (x)_i the rising factorial,
 *
 * <pre>T(i) = (alpha-gamma)_i / i!,    H(i) = (alpha+beta+2)_(i-1) / (gamma+beta+2)_i.</pre>
 *
 * <p>Column 0 stands apart, as H(0) is infinite for alpha + beta = -1.
 */
final class FractionalStep implements LinearOperator {
    private final double[] columnScales;
    private final double[] rowScales;
    private final ToeplitzHankel matrix;

    FractionalStep(JacobiWeight from, double gamma, int count) {
        JacobiWeight to = new JacobiWeight(gamma, from.beta());
        double fromSum = (from.alpha() + 1) + (from.beta() + 1);
        double toSum = (gamma + 1) + (from.beta() + 1);
        double constants =
                JacobiPolynomials.of(from).constant() / JacobiPolynomials.of(to).constant();
        columnScales = scales(from, count);
        rowScales = scales(to, count);
        columnScales[0] = constants;
        for (int j = 1; j < count; j++) {
            columnScales[j] = constants * (2.0 * j - 1 + fromSum) / columnScales[j];
        }
        int span = ToeplitzHankel.span(count);
        double shift = from.alpha() - gamma;
        double[] toeplitz = new double[span];
        toeplitz[0] = 1;
        for (int i = 1; i < span; i++) {
            toeplitz[i] = times(toeplitz[i - 1], (i - 1) + shift, i, shift - 1);
        }
        double[] hankel = new double[2 * span];
        hankel[0] = 1;
        hankel[1] = 1 / toSum;
        for (int i = 2; i < hankel.length; i++) {
            hankel[i] = times(hankel[i - 1], (i - 2) + fromSum, (i - 1) + toSum, shift - 1);
        }
        matrix = new ToeplitzHankel(toeplitz, hankel, count);
    }

    /** Returns the square roots of (2k+alpha+beta+1) (alpha+beta+2)_(k-1) (alpha+1)_k / (k! (beta+1)_k), and 1 at 0. */
    private static double[] scales(JacobiWeight weight, int count) {
        double a = weight.alpha() + 1;
        double b = weight.beta() + 1;
        double[] scales = new double[count];
        scales[0] = 1;
        double product = a / b;
        for (int k = 1; k < count; k++) {
            scales[k] = Math.sqrt((2.0 * k - 1 + (a + b)) * product);
            product = times(product, (k - 1) + (a + b), k + 1, a + b - 2);
            product = times(product, k + a, k + b, a - b);
        }
        return scales;
    }

    /** Returns value times a fraction, from its accurate excess, numerator - denominator, where it is near 1. */
    private static double times(double value, double numerator, double denominator, double excess) {
        return Math.abs(excess) < denominator / 4
                ? Math.fma(value, excess / denominator, value)
                : value * (numerator / denominator);
    }

    @Override
    public double[] apply(double[] coefficients) {
        double[] scaled = new double[columnScales.length];
        for (int j = 0; j < scaled.length; j++) {
            scaled[j] = coefficients[j] * columnScales[j];
        }
        double[] changed = matrix.apply(scaled);
        for (int k = 0; k < changed.length; k++) {
            changed[k] *= rowScales[k];
        }
        return changed;
    }
}
