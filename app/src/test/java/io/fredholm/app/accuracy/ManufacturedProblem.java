package io.fredholm.app.accuracy;

import static java.lang.Math.abs;
import static java.lang.Math.cos;
import static java.lang.Math.exp;
import static java.lang.Math.log;
import static java.lang.Math.pow;
import static java.lang.Math.sin;

import io.fredholm.core.Equation;
import io.fredholm.core.Integral;
import io.fredholm.core.Integral.Limits;
import io.fredholm.core.Kernel;
import io.fredholm.core.RealFunction;
import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.KernelFamily;
import io.fredholm.core.spi.Plugins;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** A random equation whose solution is chosen first; the right side follows from it by an independent quadrature. */
final class ManufacturedProblem {
    private static final Plugins PLUGINS = Plugins.load();

    final double lower;
    final double upper;
    /** The point at which the solution may be rough. */
    final double feature;

    final StringBuilder description = new StringBuilder();
    private final SplittableRandom random;
    private final double length;
    private final ToDoubleFunction<Place> solution;
    private final Integral integral;
    private double diagonalExponent;

    ManufacturedProblem(SplittableRandom random) {
        this.random = random;
        double scale = random.nextInt(4) == 0 ? pow(10, random.nextInt(-9, 7)) : 1;
        lower = scale * new double[] {-1, 0, random.nextDouble(-3, 3), 20}[random.nextInt(4)];
        upper = lower + scale * (random.nextBoolean() ? 2 : random.nextDouble(0.5, 3));
        length = upper - lower;
        feature = lower + length * random.nextDouble(0.05, 0.95);
        note("interval", lower, upper);
        solution = randomSolution();
        Integral shape = Integral.of(randomKernel());
        if (random.nextInt(3) == 0) {
            // This bound keeps the operator compact, with a margin.
            double least = -0.75 - diagonalExponent;
            shape = shape.withWeight(random.nextDouble(least, 2), random.nextDouble(least, 2));
            note("weight", shape.weight().alpha(), shape.weight().beta());
        }
        if (random.nextInt(4) == 0) {
            shape = shape.withLimits(random.nextBoolean() ? Limits.UP_TO_Y : Limits.FROM_Y);
            note(shape.limits().name());
        }
        if (random.nextInt(5) == 0) {
            shape = shape.withOuter(y -> 2 + cos(3 * unit(y))).withInner(x -> exp(-unit(x)));
            note("factors");
        }
        double norm = random.nextDouble(-3, 3);
        note("norm", norm);
        integral = shape.times(norm / apply(shape, x -> 1, new Place(lower, 0.6 * length), true));
    }

    private void note(String name, double... values) {
        description
                .append(name)
                .append(Arrays.toString(values).replace("[]", ""))
                .append(' ');
    }

    private double unit(double x) {
        return (x - lower) / length;
    }

    private ToDoubleFunction<Place> randomSolution() {
        double size = random.nextInt(4) == 0 ? pow(10, random.nextInt(-20, 20)) : 1;
        double frequency = random.nextInt(4) == 0 ? random.nextDouble(60) : random.nextDouble(5);
        double exponent = random.nextDouble(0.2, 4);
        double width = pow(10, random.nextDouble(-2.5, -0.5));
        double amplitude = random.nextBoolean() ? 1 : pow(10, random.nextDouble(-9, 0));
        int kind = random.nextInt(7);
        note("solution", kind, size, frequency, exponent, width, amplitude, feature);
        ToDoubleFunction<Place> rough = switch (kind) {
            case 0 -> x -> pow(abs(x.minus(feature)) / length, exponent);
            case 1 -> x -> pow(abs(x.minus(lower)) / length, exponent);
            case 2 -> x -> x.minus(feature) < 0 ? 0 : 1;
            case 3 -> x -> 1 / (1 + pow(x.minus(feature) / (width * length), 2));
            case 4 -> x -> exp(x.minus(upper) / (width * length));
            default -> x -> x.minus(lower) / length;
        };
        return x -> size * (cos(frequency * x.minus(lower) / length + 1) + amplitude * rough.applyAsDouble(x));
    }

    private Kernel randomKernel() {
        double mu = random.nextDouble(-0.8, 1.5);
        double singular = random.nextDouble(-0.75, 0);
        double width = length * pow(10, random.nextDouble(-2.3, 0));
        double omega = random.nextDouble(80) / length;
        int kind = random.nextInt(11);
        note("kernel", kind, mu, singular, width / length, omega * length);
        diagonalExponent = kind <= 1 ? Math.min(0, mu) : kind == 4 || kind == 5 ? singular : 0;
        return switch (kind) {
            case 0, 1 -> family("power", Map.of("mu", mu));
            case 2 -> family("logarithmic", Map.of());
            case 3 -> family("cosine", Map.of("omega", omega));
            case 4 -> (x, y, d) -> exp(unit(x) * unit(y)) * pow(abs(d) / length, singular);
            case 5 ->
                (x, y, d) -> sin(unit(x) + 2 * unit(y)) * log(abs(d) / length) + pow(abs(d) / length, singular / 2);
            case 6 -> (x, y, d) -> 1 / (1 + pow(d / width, 2));
            case 7 -> (x, y, d) -> exp(-abs(d) / width);
            case 8 -> (x, y, d) -> cos(omega * d / 2 + unit(y));
            case 9 -> (x, y, d) -> d < 0 ? exp(d / length) : unit(x) * unit(y);
            default -> (x, y, d) -> 1 / (1.2 + unit(x) * unit(y) - unit(y));
        };
    }

    private static Kernel family(String name, Map<String, Double> values) {
        KernelFamily family = PLUGINS.family(name);
        return family.create(Arguments.of(name, family.parameters(), values));
    }

    double solution(double y) {
        return solution.applyAsDouble(new Place(y, 0));
    }

    /** Returns the equation; half of them do not announce the rough point. */
    Equation equation() {
        Equation equation = Equation.on(lower, upper)
                .minus(integral)
                .equalTo(RealFunction.anchored((anchor, offset) -> {
                    Place y = new Place(anchor, offset);
                    return solution.applyAsDouble(y) - apply(integral, solution, y, false);
                }));
        boolean hinted = random.nextBoolean();
        note(hinted ? "hinted" : "unhinted");
        return hinted ? equation.withBreaks(feature) : equation;
    }

    private double apply(Integral term, ToDoubleFunction<Place> function, Place y, boolean absolute) {
        List<Place> cuts = new ArrayList<>(List.of(new Place(lower, 0), new Place(upper, 0)));
        cuts.add(1, new Place(feature, 0));
        cuts.add(y.minus(feature) < 0 ? 1 : 2, y);
        double sum = 0;
        for (int i = 1; i < cuts.size(); i++) {
            Place left = cuts.get(i - 1);
            Place right = cuts.get(i);
            boolean beforeY = y.minus(left) > 0;
            if (right.minus(left) > 0 && term.limits() != (beforeY ? Limits.FROM_Y : Limits.UP_TO_Y)) {
                sum += TanhSinh.integrate(
                        (fromLeft, toRight) -> {
                            Place end = fromLeft < toRight ? left : right;
                            double step = fromLeft < toRight ? fromLeft : -toRight;
                            double value = integrand(term, function, end.plus(step), y, end.minus(y) + step);
                            return absolute ? abs(value) : value;
                        },
                        right.minus(left));
            }
        }
        return term.factor() * term.outer().value(y.minus(0)) * sum;
    }

    private double integrand(Integral term, ToDoubleFunction<Place> function, Place x, Place y, double difference) {
        return term.kernel().value(x.minus(0), y.minus(0), difference)
                * term.weight().value(abs(x.minus(upper)), abs(x.minus(lower)))
                * term.inner().value(x.minus(0))
                * function.applyAsDouble(x);
    }
}
