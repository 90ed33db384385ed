package io.fredholm.app.special;

import static io.fredholm.app.special.Elementary.cosPi;
import static io.fredholm.app.special.Elementary.minusOneTo;
import static io.fredholm.app.special.Elementary.sinPi;

/**
 * Bessel functions of a real order up to {@link #MAX_ORDER} in size. The result is NaN past that order and where it is
 * not real.
 *
 * <p>The error is below 1e-15 for the orders 0 and 1, and below (1 + |order|/20) 1e-14 for the others. It is relative
 * to the value or, near a zero, to the size of the function around it.
 */
public final class Bessel {
    /** The greatest size of an order. The cost of a value grows with the order. */
    public static final int MAX_ORDER = 1000;

    private Bessel() {}

    /** Returns J, the function of the first kind. A negative x needs a whole order. */
    public static double j(double order, double x) {
        if (isRefused(order, x)) {
            return Double.NaN;
        }
        if (x < 0) {
            return minusOneTo(order) * j(order, -x);
        }
        return order >= 0 ? OrdinaryBessel.j(order, Math.abs(x)) : combine(cosPi(order), sinPi(order), -order, x);
    }

    /** Returns Y, the function of the second kind, for x from 0 on. */
    public static double y(double order, double x) {
        if (isRefused(order, x) || x < 0) {
            return Double.NaN;
        }
        return order >= 0 ? OrdinaryBessel.y(order, x) : combine(-sinPi(order), cosPi(order), -order, x);
    }

    /** Returns I, the modified function of the first kind. A negative x needs a whole order. */
    public static double i(double order, double x) {
        if (isRefused(order, x)) {
            return Double.NaN;
        }
        if (x < 0) {
            return minusOneTo(order) * i(order, -x);
        }
        double value = ModifiedBessel.i(Math.abs(order), Math.abs(x));
        double weight = order >= 0 ? 0 : 2 / Math.PI * sinPi(-order);
        return weight == 0 ? value : value + weight * ModifiedBessel.k(-order, x);
    }

    /** Returns K, the modified function of the second kind, for x from 0 on. */
    public static double k(double order, double x) {
        return isRefused(order, x) || x < 0 ? Double.NaN : ModifiedBessel.k(Math.abs(order), x);
    }

    private static boolean isRefused(double order, double x) {
        return !(Math.abs(order) <= MAX_ORDER) || Double.isNaN(x);
    }

    /** Returns a J + b Y, in which a zero coefficient removes even an infinite function. */
    private static double combine(double a, double b, double order, double x) {
        return (a == 0 ? 0 : a * OrdinaryBessel.j(order, x)) + (b == 0 ? 0 : b * OrdinaryBessel.y(order, x));
    }
}
