package io.fredholm.app.special;

/** Elementary functions in the forms that avoid cancellation. */
final class Elementary {
    static final double EULER = 0.5772156649015329;
    static final double LOG_TWO = 0.6931471805599453;

    private Elementary() {}

    /** Returns sin(pi x), with exact zeros. */
    static double sinPi(double x) {
        double whole = Math.rint(x);
        return minusOneTo(whole) * Math.sin(Math.PI * (x - whole));
    }

    /** Returns cos(pi x), with exact zeros. */
    static double cosPi(double x) {
        double whole = Math.rint(x);
        return minusOneTo(whole) * Math.sin(Math.PI * (0.5 - Math.abs(x - whole)));
    }

    /** Returns (-1)^n, and NaN unless n is whole. */
    static double minusOneTo(double n) {
        return n != Math.rint(n) ? Double.NaN : ((long) n & 1) == 0 ? 1 : -1;
    }

    /** Returns (b^m - 1)/m, which is log b at m = 0, given log b and b^m. */
    static double powerSlope(double m, double logarithm, double power) {
        double exponent = m * logarithm;
        if (Math.abs(exponent) > 1) {
            return (power - 1) / m;
        }
        return exponent == 0 ? logarithm : logarithm * (Math.expm1(exponent) / exponent);
    }

    /** Returns (x/2)^p, also where x/2 would be rounded. */
    static double halfTo(double x, double p) {
        return x > 2 * Double.MIN_NORMAL ? Math.pow(x / 2, p) : Math.pow(x, p) * Math.pow(2, -p);
    }
}
