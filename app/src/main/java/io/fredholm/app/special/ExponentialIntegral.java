package io.fredholm.app.special;

public final class ExponentialIntegral {
    private ExponentialIntegral() {}

    public static double e1(double x) {
        throw new UnsupportedOperationException();
    }

    public static double en(double n, double x) {
        throw new UnsupportedOperationException();
    }
}
