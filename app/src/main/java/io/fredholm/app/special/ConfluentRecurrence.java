package io.fredholm.app.special;

/**
 * Bessel functions at the orders m and m + 1, for |m| up to 1/2 and finite x from 2 on, by Temme's backward recurrence
 * for u_k = U(m + 1/2 + k, 2m + 1, 2z).
 *
 * <p>With a_k = (k - 1/2)^2 - m^2, the ratios r_k = u_k/u_(k-1) satisfy r_k = 1/(2(k + z) - a_(k+1) r_(k+1)). Then
 * K_m(z) = sqrt(pi/(2z)) exp(-z)/S, where S is the sum over k of the products of a_j r_j/j for j up to k, and
 * K_(m+1)/K_m = 1 + (m + 1/2 - a_1 r_1)/z. J and Y are the parts of the Hankel function, which is K at z = -ix.
 */
final class ConfluentRecurrence {
    private final double sumRe;
    private final double sumIm;

    /** The parts of m + 1/2 - a_1 r_1. */
    private final double excessRe;

    private final double excessIm;

    /** J and Y together. */
    record Hankel(AdjacentOrders j, AdjacentOrders y) {}

    private ConfluentRecurrence(double m, double zRe, double zIm) {
        // The terms fall like exp(-2 Re sqrt(2kz)), and for a half-integer order all but the first vanish.
        int depth = Math.abs(m) == 0.5 ? 0 : 12 + (int) (360 / (2 * zRe - zIm));
        double re = 0; // a_k r_k
        double im = 0;
        double totalRe = 1;
        double totalIm = 0;
        for (int k = depth; k >= 1; k--) {
            double belowRe = k + zRe - re / 2;
            double belowIm = zIm - im / 2;
            double scale = (k - 0.5 - m) * (k - 0.5 + m) / 2 / (belowRe * belowRe + belowIm * belowIm);
            re = scale * belowRe;
            im = -scale * belowIm;
            double productRe = re * totalRe - im * totalIm;
            totalIm = (re * totalIm + im * totalRe) / k;
            totalRe = 1 + productRe / k;
        }
        sumRe = totalRe;
        sumIm = totalIm;
        excessRe = m + 0.5 - re;
        excessIm = -im;
    }

    /** Returns K, with {@code decay} in the place of its factor exp(-x). */
    static AdjacentOrders k(double m, double x, double decay) {
        ConfluentRecurrence at = new ConfluentRecurrence(m, x, 0);
        double value = Math.sqrt(Math.PI / 2 / x) / at.sumRe * decay;
        return new AdjacentOrders(value, value * (1 + at.excessRe / x));
    }

    /** Returns J + iY = sqrt(2/(pi x)) exp(i (x - m pi/2 - pi/4))/S, and -i K_(m+1)/K_m times that. */
    static Hankel hankel(double m, double x) {
        ConfluentRecurrence at = new ConfluentRecurrence(m, 0, -x);
        double modulus = Math.sqrt(2 / Math.PI / (at.sumRe * at.sumRe + at.sumIm * at.sumIm)) / Math.sqrt(x);
        double lag = (m + 0.5) * Math.PI / 2 + Math.atan(at.sumIm / at.sumRe);
        double re = modulus * Math.cos(lag);
        double im = -modulus * Math.sin(lag);
        double cos = Math.cos(x);
        double sin = Math.sin(x);
        double j = re * cos - im * sin;
        double y = re * sin + im * cos;
        double stepRe = at.excessRe / x;
        double stepIm = at.excessIm / x - 1;
        return new Hankel(
                new AdjacentOrders(j, stepRe * j - stepIm * y), new AdjacentOrders(y, stepRe * y + stepIm * j));
    }
}
