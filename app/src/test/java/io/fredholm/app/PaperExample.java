package io.fredholm.app;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sin;
import static java.lang.Math.sqrt;

import io.fredholm.core.Equation;
import io.fredholm.core.Integral;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.RealFunction;
import io.fredholm.core.solver.Solver;
import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.KernelFamily;
import io.fredholm.core.spi.Plugins;
import java.util.Map;

/**
 * One of the paper's eight examples, built through the Java API.
 *
 * @param truth the exact solution, or else the paper's reference: VP with theta = 1/2 and n = 1024
 */
record PaperExample(Equation equation, JacobiWeight space, RealFunction truth) {
    private static final Plugins PLUGINS = Plugins.load();
    private static final double BESSEL_J1_OF_25 = -0.1253502495802899;

    static PaperExample numbered(int number) {
        return switch (number) {
            case 1 ->
                withReference(
                        power(-0.2).withWeight(0.75, 0.75).times(1 / (2 * PI)),
                        y -> exp(cos(2 * y)) + pow(abs(y - 0.6), 2.5),
                        new JacobiWeight(0.7, 0.7),
                        0.75);
            case 2 -> exact(power(-0.5).times(-3.0 / 8), PaperExample::secondRightSide, JacobiWeight.ONE, Math::abs);
            case 3 ->
                exact(
                        power(-0.25).withWeight(0.75, 0.75).times(1.0 / 8),
                        PaperExample::thirdRightSide,
                        new JacobiWeight(0.625, 0.625),
                        y -> y * pow(1 - y * y, 0.25));
            case 4 ->
                withReference(
                        power(2.0 / 3).withWeight(0.5, 0.5).times(0.2),
                        y -> sin(pow(abs(y - 0.5), 3.5)),
                        new JacobiWeight(0.5, 0.5),
                        0.5);
            case 5 ->
                exact(
                        wave("sine", 25).withWeight(-0.5, -0.5).times(1 / PI),
                        y -> y - BESSEL_J1_OF_25,
                        JacobiWeight.ONE,
                        y -> y);
            case 6 ->
                withReference(
                        wave("cosine", 1500).withWeight(2.0 / 3, -2.0 / 3).times(0.02),
                        y -> pow(abs(y - 1.0 / 3), 8.0 / 3),
                        new JacobiWeight(0.75, 0.25),
                        0.5);
            case 7 -> exact(logarithm().times(9.0 / 8), PaperExample::seventhRightSide, JacobiWeight.ONE, y -> y * y);
            case 8 ->
                withReference(
                        logarithm().times(1.0 / 8),
                        y -> pow(1 + y, 0.75) * pow(abs(y), 10.0 / 3),
                        JacobiWeight.ONE,
                        -0.5);
            default -> throw new IllegalArgumentException("there is no example " + number);
        };
    }

    static Integral power(double mu) {
        return integral("power", Map.of("mu", mu));
    }

    static Solver vp(JacobiWeight space, double theta, double exponent) {
        return solver(space).withMethod("vp", Map.of("theta", theta, "alpha", exponent, "beta", exponent));
    }

    static Solver solver(JacobiWeight space) {
        return Solver.create(PLUGINS).withSpace(space.alpha(), space.beta());
    }

    private static PaperExample exact(Integral integral, RealFunction g, JacobiWeight space, RealFunction solution) {
        return new PaperExample(Equation.on(-1, 1).minus(integral).equalTo(g), space, solution);
    }

    private static PaperExample withReference(Integral integral, RealFunction g, JacobiWeight space, double exponent) {
        Equation equation = Equation.on(-1, 1).minus(integral).equalTo(g);
        return new PaperExample(equation, space, vp(space, 0.5, exponent).approximate(equation, 1024));
    }

    private static Integral wave(String family, double omega) {
        return integral(family, Map.of("omega", omega));
    }

    private static Integral logarithm() {
        return integral("logarithmic", Map.of());
    }

    private static Integral integral(String name, Map<String, Double> arguments) {
        KernelFamily family = PLUGINS.family(name);
        return Integral.of(family.create(Arguments.of(name, family.parameters(), arguments)));
    }

    private static double secondRightSide(double y) {
        return abs(y) + (sqrt(1 - y) + sqrt(1 + y) + 2 * y * (sqrt(1 - y) - sqrt(1 + y)) + 4 * pow(abs(y), 1.5)) / 4;
    }

    private static double thirdRightSide(double y) {
        double left = pow(1 + y, 0.75);
        double right = pow(1 - y, 0.75);
        return y * pow(1 - y * y, 0.25)
                + 4.0 / 1155 * ((11 - 12 * y * y) * (left - right) + (16 * y * y * y - 17 * y) * (left + right));
    }

    private static double seventhRightSide(double y) {
        return y * y + (2 + 6 * y * y - 3 * (1 - y * y * y) * log(1 - y) - 3 * (1 + y * y * y) * log(1 + y)) / 8;
    }
}
