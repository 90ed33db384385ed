package io.fredholm.app.special;

/** The values of one Bessel function at an order and at the next, and the three-term recurrence that moves them. */
record AdjacentOrders(double value, double next) {
    /**
     * Returns the pair at the order {@code to}, a whole number above this pair's order {@code from}. The recurrence is
     * stable for Y and K, and for J while the order is below x. After an overflow the values stay infinite.
     */
    AdjacentOrders raised(BesselKind kind, double from, double to, double x) {
        double lower = value;
        double upper = next;
        for (int k = 1; k <= to - from; k++) {
            double following = Double.isInfinite(upper) ? upper : 2 * (from + k) / x * upper + kind.sign() * lower;
            lower = upper;
            upper = following;
        }
        return new AdjacentOrders(lower, upper);
    }

    /**
     * Returns the ratio of J or I at the next order to that at this one, by running the recurrence downwards from
     * {@code depth} orders higher.
     */
    static double regularRatio(BesselKind kind, double order, double x, int depth) {
        double ratio = 0;
        for (int k = depth; k >= 1; k--) {
            ratio = x / (2 * (order + k) + kind.sign() * x * ratio);
        }
        return ratio;
    }
}
