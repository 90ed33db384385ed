package io.fredholm.core.moments;

import io.fredholm.core.JacobiWeight;
import io.fredholm.core.jacobi.JacobiPolynomials;
import java.util.ArrayList;
import java.util.List;

/**
 * The integrals F = int K w dx and N = int (x-y) K w dx over [-1, 1], for y = 1 - u in [0, 1].
 *
 * <p>Their closed forms are hypergeometric functions that degenerate in just the common cases, such as a whole rho +
 * mu. So they are summed at y = 0 only, and continued from there by their differential equations. With r = rho + sigma
 * + 2, S the integral of w, and d K' = mu K + c, these are
 *
 * <pre>
 * u(2-u) dF/du = (2(rho+mu+1) - (r+2mu) u) F + (r+mu) N + c S (2(sigma+1)/r - u),
 *        dN/du = (mu+1) F + c S.</pre>
 *
 * <p>Each Taylor series covers a quarter of the way that remains to the end, and costs a target one polynomial for
 * each integral. The solutions behave there like 1 and u^(rho+mu+1), and F contains whichever dominates, so the
 * continuation is stable. The error is a few units of rounding, and grows at most like log(1/u). The series are made
 * on demand, so an instance belongs to one thread.
 */
final class StartingMoments {
    /**
     * The two integrals at one target.
     *
     * @param plain F
     * @param centred N
     */
    record Pair(double plain, double centred) {}

    /** Series in u/centre - 1, which lies in [-1/4, 0]. */
    private static final class Expansion {
        final double centre;
        final double[] plain = new double[TAYLOR_TERMS];
        final double[] centred = new double[TAYLOR_TERMS];

        Expansion(double centre) {
            this.centre = centre;
        }

        Pair at(double u) {
            double step = (u - centre) / centre;
            double f = 0;
            double n = 0;
            for (int j = TAYLOR_TERMS - 1; j >= 0; j--) {
                f = Math.fma(f, step, plain[j]);
                n = Math.fma(n, step, centred[j]);
            }
            return new Pair(f, n);
        }
    }

    private static final double SHRINK = 0.75;
    private static final double LOG_SHRINK = Math.log(SHRINK);

    /** Enough for terms that fall like 4^-j, and for the binomial series of the largest exponent. */
    private static final int TAYLOR_TERMS = 32;

    /** Enough for terms that fall like 2^-j. */
    private static final int CENTRE_TERMS = 56;

    private final Singularity kernel;
    private final double halfLength;
    private final double rho;
    private final double sigma;
    private final double source;
    private final List<Expansion> expansions = new ArrayList<>();

    /** Prepares the integrals of K(halfLength |x-y|), for a weight with small exponents. */
    StartingMoments(Singularity kernel, double halfLength, JacobiWeight weight) {
        this.kernel = kernel;
        this.halfLength = halfLength;
        rho = weight.alpha();
        sigma = weight.beta();
        source = kernel.logCoefficient() * JacobiPolynomials.of(weight).weightIntegral();
        double plain = overUpperHalf(0, rho, sigma) + overUpperHalf(0, sigma, rho);
        double centred = overUpperHalf(1, rho, sigma) - overUpperHalf(1, sigma, rho);
        expansions.add(expand(1, new Pair(plain, centred)));
    }

    /** Returns c S. */
    double source() {
        return source;
    }

    /** Returns the integrals at the distance u from the end. A subnormal distance counts as the least normal one. */
    Pair at(double u) {
        if (u <= 0) {
            double scale = Math.pow(2, rho + sigma + 1);
            return new Pair(
                    scale * kernel.betaIntegral(2 * halfLength, rho, sigma),
                    -2 * scale * kernel.betaIntegral(2 * halfLength, rho + 1, sigma));
        }
        double distance = Math.max(u, Double.MIN_NORMAL);
        int level = (int) (Math.log(distance) / LOG_SHRINK);
        while (expansions.size() <= level) {
            Expansion last = expansions.get(expansions.size() - 1);
            double centre = SHRINK * last.centre;
            expansions.add(expand(centre, last.at(centre)));
        }
        return expansions.get(level).at(distance);
    }

    /**
     * Returns int_0^1 K(x) x^p (1-x)^near (1+x)^far dx, for p = 0 or 1. The last factor is expanded in powers of (1-x)/2,
     * and integration by parts takes each beta integral to the next.
     */
    private double overUpperHalf(int p, double near, double far) {
        double mu = kernel.exponent();
        double integral = kernel.betaIntegral(halfLength, p, near);
        double binomial = Math.pow(2, far);
        double sum = 0;
        for (int j = 0; j < CENTRE_TERMS; j++) {
            sum += binomial * integral;
            double q = near + (j + 1);
            double withoutKernel = 1 / (p == 0 ? q + 1 : (q + 1) * (q + 2));
            integral = (q * integral - kernel.logCoefficient() * withoutKernel) / (q + p + (mu + 1));
            binomial *= (j - far) / (2 * (j + 1));
        }
        return sum;
    }

    private Expansion expand(double centre, Pair value) {
        double mu = kernel.exponent();
        double r = (rho + 1) + (sigma + 1);
        double atEnd = 2 * ((1 + Math.min(rho, mu)) + Math.max(rho, mu));
        double slope = (r + 2 * mu) * centre;
        Expansion series = new Expansion(centre);
        double[] f = series.plain;
        double[] n = series.centred;
        f[0] = value.plain;
        n[0] = value.centred;
        for (int j = 0; j + 1 < TAYLOR_TERMS; j++) {
            double forcing = j == 0 ? 2 * (sigma + 1) / r - centre : j == 1 ? -centre : 0;
            double earlier = j == 0 ? 0 : (centre * (j - 1) - slope) * f[j - 1];
            double rest = (r + mu) * n[j] + earlier + source * forcing;
            f[j + 1] = ((atEnd - slope - 2 * (1 - centre) * j) * f[j] + rest) / ((2 - centre) * (j + 1));
            n[j + 1] = centre * ((mu + 1) * f[j] + (j == 0 ? source : 0)) / (j + 1);
        }
        return series;
    }
}
