package io.fredholm.core;

/**
 * The weight (1-t)^alpha (1+t)^beta on [-1, 1]. It serves as the weight w of an integral (the paper's rho and sigma),
 * as the weight u of a norm (gamma and delta), and as the weight of a basis of orthonormal polynomials.
 *
 * @param alpha the exponent at the right end, above -1
 * @param beta the exponent at the left end, above -1
 */
public record JacobiWeight(double alpha, double beta) {
    /** The weight 1. */
    public static final JacobiWeight ONE = new JacobiWeight(0, 0);

    /** The weight 1/sqrt(1-t^2) of the Chebyshev polynomials of the first kind. */
    public static final JacobiWeight CHEBYSHEV = new JacobiWeight(-0.5, -0.5);

    /** Refuses a weight that is not integrable. */
    public JacobiWeight {
        if (!(alpha > -1 && beta > -1 && Double.isFinite(alpha + beta))) {
            throw new InvalidInputException("the weight is not integrable: its exponents must be finite and above -1,"
                    + " not " + alpha + " and " + beta);
        }
        // Adding zero turns -0.0 into 0.0, so that equal weights compare as equal.
        alpha += 0.0;
        beta += 0.0;
    }

    /** Returns whether this is one of the four Chebyshev weights, whose exponents are 1/2 or -1/2. */
    public boolean isChebyshev() {
        return Math.abs(alpha) == 0.5 && Math.abs(beta) == 0.5;
    }

    /** Returns toUpper^alpha fromLower^beta, the weight at a point with these distances from the ends. */
    public double value(double toUpper, double fromLower) {
        if (alpha == beta && toUpper * fromLower > 1e-290) {
            return alpha == 0 ? 1 : Math.pow(toUpper * fromLower, alpha);
        }
        return (alpha == 0 ? 1 : Math.pow(toUpper, alpha)) * (beta == 0 ? 1 : Math.pow(fromLower, beta));
    }

    /** Returns the weight at each point, with the interval mapped onto [-1, 1]. */
    public double[] values(Points points, Interval interval) {
        double scale = 2 / interval.length();
        double[] values = new double[points.size()];
        for (int i = 0; i < values.length; i++) {
            values[i] = value(-points.minus(i, interval.upper()) * scale, points.minus(i, interval.lower()) * scale);
        }
        return values;
    }
}
