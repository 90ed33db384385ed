package io.fredholm.app.special;

public final class Bessel {
    private Bessel() {}

    public static double j(double order, double x) {
        throw new UnsupportedOperationException();
    }

    public static double y(double order, double x) {
        throw new UnsupportedOperationException();
    }

    public static double i(double order, double x) {
        throw new UnsupportedOperationException();
    }

    public static double k(double order, double x) {
        throw new UnsupportedOperationException();
    }
}
