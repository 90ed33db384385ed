package io.fredholm.app.language;

import java.util.List;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** A random formula in t and x, as text and as plain Java arithmetic that owes nothing to the language. */
record RandomFormula(String text, DoubleBinaryOperator plain) {
    private static final double[] CONSTANTS = {1, 2, -1, -2, 0.5, -0.25, 3};
    private static final double[] EXPONENTS = {2, 3, -1, -2, 0.5, -0.5, 0.25, 1.5, -0.3, 0.75};

    private record Function(String name, DoubleUnaryOperator plain) {}

    private static final List<Function> FUNCTIONS = List.of(
            new Function("-", v -> -v),
            new Function("abs", Math::abs),
            new Function("abs", Math::abs),
            new Function("sqrt", Math::sqrt),
            new Function("cbrt", Math::cbrt),
            new Function("exp", Math::exp),
            new Function("log", Math::log),
            new Function("sin", Math::sin),
            new Function("cos", Math::cos),
            new Function("tanh", Math::tanh),
            new Function("atan", Math::atan),
            new Function("sign", Math::signum));

    /** Returns a formula on [lower, upper], rich in the factors that are recognised. */
    static RandomFormula of(Random random, int depth, double lower, double upper) {
        if (depth == 0) {
            return leaf(random, lower, upper);
        }
        RandomFormula a = of(random, depth - 1, lower, upper);
        RandomFormula b = of(random, random.nextInt(depth), lower, upper);
        Function function = FUNCTIONS.get(random.nextInt(FUNCTIONS.size()));
        return switch (random.nextInt(13)) {
            case 0 -> a.with("(%s+%s)", b, Double::sum);
            case 1 -> a.with("(%s-%s)", b, (p, q) -> p - q);
            case 2, 3, 4 -> a.with("(%s*%s)", b, (p, q) -> p * q);
            case 5 -> a.with("(%s/%s)", b, (p, q) -> p / q);
            case 6, 7 -> a.with("(%s^%s)", constant(EXPONENTS[random.nextInt(EXPONENTS.length)]), Math::pow);
            case 8 -> random.nextBoolean() ? a.with("min(%s,%s)", b, Math::min) : a.with("max(%s,%s)", b, Math::max);
            case 9 -> conditional(leaf(random, lower, upper), a, random.nextBoolean() ? b : constant(0));
            default ->
                new RandomFormula(
                        "(" + function.name + "(" + a.text + "))",
                        (t, x) -> function.plain.applyAsDouble(a.value(t, x)));
        };
    }

    private static RandomFormula leaf(Random random, double lower, double upper) {
        double c = CONSTANTS[random.nextInt(CONSTANTS.length)];
        return switch (random.nextInt(13)) {
            case 0 -> new RandomFormula("t", (t, x) -> t);
            case 1 -> new RandomFormula("x", (t, x) -> x);
            case 2 -> new RandomFormula("(t-x)", (t, x) -> t - x);
            case 3 -> new RandomFormula("(x-t)", (t, x) -> x - t);
            case 4 -> new RandomFormula("abs(x-t)", (t, x) -> Math.abs(x - t));
            case 5 -> new RandomFormula("(" + upper + "-t)", (t, x) -> upper - t);
            case 6 -> new RandomFormula("(t-" + lower + ")", (t, x) -> t - lower);
            case 7 -> new RandomFormula("(" + upper * upper + "-t^2)", (t, x) -> upper * upper - t * t);
            case 8 -> new RandomFormula("(t+" + c + "*x)", (t, x) -> t + c * x);
            case 9 -> new RandomFormula("cos(" + 60 * c + "*t+x)", (t, x) -> Math.cos(60 * c * t + x));
            case 10 -> new RandomFormula("(x-" + c + ")", (t, x) -> x - c);
            default -> constant(c);
        };
    }

    private static RandomFormula constant(double c) {
        return new RandomFormula("(" + c + ")", (t, x) -> c);
    }

    private static RandomFormula conditional(RandomFormula test, RandomFormula a, RandomFormula b) {
        return new RandomFormula(
                "if(" + test.text + ">0," + b.text + "," + a.text + ")",
                (t, x) -> (test.value(t, x) > 0 ? b : a).value(t, x));
    }

    private RandomFormula with(String format, RandomFormula other, DoubleBinaryOperator operation) {
        return new RandomFormula(format.formatted(text, other.text), (t, x) -> {
            double p = value(t, x);
            double q = other.value(t, x);
            return Double.isFinite(p) && Double.isFinite(q) ? operation.applyAsDouble(p, q) : Double.NaN;
        });
    }

    double value(double t, double x) {
        return plain.applyAsDouble(t, x);
    }
}
