package io.fredholm.app.special;

/** The two Bessel equations, whose series and recurrences differ in a sign. */
enum BesselKind {
    /** J and Y. */
    ORDINARY(-1),
    /** I and K. */
    MODIFIED(1);

    private final double sign;

    BesselKind(double sign) {
        this.sign = sign;
    }

    double sign() {
        return sign;
    }

    /** Returns the variable of the power series: -x^2/4 or x^2/4. */
    double seriesVariable(double x) {
        return sign * x * x / 4;
    }
}
