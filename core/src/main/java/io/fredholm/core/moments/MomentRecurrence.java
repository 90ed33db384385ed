package io.fredholm.core.moments;

import io.fredholm.core.JacobiWeight;
import io.fredholm.core.jacobi.JacobiPolynomials;

/**
 * The recurrence of {@link EndCoefficients} for z_k = M_k / p_k(1), run for a block of targets y = 1 - u at once. With
 * e_k = ahead_k (z_k - z_(k+1)), a step from k = 2 on is
 *
 * <pre>e_k = carry_k e_(k-1) + u z_k,    z_(k+1) = z_k + gain_k e_k.</pre>
 *
 * <p>That is no more work than the usual form, which near the end would magnify rounding by k^2.
 */
final class MomentRecurrence {
    /** The moments that come from the starting values alone. */
    private static final int FIRST = 2;

    /** The steps in one pass over a block. The JIT does not vectorise a loop with more. */
    private static final int STEPS = 4;

    /** What the recurrence starts from at each target of a block. */
    static final class Start {
        final double[] u;
        final double[] z0;
        final double[] z1;
        final double[] z2;
        final double[] e1;

        private Start(double[] distances) {
            u = distances;
            z0 = new double[u.length];
            z1 = new double[u.length];
            z2 = new double[u.length];
            e1 = new double[u.length];
        }
    }

    private final EndCoefficients coefficients;
    private final double[] carry;
    private final double[] gain;
    private final double[] valuesAtEnd;

    /** Prepares at least count moments of |x-y|^mu, or of a logarithm for mu = 0. */
    MomentRecurrence(JacobiWeight weight, double mu, int count) {
        coefficients = new EndCoefficients(weight, mu);
        int padded = FIRST + Math.max(0, count - FIRST + STEPS - 1) / STEPS * STEPS;
        carry = new double[padded];
        gain = new double[padded];
        valuesAtEnd = new double[padded];
        EndCoefficients polynomials = EndCoefficients.ofPolynomials(weight);
        valuesAtEnd[0] = JacobiPolynomials.of(weight).constant();
        gain[0] = -1 / coefficients.ahead(0);
        for (int k = 1; k < padded; k++) {
            gain[k] = -1 / coefficients.ahead(k);
            carry[k] = -gain[k - 1] * coefficients.behind(k);
            valuesAtEnd[k] = valuesAtEnd[k - 1] * Math.sqrt(polynomials.ahead(k - 1) / polynomials.behind(k));
        }
    }

    /**
     * Takes the first two steps. A logarithm is the derivative of a power at mu = 0, where every moment but the first
     * vanishes; so its recurrence is that of mu = 0, with one more term at k = 1.
     */
    Start start(StartingMoments integrals, double[] distances) {
        double r = coefficients.sumPlusTwo();
        double forcing = integrals.source() * 2 * (coefficients.weight().beta() + 1) / (r * (r + 1));
        Start start = new Start(distances);
        for (int i = 0; i < distances.length; i++) {
            double u = distances[i];
            StartingMoments.Pair pair = integrals.at(u);
            double e0 = u * pair.plain() - pair.centred();
            start.z0[i] = pair.plain();
            start.z1[i] = start.z0[i] + gain[0] * e0;
            start.e1[i] = carry[1] * e0 + u * start.z1[i] - forcing;
            start.z2[i] = start.z1[i] + gain[1] * start.e1[i];
        }
        return start;
    }

    /** Returns the factors of z_k, given those of M_k. */
    double[] terms(double[] series) {
        double[] terms = new double[valuesAtEnd.length];
        for (int k = 0; k < series.length; k++) {
            terms[k] = series[k] * valuesAtEnd[k];
        }
        return terms;
    }

    /** Sets the sums of terms_k z_k over the even k, and over the odd k, at each target. */
    void sum(double[] terms, Start start, double[] even, double[] odd) {
        for (int i = 0; i < even.length; i++) {
            even[i] = terms[0] * start.z0[i];
            odd[i] = terms[1] * start.z1[i];
        }
        double[] z = start.z2.clone();
        double[] e = start.e1.clone();
        for (int k = FIRST; k < terms.length; k += STEPS) {
            pass(k, terms, start.u, z, e, even, odd);
        }
    }

    /** The loop has separate arrays, all indexed alike, and no division, so that the JIT vectorises it. */
    private void pass(
            int k, double[] terms, double[] distances, double[] zs, double[] es, double[] even, double[] odd) {
        double c0 = carry[k], c1 = carry[k + 1], c2 = carry[k + 2], c3 = carry[k + 3];
        double g0 = gain[k], g1 = gain[k + 1], g2 = gain[k + 2], g3 = gain[k + 3];
        double t0 = terms[k], t1 = terms[k + 1], t2 = terms[k + 2], t3 = terms[k + 3];
        for (int i = 0; i < distances.length; i++) {
            double u = distances[i];
            double z0 = zs[i];
            double e0 = Math.fma(u, z0, c0 * es[i]);
            double z1 = Math.fma(g0, e0, z0);
            double e1 = Math.fma(u, z1, c1 * e0);
            double z2 = Math.fma(g1, e1, z1);
            double e2 = Math.fma(u, z2, c2 * e1);
            double z3 = Math.fma(g2, e2, z2);
            double e3 = Math.fma(u, z3, c3 * e2);
            double evenSum = Math.fma(t2, z2, Math.fma(t0, z0, even[i]));
            double oddSum = Math.fma(t3, z3, Math.fma(t1, z1, odd[i]));
            even[i] = evenSum;
            odd[i] = oddSum;
            zs[i] = Math.fma(g3, e3, z3);
            es[i] = e3;
        }
    }
}
