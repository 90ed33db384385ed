package io.fredholm.app.special;

import static io.fredholm.app.special.BesselKind.MODIFIED;

/** Chooses the algorithm for I and K, for orders from 0 to {@link Bessel#MAX_ORDER} and x from 0 to infinity. */
final class ModifiedBessel {
    /** Past this argument I overflows and K underflows at every allowed order. */
    private static final double LAST_ARGUMENT = 1300;

    /** The recurrence starts from no less than about exp(-600), so that it does not start from an underflow. */
    private static final double GREATEST_DECAY = 600;

    private static final TailFit[] I_FITS = {new TailFit("i-0"), new TailFit("i-1")};
    private static final TailFit[] K_FITS = {new TailFit("k-0"), new TailFit("k-1")};

    private ModifiedBessel() {}

    static double i(double order, double x) {
        if (x > LAST_ARGUMENT) {
            return Double.POSITIVE_INFINITY;
        }
        if (order == 0 || order == 1) {
            return lowOrderI((int) order, x);
        }
        return x < AscendingSeries.END ? AscendingSeries.regular(MODIFIED, order, x) : iFromWronskian(order, x);
    }

    static double k(double order, double x) {
        if (x == 0) {
            return Double.POSITIVE_INFINITY;
        }
        if (x > LAST_ARGUMENT) {
            return 0;
        }
        if (order == 0 || order == 1) {
            return lowOrderK((int) order, x, x);
        }
        double withheld = withheldDecay(x);
        return adjacentK(order, x, x - withheld).value() * Math.exp(-withheld);
    }

    private static double withheldDecay(double x) {
        return Math.max(0, x - GREATEST_DECAY);
    }

    private static double lowOrderI(int order, double x) {
        if (x < TailFit.START) {
            return LowOrderSeries.of(order).regular(MODIFIED, x);
        }
        double root = Math.exp(x / 2);
        return I_FITS[order].at(x) / Math.sqrt(x) * root * root;
    }

    /** Solves I_v K_(v+1) + I_(v+1) K_v = 1/x. The ratio settles within some multiples of sqrt(x) orders. */
    private static double iFromWronskian(double order, double x) {
        double withheld = withheldDecay(x);
        AdjacentOrders k = adjacentK(order, x, x - withheld);
        double ratio = AdjacentOrders.regularRatio(MODIFIED, order, x, 8 + (int) (6.5 * Math.sqrt(x)));
        return Math.exp(withheld) / x / (k.next() + ratio * k.value());
    }

    /** Returns K times exp(x - decay), where decay = x unless x is large. */
    private static double lowOrderK(int order, double x, double decay) {
        return x < TailFit.START
                ? LowOrderSeries.of(order).singular(MODIFIED, x)
                : K_FITS[order].at(x) / Math.sqrt(x) * Math.exp(-decay);
    }

    /** Returns the pair of K, scaled as by {@link #lowOrderK}. */
    private static AdjacentOrders adjacentK(double order, double x, double decay) {
        double m = order - Math.rint(order);
        AdjacentOrders start;
        if (m == 0) {
            start = new AdjacentOrders(lowOrderK(0, x, decay), lowOrderK(1, x, decay));
        } else if (x < TemmeSeries.END) {
            start = TemmeSeries.singular(MODIFIED, m, x);
        } else {
            start = ConfluentRecurrence.k(m, x, Math.exp(-decay));
        }
        return start.raised(MODIFIED, m, order, x);
    }
}
