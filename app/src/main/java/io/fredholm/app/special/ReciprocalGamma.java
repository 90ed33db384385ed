package io.fredholm.app.special;

/** 1/Gamma(1 + m) for |m| up to 1/2, in a form that keeps its distance from 1 accurate. */
final class ReciprocalGamma {
    private static final Polynomial SLOPE = Polynomial.readTable("reciprocal-gamma")[0];

    private ReciprocalGamma() {}

    /** Returns (1/Gamma(1 + m) - 1)/m, which is Euler's constant at 0. */
    static double slope(double m) {
        return SLOPE.at(2 * m);
    }

    /** Returns 1/Gamma(1 + m). */
    static double ofOnePlus(double m) {
        return 1 + m * slope(m);
    }
}
