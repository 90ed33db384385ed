package io.fredholm.core.jacobi;

import io.fredholm.core.JacobiWeight;

/**
 * The recurrence of Jacobi polynomials, factored about the end t = 1. With P_k and Q_k equal to 2^k times the monic
 * polynomials for the exponents (alpha, beta) and (alpha+1, beta), and z = 2(1-t),
 *
 * <pre>Q_k = P_k + carry_k Q_(k-1),    P_(k+1) = growth_k P_k - z Q_k.</pre>
 *
 * <p>Near the end the three-term form magnifies rounding by k^2, while this one keeps it to about sqrt(k). Points with
 * t below 0 use the mirrored weight and p_k(t) = (-1)^k p_k(-t).
 *
 * <p>The loops over points take several steps a pass, and index every array alike so that the JIT vectorises them.
 * It does so only for small bodies: a loop that grows past that becomes several times slower.
 */
final class EndRecurrence {
    /** The steps in one pass over the points. */
    static final int STEPS = 4;

    /** Points whose state fits the first-level cache. */
    static final int BLOCK = 512;

    private final double[] growth;
    private final double[] carry;

    /** Prepares count steps, rounded up to whole passes. */
    EndRecurrence(JacobiWeight weight, int count) {
        growth = new double[padded(count)];
        carry = new double[growth.length];
        for (int k = 0; k < growth.length; k++) {
            growth[k] = growth(weight, k);
            carry[k] = carry(weight, k);
        }
    }

    static int padded(int count) {
        return (count + STEPS - 1) / STEPS * STEPS;
    }

    static JacobiWeight mirrored(JacobiWeight weight) {
        return new JacobiWeight(/* alpha= */ weight.beta(), /* beta= */ weight.alpha());
    }

    /** Returns (-1)^k c_k: from the coefficients of f(t), those of f(-t) for the mirrored weight. */
    static double[] alternated(double[] coefficients) {
        double[] alternated = coefficients.clone();
        for (int k = 1; k < alternated.length; k += 2) {
            alternated[k] = -alternated[k];
        }
        return alternated;
    }

    /** Returns 4(k+alpha+1)(k+alpha+beta+1) / ((2k+alpha+beta+1)(2k+alpha+beta+2)). */
    static double growth(JacobiWeight weight, int k) {
        double a = weight.alpha() + 1;
        double b = weight.beta() + 1;
        if (k == 0) {
            return 4 * a / (a + b);
        }
        double t = (2.0 * k - 1) + (a + b);
        if (isNearOne(weight, k)) {
            return productNearOne((a - b + 1) / t, (a + b - 2) / (t + 1));
        }
        return 4 * (k + a) * ((k - 1) + (a + b)) / (t * (t + 1));
    }

    /** Returns 4k(k+beta) / ((2k+alpha+beta)(2k+alpha+beta+1)). */
    static double carry(JacobiWeight weight, int k) {
        if (k == 0) {
            return 0;
        }
        double a = weight.alpha() + 1;
        double b = weight.beta() + 1;
        double t = 2.0 * (k - 1) + (a + b);
        if (isNearOne(weight, k)) {
            return productNearOne((2 - a - b) / t, (b - a - 1) / (t + 1));
        }
        return 4.0 * k * ((k - 1) + b) / (t * (t + 1));
    }

    private static boolean isNearOne(JacobiWeight weight, int k) {
        return k > 4 + 2 * (Math.abs(weight.alpha()) + Math.abs(weight.beta()));
    }

    /** Returns (1+x)(1+y). A sum k + alpha rounds the same way for many k, and that bias would add up. */
    private static double productNearOne(double x, double y) {
        return 1 + (x + y + x * y);
    }

    /** Returns p_k / P_k for each prepared step, given p_0. */
    double[] norms(double constant) {
        double[] norms = new double[growth.length];
        double norm = constant;
        for (int k = 0; k < norms.length; k++) {
            if (k > 0) {
                double excess = Math.fma(growth[k - 1], carry[k], -1);
                double root = Math.sqrt(growth[k - 1] * carry[k]);
                norm = Math.abs(excess) < 0.5 ? norm - norm * (excess / (root * (1 + root))) : norm / root;
            }
            norms[k] = norm;
        }
        return norms;
    }

    /** Takes P_from and Q_(from-1) at each point to P_to and Q_(to-1). */
    void advance(int from, int to, double[] z, double[] p, double[] q) {
        int k = from;
        for (; k + STEPS <= to; k += STEPS) {
            pass(k, z, p, q);
        }
        for (; k < to; k++) {
            for (int i = 0; i < z.length; i++) {
                q[i] = Math.fma(carry[k], q[i], p[i]);
                p[i] = Math.fma(growth[k], p[i], -z[i] * q[i]);
            }
        }
    }

    private void pass(int k, double[] z, double[] p, double[] q) {
        double c0 = carry[k], c1 = carry[k + 1], c2 = carry[k + 2], c3 = carry[k + 3];
        double g0 = growth[k], g1 = growth[k + 1], g2 = growth[k + 2], g3 = growth[k + 3];
        for (int i = 0; i < z.length; i++) {
            double minusZ = -z[i];
            double p0 = p[i];
            double q0 = Math.fma(c0, q[i], p0);
            double p1 = Math.fma(minusZ, q0, g0 * p0);
            double q1 = Math.fma(c1, q0, p1);
            double p2 = Math.fma(minusZ, q1, g1 * p1);
            double q2 = Math.fma(c2, q1, p2);
            double p3 = Math.fma(minusZ, q2, g2 * p2);
            double q3 = Math.fma(c3, q2, p3);
            p[i] = Math.fma(minusZ, q3, g3 * p3);
            q[i] = q3;
        }
    }

    /** Takes one pass from step k, and adds terms[j] P_j to each point's sum. */
    void passSummingTerms(int k, double[] z, double[] p, double[] q, double[] terms, double[] sums) {
        double c0 = carry[k], c1 = carry[k + 1], c2 = carry[k + 2], c3 = carry[k + 3];
        double g0 = growth[k], g1 = growth[k + 1], g2 = growth[k + 2], g3 = growth[k + 3];
        double t0 = terms[k], t1 = terms[k + 1], t2 = terms[k + 2], t3 = terms[k + 3];
        for (int i = 0; i < z.length; i++) {
            double minusZ = -z[i];
            double p0 = p[i];
            double q0 = Math.fma(c0, q[i], p0);
            double p1 = Math.fma(minusZ, q0, g0 * p0);
            double q1 = Math.fma(c1, q0, p1);
            double p2 = Math.fma(minusZ, q1, g1 * p1);
            double q2 = Math.fma(c2, q1, p2);
            double p3 = Math.fma(minusZ, q2, g2 * p2);
            double q3 = Math.fma(c3, q2, p3);
            sums[i] += Math.fma(t0, p0, Math.fma(t1, p1, Math.fma(t2, p2, t3 * p3)));
            p[i] = Math.fma(minusZ, q3, g3 * p3);
            q[i] = q3;
        }
    }

    /** Takes two steps from step k, and adds factors[j] P_j to first for j = k, and to second for j = k + 1. */
    void twoStepsAdding(int k, double[] z, double[] p, double[] q, double[] factors, double[] first, double[] second) {
        double c0 = carry[k], c1 = carry[k + 1];
        double g0 = growth[k], g1 = growth[k + 1];
        double f0 = factors[k], f1 = factors[k + 1];
        for (int i = 0; i < z.length; i++) {
            double minusZ = -z[i];
            double p0 = p[i];
            double q0 = Math.fma(c0, q[i], p0);
            double p1 = Math.fma(minusZ, q0, g0 * p0);
            double q1 = Math.fma(c1, q0, p1);
            double firstSum = Math.fma(f0, p0, first[i]);
            double secondSum = Math.fma(f1, p1, second[i]);
            first[i] = firstSum;
            second[i] = secondSum;
            p[i] = Math.fma(minusZ, q1, g1 * p1);
            q[i] = q1;
        }
    }
}
