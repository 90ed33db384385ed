package io.fredholm.app.special;

public final class Airy {
    private Airy() {}

    public static double ai(double x) {
        throw new UnsupportedOperationException();
    }
}
