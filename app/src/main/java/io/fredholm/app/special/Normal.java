package io.fredholm.app.special;

public final class Normal {
    private Normal() {}

    public static double pdf(double x) {
        throw new UnsupportedOperationException();
    }

    public static double cdf(double x) {
        throw new UnsupportedOperationException();
    }
}
