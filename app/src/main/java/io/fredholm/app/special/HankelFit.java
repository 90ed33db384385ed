package io.fredholm.app.special;

/** J and Y of one order for finite x from 1 on, from a fit of the slowly varying sqrt(x) exp(-ix) (J + iY). */
final class HankelFit {
    private final TailFit real;
    private final TailFit imaginary;

    HankelFit(String order) {
        real = new TailFit("h-" + order + "-re");
        imaginary = new TailFit("h-" + order + "-im");
    }

    double j(double x) {
        return (real.at(x) * Math.cos(x) - imaginary.at(x) * Math.sin(x)) / Math.sqrt(x);
    }

    double y(double x) {
        return (real.at(x) * Math.sin(x) + imaginary.at(x) * Math.cos(x)) / Math.sqrt(x);
    }
}
