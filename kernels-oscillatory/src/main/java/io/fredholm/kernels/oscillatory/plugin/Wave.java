package io.fredholm.kernels.oscillatory.plugin;

import io.fredholm.core.Interval;
import io.fredholm.core.InvalidInputException;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.jacobi.GaussJacobi;
import org.apache.commons.numbers.gamma.Gamma;
import org.hipparchus.complex.Complex;

/**
 * The wave exp(i omega x(t)), with t in [-1, 1] mapped onto an interval, and its integrals against a weight. The
 * phases at the ends come from exact products, so rounding does not grow with omega or with the interval's offset.
 *
 * @param omega the angular frequency in x, at least 0
 * @param interval the range of x
 */
record Wave(double omega, Interval interval) {
    /** From this frequency in t on, the terms of the asymptotic series fall below rounding before they turn to grow. */
    static final double ASYMPTOTIC_FREQUENCY = 22;

    /** The rule is exact to degree 63, and below that frequency the wave is a polynomial of degree 56 to rounding. */
    private static final int GAUSS_NODES = 32;

    private static final int ASYMPTOTIC_TERMS = 2 * (int) ASYMPTOTIC_FREQUENCY;

    Wave {
        if (!Double.isFinite(omega * Math.max(Math.abs(interval.lower()), Math.abs(interval.upper())))) {
            throw new InvalidInputException(
                    "omega*x overflows on the interval for a frequency of " + omega + "; use a smaller one");
        }
    }

    /** Returns the angular frequency in t. */
    double frequency() {
        return omega * (interval.length() / 2);
    }

    /** Returns the integral of the wave times the weight, for exponents below 2. */
    Complex integral(JacobiWeight weight) {
        if (frequency() < ASYMPTOTIC_FREQUENCY) {
            return byGaussRule(weight);
        }
        Complex lower = phase(interval.lower()).multiply(fromEnd(weight.beta(), weight.alpha()));
        Complex upper = phase(interval.upper())
                .multiply(fromEnd(weight.alpha(), weight.beta()).conjugate());
        return lower.add(upper);
    }

    private Complex byGaussRule(JacobiWeight weight) {
        GaussJacobi rule = GaussJacobi.of(weight, GAUSS_NODES);
        Complex sum = Complex.ZERO;
        for (int i = 0; i < rule.size(); i++) {
            sum = sum.add(unit(frequency() * rule.node(i)).multiply(rule.christoffelNumber(i)));
        }
        return sum.multiply(phase(interval.lower() / 2).multiply(phase(interval.upper() / 2)));
    }

    /**
     * Returns the integral of s^near (2-s)^far exp(i W s) from 0 up the imaginary axis, with W the frequency in t:
     *
     * <pre>2^far Gamma(near+1) (i/W)^(near+1) sum_j (near+1)_j (-far)_j / j! (i/(2W))^j.</pre>
     */
    private Complex fromEnd(double near, double far) {
        Complex sum = Complex.ONE;
        for (int j = ASYMPTOTIC_TERMS; j >= 1; j--) {
            double ratio = (near + j) * (j - 1 - far) / (2 * j) / frequency();
            sum = sum.multiplyPlusI().multiply(ratio).add(1);
        }
        double size = Math.pow(2, far) * Gamma.value(near + 1) * Math.pow(frequency(), -(near + 1));
        return sum.multiply(unit(Math.PI / 2 * (near + 1))).multiply(size);
    }

    /** Returns exp(i omega x), with the product split into its rounded value and the remainder. */
    private Complex phase(double x) {
        double rounded = omega * x;
        return unit(rounded).multiply(unit(Math.fma(omega, x, -rounded)));
    }

    private static Complex unit(double angle) {
        return new Complex(Math.cos(angle), Math.sin(angle));
    }
}
