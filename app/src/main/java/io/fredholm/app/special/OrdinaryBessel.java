package io.fredholm.app.special;

import static io.fredholm.app.special.BesselKind.ORDINARY;

/** Chooses the algorithm for J and Y, for orders from 0 on and x from 0 to infinity. */
final class OrdinaryBessel {
    private static final HankelFit[] FITS = {new HankelFit("0"), new HankelFit("1")};

    private OrdinaryBessel() {}

    static double j(double order, double x) {
        if (x == Double.POSITIVE_INFINITY) {
            return 0;
        }
        if (order == 0 || order == 1) {
            int n = (int) order;
            return x < TailFit.START ? LowOrderSeries.of(n).regular(ORDINARY, x) : FITS[n].j(x);
        }
        if (x < AscendingSeries.END) {
            return AscendingSeries.regular(ORDINARY, order, x);
        }
        if (order > x) {
            return jFromWronskian(order, x);
        }
        double m = order - Math.rint(order);
        AdjacentOrders start = m == 0
                ? new AdjacentOrders(j(0, x), j(1, x))
                : ConfluentRecurrence.hankel(m, x).j();
        return start.raised(ORDINARY, m, order, x).value();
    }

    static double y(double order, double x) {
        if (x == 0) {
            return Double.NEGATIVE_INFINITY;
        }
        if (x == Double.POSITIVE_INFINITY) {
            return 0;
        }
        if (order == 0 || order == 1) {
            int n = (int) order;
            return x < TailFit.START ? LowOrderSeries.of(n).singular(ORDINARY, x) : FITS[n].y(x);
        }
        return adjacentY(order, x).value();
    }

    /** Solves J_(v+1) Y_v - J_v Y_(v+1) = 2/(pi x). The ratio settles within some multiples of x^(1/3) orders. */
    private static double jFromWronskian(double order, double x) {
        AdjacentOrders y = adjacentY(order, x);
        if (Double.isInfinite(y.next())) {
            return 0;
        }
        double ratio = AdjacentOrders.regularRatio(ORDINARY, order, x, 8 + (int) (8 * Math.cbrt(x)));
        return 2 / (Math.PI * x) / (ratio * y.value() - y.next());
    }

    private static AdjacentOrders adjacentY(double order, double x) {
        double m = order - Math.rint(order);
        AdjacentOrders start;
        if (m == 0) {
            start = new AdjacentOrders(y(0, x), y(1, x));
        } else if (x < TemmeSeries.END) {
            start = TemmeSeries.singular(ORDINARY, m, x);
        } else {
            start = ConfluentRecurrence.hankel(m, x).y();
        }
        return start.raised(ORDINARY, m, order, x);
    }
}
