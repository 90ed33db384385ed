package io.fredholm.core.solver;

import io.fredholm.core.RealFunction;

/**
 * An eigenvalue lambda and an eigenfunction f, with K f = lambda c f. The eigenfunction is scaled so that the integral
 * of |f|^2 is 1, and so that it is real and positive where it is first near its largest size. If that
 * integral diverges, the weighted maximum is about 1. The solver implements
 * this interface.
 */
public interface Eigenpair {
    /** Returns the real part of the eigenvalue. */
    double real();

    /** Returns the imaginary part of the eigenvalue. */
    double imaginary();

    /** Returns the estimate of the eigenvalue's absolute error. */
    double errorEstimate();

    /** Returns the real part of the eigenfunction. */
    RealFunction realPart();

    /** Returns the imaginary part of the eigenfunction, which is zero for a real eigenvalue. */
    RealFunction imaginaryPart();

    /** Returns the estimate of the eigenfunction's distance from the eigenspace, in the weighted maximum norm. */
    double functionErrorEstimate();
}
