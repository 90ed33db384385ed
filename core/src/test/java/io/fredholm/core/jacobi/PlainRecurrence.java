package io.fredholm.core.jacobi;

import io.fredholm.core.JacobiWeight;

/** The textbook three-term recurrence, against which the fast loops are tested. */
final class PlainRecurrence {
    private PlainRecurrence() {}

    /** Returns p_0(t) up to p_(count-1)(t). */
    static double[] values(JacobiWeight weight, int count, double t) {
        JacobiPolynomials polynomials = JacobiPolynomials.of(weight);
        double[] p = new double[count];
        p[0] = polynomials.constant();
        for (int k = 0; k + 1 < count; k++) {
            double behind = k == 0 ? 0 : polynomials.offDiagonal(k) * p[k - 1];
            p[k + 1] = ((t - polynomials.diagonal(k)) * p[k] - behind) / polynomials.offDiagonal(k + 1);
        }
        return p;
    }
}
