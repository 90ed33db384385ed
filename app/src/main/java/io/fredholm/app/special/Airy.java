package io.fredholm.app.special;

/** The Airy function of the first kind. */
public final class Airy {
    /** The least finite argument. Below it, neighbouring doubles no longer resolve the oscillation. */
    public static final double MIN_ARGUMENT = -1e10;

    /** Just above the size of x at which (2/3) |x|^(3/2) reaches the start of the fits. */
    private static final double SERIES_END = 1.3125;

    private static final double UNDERFLOW = 110;
    private static final double VALUE_AT_ZERO = 0.3550280538878172;
    private static final double SLOPE_AT_ZERO = -0.2588194037928068;
    private static final int TERMS = 9;
    private static final TailFit K_THIRD = new TailFit("k-third");
    private static final HankelFit HANKEL_THIRD = new HankelFit("third");

    private Airy() {}

    /**
     * Returns Ai(x), within 3e-15 of its size or, where it oscillates, of its amplitude. The result is NaN for finite x
     * below {@link #MIN_ARGUMENT}.
     */
    public static double ai(double x) {
        if (x > UNDERFLOW || x == Double.NEGATIVE_INFINITY) {
            return 0;
        }
        if (!(x >= MIN_ARGUMENT)) {
            return Double.NaN;
        }
        return Math.abs(x) < SERIES_END ? maclaurin(x) : fromBessel(x);
    }

    private static double maclaurin(double x) {
        double cube = x * x * x;
        double even = 1;
        double odd = 1;
        for (int k = 3 * TERMS; k > 0; k -= 3) {
            even = 1 + cube / (k * (k - 1)) * even;
            odd = 1 + cube / (k * (k + 1)) * odd;
        }
        return VALUE_AT_ZERO * even + SLOPE_AT_ZERO * x * odd;
    }

    /** Uses the functions of order 1/3 at z = (2/3) |x|^(3/2), and makes up for the rounding of z. */
    private static double fromBessel(double x) {
        double size = Math.abs(x);
        double root = Math.sqrt(size);
        double power = size * root;
        double powerError = Math.fma(size, root, -power) + Math.fma(-root, root, size) * root / 2;
        double z = power / 1.5;
        double zError = (Math.fma(-1.5, z, power) + powerError) / 1.5;
        if (x > 0) {
            return Math.sqrt(size / (3 * z)) / Math.PI * K_THIRD.at(z) * (1 - zError) * Math.exp(-z);
        }
        double angle = Math.PI / 6 + zError;
        return Math.sqrt(size / 3) * (Math.cos(angle) * HANKEL_THIRD.j(z) - Math.sin(angle) * HANKEL_THIRD.y(z));
    }
}
