package io.fredholm.app.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.app.language.syntax.FormulaException;
import io.fredholm.core.solver.Solution;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;

/** What people type or paste is read as its plain spelling is, or is refused for the stated reason. */
class ReadingTest {
    static final List<Case> FORMULAS = Case.table("formulas.txt");
    static final List<Case> EQUATIONS = Case.table("equations.txt");
    static final List<Case> NUMBERS = Case.table("numbers.txt");
    static final List<Case> QUANTITIES = Case.table("quantities.txt");

    private static final double[] SHARES = {0.07, 0.31, 0.58, 0.94};

    static String asKernel(String formula) {
        return "u(x) = 1 + int((" + formula + ")*u(t), t, 0, 1)";
    }

    @ParameterizedTest
    @FieldSource("FORMULAS")
    void readsAFormula(Case row) {
        check(row, ReadingTest::asKernel);
    }

    @ParameterizedTest
    @FieldSource("EQUATIONS")
    void readsAnEquation(Case row) {
        check(row, text -> text);
    }

    private static void check(Case row, UnaryOperator<String> equation) {
        if (row.isRefused()) {
            assertRefused(() -> Case.solve(row.bind(equation.apply(row.typed()))), row.reason());
            return;
        }
        BoundEquation bound = row.bind(equation.apply(row.typed()));
        Data typed = new Data(bound.equation());
        Data plain = new Data(row.bind(equation.apply(row.expected())).equation());
        String reading = bound.understanding().get(0);
        assertThat(typed.equation().interval()).isEqualTo(plain.equation().interval());
        for (double share : SHARES) {
            double y = plain.at(share);
            assertThat(typed.source(y)).as(reading).isCloseTo(plain.source(y), within(1e-12));
            for (double other : SHARES) {
                double x = plain.at(other + 0.01);
                assertThat(typed.kernel(x, y)).as(reading).isCloseTo(plain.kernel(x, y), within(1e-11));
            }
        }
        if (row.warning().isEmpty()) {
            assertThat(bound.warnings()).isEmpty();
        } else {
            assertThat(bound.warnings().toString()).contains(row.warning());
        }
    }

    @ParameterizedTest
    @FieldSource("NUMBERS")
    void computesANumber(Case row) {
        if (row.isRefused()) {
            assertRefused(() -> EquationReader.number(row.typed(), row.parameters()), row.reason());
            return;
        }
        double expected = Double.parseDouble(row.expected());
        assertThat(EquationReader.number(row.typed(), row.parameters()))
                .isCloseTo(expected, within(1e-14 * Math.abs(expected)));
    }

    @ParameterizedTest
    @FieldSource("QUANTITIES")
    void measuresAQuantityWithinItsEstimate(Case row) {
        ParsedEquation parsed = Case.READER.read(
                "u(x) = exp(x) - x + int(x*t*u(t), t, 0, 1)", row.parameters().keySet());
        BoundEquation bound = parsed.bind(row.parameters(), null);
        Solution solution = Case.solve(bound);
        if (row.isRefused()) {
            assertRefused(() -> parsed.quantity(row.typed()).of(solution, bound), row.reason());
            return;
        }
        Quantity.Value value = parsed.quantity(row.typed()).of(solution, bound);
        double expected = EquationReader.number(row.expected(), Map.of());
        assertThat(value.value()).isCloseTo(expected, within(value.errorEstimate() + 4 * Math.ulp(expected)));
        assertThat(value.errorEstimate()).isLessThan(1e-8);
    }

    @Test
    void acceptsTextUpToEachLimit() {
        assertThat(number("(".repeat(100) + "2" + ")".repeat(100))).isEqualTo(2);
        assertThat(number("1" + "+1".repeat(24_999))).isEqualTo(25_000);
        assertThat(number("3" + "*1".repeat(500))).isEqualTo(3);
    }

    @Test
    void refusesTextPastEachLimit() {
        assertRefused(() -> number("(".repeat(101) + "2" + ")".repeat(101)), "100 levels");
        assertRefused(() -> number("1" + "+1".repeat(25_000)), "50000 characters");
        assertRefused(() -> number("3" + "*1".repeat(501)), "500 operations");
        String expanding = "u(x) = " + "asin(".repeat(20) + "x" + ")".repeat(20);
        assertRefused(() -> Case.READER.read(expanding, Set.of()).bind(Map.of(), null), "200000 operations");
    }

    @Test
    void pointsAtThePlaceAsItWasTyped() {
        assertThatExceptionOfType(FormulaException.class)
                .isThrownBy(() -> number("\\frac{π}{2} + sqr(2)"))
                .withMessageEndingWith("did you mean sqrt?\n  \\frac{π}{2} + sqr(2)\n                ^^^^^^");
    }

    private static double number(String text) {
        return EquationReader.number(text, Map.of());
    }

    private static void assertRefused(Runnable reading, String words) {
        assertThatExceptionOfType(FormulaException.class)
                .isThrownBy(reading::run)
                .satisfies(refusal -> assertThat(refusal.reason()).contains(words));
    }
}
