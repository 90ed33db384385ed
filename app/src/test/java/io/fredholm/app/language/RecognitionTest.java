package io.fredholm.app.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.core.Interval;
import io.fredholm.core.InvalidInputException;
import io.fredholm.core.Points;
import io.fredholm.core.RealFunction;
import io.fredholm.core.solver.Solution;
import io.fredholm.core.spi.Plugins;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Simplifying, taking apart and compiling a formula change none of its values. */
class RecognitionTest {
    private static final List<Interval> INTERVALS =
            List.of(new Interval(0, 1), new Interval(-1, 1), new Interval(-2, -0.5), new Interval(1, 3));
    private static final EquationReader WITHOUT_FAMILIES = new EquationReader(Plugins.of(List.of()));

    @Property(tries = 500, seed = "4", shrinking = ShrinkingMode.OFF)
    void thePartsOfAKernelMultiplyToItsPlainValue(@ForAll long seed) {
        Random random = new Random(seed);
        Interval interval = INTERVALS.get(random.nextInt(INTERVALS.size()));
        RandomFormula formula = RandomFormula.of(random, 1 + random.nextInt(4), interval.lower(), interval.upper());
        int limits = random.nextInt(3);
        String text = "u(x) = int(" + formula.text() + "*u(t), t, " + (limits == 1 ? "x" : interval.lower()) + ", "
                + (limits == 2 ? "x" : interval.upper()) + ")";
        Data data = new Data(readable(text, interval).equation());
        for (int i = 0; i < 10; i++) {
            double t = data.at(random.nextDouble());
            double x = data.at(random.nextDouble());
            boolean outside = limits == (t < x ? 1 : 2);
            assertPlain(
                    data.kernel(t, x),
                    h -> outside ? 0 : formula.value(t + h, x - 0.7 * h),
                    text + " at " + t + ", " + x);
        }
    }

    @Property(tries = 500, seed = "5", shrinking = ShrinkingMode.OFF)
    void aCompiledFunctionHasThePlainValues(@ForAll long seed) {
        Random random = new Random(seed);
        Interval interval = INTERVALS.get(random.nextInt(INTERVALS.size()));
        RandomFormula formula = RandomFormula.of(random, 1 + random.nextInt(5), interval.lower(), interval.upper());
        String text = "u(t) = " + formula.text().replaceAll("\\bx\\b", "(0.375)");
        RealFunction function = readable(text, interval).equation().rightSide();
        double[] points =
                random.doubles(300, interval.lower(), interval.upper()).toArray();
        double[] values = function.values(Points.of(points));
        for (int i = 0; i < points.length; i += 7) {
            double t = points[i];
            assertPlain(values[i], h -> formula.value(t + h, 0.375), text + " at " + t);
        }
    }

    /** Discards a formula that is undefined, not integrable or too rough. */
    private static BoundEquation readable(String text, Interval interval) {
        try {
            return bind(Case.READER, text, interval);
        } catch (InvalidInputException refusal) {
            assertThat(refusal.getMessage())
                    .containsAnyOf("integrable", "not a number", "zero", "infinite", "too many", "too narrow");
            Assume.that(false);
            throw refusal;
        }
    }

    /** Compares with the plain value, allowing for what a slight move of the point does to that. */
    private static void assertPlain(double value, DoubleUnaryOperator plain, String what) {
        double expected = plain.applyAsDouble(0);
        double slack = 1e-11 * (1 + Math.abs(expected));
        for (double move : new double[] {-3e-13, -1e-13, 1e-13, 2e-13}) {
            slack += Math.abs(plain.applyAsDouble(move) - expected);
        }
        if (slack < 1e-6) {
            assertThat(value).as(what).isCloseTo(expected, within(slack));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            abs(x-t)^(-1/5)*(1-t^2)^(3/4); -1; 1; family power(mu=-0.2)
            (t*(2-t))^(-1/4)/sqrt(4*abs(t-x)); 0; 2; family power(mu=-0.5)
            (t < x)/sqrt(x-t); 0; 1; family power(mu=-0.5)
            log(2*(x-t)^2)*sqrt(-t); -3; 0; family log
            x*log(abs(x-t)) + abs(x-t)^0.3; 1; 2; family log
            exp(x)*sin(-80*t); -1; 1; omega=-80
            cos(90*t+x)/sqrt(1-t^2); -1; 1; omega=90
            """)
    void aRecognisedFamilyGivesTheSameSolution(String kernel, double lower, double upper, String recognised) {
        String text = "u(x) = cos(x) - int((" + kernel + ")*u(t), t, " + lower + ", " + upper + ")/9";
        BoundEquation fast = bind(Case.READER, text, null);
        BoundEquation general = bind(WITHOUT_FAMILIES, text, null);
        assertThat(fast.understanding().toString()).contains(recognised);
        assertThat(general.understanding().toString()).doesNotContain("family");
        Solution expected = Case.solve(general);
        Solution solution = Case.solve(fast);
        for (double share : new double[] {0, 0.3, 0.9}) {
            double x = lower + share * (upper - lower);
            assertThat(solution.value(x)).isCloseTo(expected.value(x), within(1e-9));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            abs(x-0.3); 0.3
            max(x^2, 1/4); 0.5
            abs(cos(2x)); pi/4
            floor(2.5x); 0.4 0.8
            if(exp(x) < 2, 1, x); log(2)
            abs((x-0.5)^2-1e-8); 0.4999 0.5001
            exp(-1e8*(x-0.37)^2); 0.37
            1/(1e-10+(x-0.61)^2); 0.61
            tanh(1e4*(x-0.2)); 0.2
            int(abs(t-0.7)*u(t), t, 0, 1); 0.7
            int((t < x-0.25)*u(t), t, 0, 1); 0.25
            int(u(t), t, 0, 0.4); 0.4
            """)
    void findsTheRoughPoints(String formula, String points) {
        double[] expected = List.of(points.split(" ")).stream()
                .mapToDouble(point -> EquationReader.number(point, Map.of()))
                .toArray();
        List<Double> breaks = bind(Case.READER, "u(x) = " + formula, new Interval(0, 1))
                .equation()
                .breaks();
        assertThat(breaks.stream().mapToDouble(point -> point).toArray()).containsExactly(expected, within(1e-12));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            (1-cos(x))/x^2; 0; 1e-9; 0.5
            (sin(x)-x)/x^3; 0; 1e-9; -1/6
            1/x-1/tan(x); 0; 3e-9; 1e-9
            (exp(x)-1-x)/x^2; 0; 1e-200; 0.5
            1/sqrt(1-x^2); 1; -5e-41; 1e20
            log(x)/(x-1); 1; -1e-30; 1
            sin(pi*x); 1; -1e-30; pi*1e-30
            atan(1/(x-0.375))+(x-0.375+abs(x-0.375)); 0.37499999999999994; -0.03; atan(-1/0.03)
            """)
    void keepsItsDigitsWhereAFormulaCancels(String formula, double anchor, double offset, String limit) {
        double expected = EquationReader.number(limit, Map.of());
        assertThat(bind(Case.READER, "u(x) = " + formula, new Interval(0, 1))
                        .equation()
                        .rightSide()
                        .value(anchor, offset))
                .isCloseTo(expected, within(1e-13 * Math.abs(expected)));
    }

    /** Each kernel has the integral 1/2 along every row, so that the solution is 2. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "121/2000*(t/1000)^120",
                "normpdf(t, 300+400sin(0.003x), 3)/2",
                "(|t-300-4e-4*x^2| < 10)/40",
                "(|t-300-0.4x| < 1e-2)/4e-2"
            })
    void losesNoNarrowPartOfAKernel(String kernel) {
        Solution solution = Case.solve(bind(Case.READER, "u(x) = 1 + int(" + kernel + "*u(t), t, 0, 1000)", null));
        assertThat(solution.value(500)).isCloseTo(2, within(1e-9));
    }

    private static BoundEquation bind(EquationReader reader, String text, Interval interval) {
        return reader.read(text, Set.of()).bind(Map.of(), interval);
    }
}
