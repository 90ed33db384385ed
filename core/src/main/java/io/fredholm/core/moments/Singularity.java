package io.fredholm.core.moments;

/**
 * A kernel K(|x-y|) that scales like a power or a logarithm: d K'(d) = exponent K(d) + logCoefficient, where at least
 * one of the two numbers is 0. {@link SingularMoments} derives all its moments from that equation and one integral.
 */
public interface Singularity {
    /** Returns mu for d^mu, above -1 and at most {@link SingularMoments#MAX_EXPONENT}; 0 for a logarithm. */
    double exponent();

    /** Returns c for c log(d); 0 for a power. */
    double logCoefficient();

    /**
     * Returns int_0^1 K(length t) t^p (1-t)^q dt to full accuracy, or infinity if it diverges at 0.
     *
     * @param length a positive distance, in the units of the kernel
     * @param p an exponent above -1
     * @param q an exponent above -1
     */
    double betaIntegral(double length, double p, double q);
}
