package io.fredholm.app.command;

import io.fredholm.core.Interval;
import io.fredholm.core.Points;
import io.fredholm.core.RealFunction;

/** Samples a function for a plot. */
final class Sampling {
    private static final int STEPS = 1000;

    private Sampling() {}

    /** Returns the function at Chebyshev points, which crowd toward the ends, where solutions have their layers. */
    static Answer.Curve curve(String name, RealFunction function, Interval interval) {
        double[] x = new double[STEPS + 1];
        for (int i = 0; i < STEPS; i++) {
            double sine = Math.sin(Math.PI / 2 * i / STEPS);
            x[i] = Math.min(interval.upper(), interval.lower() + interval.length() * sine * sine);
        }
        x[STEPS] = interval.upper();
        return new Answer.Curve(name, x, function.values(Points.of(x)));
    }
}
