package org.example.screened;

import io.fredholm.core.Interval;
import io.fredholm.core.compute.LinearOperator;
import java.util.Arrays;

/**
 * Maps the orthonormal Legendre coefficients of f to those of its integral against a screened kernel with a whole mu,
 * in O(n) time and to near rounding.
 *
 * <p>On [-1, 1], u(s) = int_{-1}^s exp(-c (s-t)) f(t) dt solves (1 + c J) u = J f, where J integrates from -1. In this
 * basis J is tridiagonal: (J f)_k = b_k f_(k-1) - b_(k+1) f_(k+1) with b_k = 1/sqrt(4k^2-1), plus f_0 for k = 0. Each
 * further solve multiplies the kernel (s-t)^j exp(-c (s-t)) by (s-t)/(j+1). For t above s, the b_k change sign.
 */
final class Convolution implements LinearOperator {
    /** The series grows as the square root of the rate; past this one, quadrature does better. */
    static final double MAX_RATE = 1e4;

    private final double halfLength;
    private final double rate;
    private final int power;
    private final double[] b;
    private final double[] pivots;

    Convolution(ScreenedKernel kernel, Interval interval, int count) {
        halfLength = interval.length() / 2;
        rate = kernel.kappa() * halfLength;
        power = (int) kernel.mu();
        // The coefficients of exp(-c (1+s)) fall like exp(-k^2 / (2c)).
        pivots = new double[count + 24 + (int) (10 * Math.sqrt(rate))];
        b = new double[pivots.length + 1];
        Arrays.setAll(b, k -> k == 0 ? 0 : 1 / Math.sqrt(4.0 * k * k - 1));
        pivots[0] = 1 + rate;
        for (int k = 1; k < pivots.length; k++) {
            pivots[k] = 1 + rate * b[k] * rate * b[k] / pivots[k - 1];
        }
    }

    /** Returns the number of coefficients of the result. */
    int length() {
        return pivots.length;
    }

    @Override
    public double[] apply(double[] coefficients) {
        double[] below = Arrays.copyOf(coefficients, length() + 1);
        double[] above = below;
        double scale = 1;
        for (int j = 0; j <= power; j++) {
            below = solve(below, 1);
            above = solve(above, -1);
            scale *= j == 0 ? 1 : j * halfLength;
        }
        double[] sum = new double[length()];
        for (int k = 0; k < sum.length; k++) {
            sum[k] = scale * (below[k] + above[k]);
        }
        return sum;
    }

    /** Both arrays end in a spare zero. */
    private double[] solve(double[] f, int sign) {
        double[] u = new double[f.length];
        u[0] = f[0] - sign * b[1] * f[1];
        for (int k = 1; k < length(); k++) {
            u[k] = sign * (b[k] * (f[k - 1] - rate * u[k - 1] / pivots[k - 1]) - b[k + 1] * f[k + 1]);
        }
        for (int k = length() - 1; k >= 0; k--) {
            u[k] = (u[k] + sign * rate * b[k + 1] * u[k + 1]) / pivots[k];
        }
        return u;
    }
}
