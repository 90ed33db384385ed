package io.fredholm.core.conformance;

import io.fredholm.core.Equation;
import io.fredholm.core.Integral;
import io.fredholm.core.Kernel;
import io.fredholm.core.Points;
import io.fredholm.core.RealFunction;
import io.fredholm.core.Roughness;
import java.util.List;
import java.util.stream.IntStream;

/** An equation whose solution is smooth, of size about 1, and known in closed form. */
record KnownSolution(String label, Equation equation, RealFunction solution) {
    private static final int SAMPLES = 40;

    static List<KnownSolution> all() {
        return List.of(separable(), volterra(), logarithmic(), weaklySingular());
    }

    /** int_1^3 x exp(x-3) dx = 2. */
    private static KnownSolution separable() {
        Integral integral = Integral.of((x, y, difference) -> x * y * y).times(0.02);
        return new KnownSolution(
                "the kernel x y^2 on [1, 3]",
                Equation.on(1, 3).minus(integral).equalTo(y -> Math.exp(y - 3) - 0.04 * y * y),
                y -> Math.exp(y - 3));
    }

    private static KnownSolution volterra() {
        Integral integral = Integral.of(Kernel.ONE).withLimits(Integral.Limits.UP_TO_Y);
        return new KnownSolution(
                "a Volterra equation on [0, 2]",
                Equation.on(0, 2).plus(integral).equalTo(y -> 1),
                y -> Math.exp(-y));
    }

    /** int log|x-y| T_3(x) / sqrt(1-x^2) dx = -pi/3 T_3(y). */
    private static KnownSolution logarithmic() {
        Kernel kernel = Kernel.of((x, y, difference) -> Math.log(Math.abs(difference)), Roughness.logarithmic());
        RealFunction chebyshev = y -> (4 * y * y - 3) * y;
        Integral integral = Integral.of(kernel).withWeight(-0.5, -0.5).times(0.3);
        return new KnownSolution(
                "the kernel log(abs(x-y)) with a Chebyshev weight",
                Equation.on(-1, 1).minus(integral).equalTo(y -> (1 + 0.1 * Math.PI) * chebyshev.value(y)),
                chebyshev);
    }

    /** int_0^1 x / sqrt|x-y| dx = 4/3 y^(3/2) + 2/3 (1+2y) sqrt(1-y). */
    private static KnownSolution weaklySingular() {
        Kernel kernel = Kernel.of((x, y, difference) -> 1 / Math.sqrt(Math.abs(difference)), Roughness.power(-0.5));
        return new KnownSolution(
                "the kernel abs(x-y)^(-1/2) on [0, 1]",
                Equation.on(0, 1)
                        .plus(Integral.of(kernel).times(0.15))
                        .equalTo(y -> y + 0.2 * y * Math.sqrt(y) + 0.1 * (1 + 2 * y) * Math.sqrt(1 - y)),
                y -> y);
    }

    /** Returns equally spaced points, the ends among them. */
    Points samples() {
        return Points.of(IntStream.rangeClosed(0, SAMPLES)
                .mapToDouble(i -> Member.at(equation.interval(), (double) i / SAMPLES))
                .toArray());
    }

    /** Returns the largest error of values at the samples; NaN if one of them is. */
    double error(double[] values) {
        double[] exact = solution.values(samples());
        return IntStream.range(0, exact.length)
                .mapToDouble(i -> Math.abs(values[i] - exact[i]))
                .max()
                .orElseThrow();
    }
}
