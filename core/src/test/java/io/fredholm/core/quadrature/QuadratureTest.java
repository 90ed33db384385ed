package io.fredholm.core.quadrature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.core.Interval;
import io.fredholm.core.RealFunction;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.gamma.Beta;
import org.junit.jupiter.api.Test;

class QuadratureTest {
    private static final Interval UNIT = new Interval(0, 1);

    private static void assertIntegral(RealFunction function, double expected) {
        Quadrature result = Quadrature.of(function, UNIT, List.of(), 1e-12);
        assertThat(result.errorEstimate()).isLessThan(1e-10 * Math.abs(expected));
        assertThat(result.value()).isCloseTo(expected, within(result.errorEstimate()));
    }

    @Property(tries = 100, seed = "1")
    void powersAtBothEndsGiveTheBetaFunction(
            @ForAll @DoubleRange(min = -0.99, max = 4) double a, @ForAll @DoubleRange(min = -0.99, max = 4) double b) {
        assertIntegral(
                RealFunction.anchored((end, step) -> Math.pow(end + step, a) * Math.pow((1 - end) - step, b)),
                Beta.value(a + 1, b + 1));
    }

    @Property(tries = 30, seed = "1")
    void aPowerTimesALogarithm(@ForAll @DoubleRange(min = -0.9, max = 2) double a) {
        assertIntegral(x -> Math.pow(x, a) * Math.log(x), -1 / ((a + 1) * (a + 1)));
    }

    @Property(tries = 50, seed = "1")
    void aJumpOrAKinkNeedsNoHint(@ForAll @DoubleRange(min = 0.01, max = 0.99) double c) {
        assertIntegral(x -> x < c ? 1 : 2, 2 - c);
        assertIntegral(x -> Math.abs(x - c), (c * c + (1 - c) * (1 - c)) / 2);
    }

    @Property(tries = 15, seed = "1")
    void aLayerOfAnyWidthAtAnEndIsFound(@ForAll @IntRange(min = 2, max = 16) int digits) {
        double width = Math.pow(10, -digits);
        assertIntegral(x -> Math.exp(-x / width), width);
    }

    @Test
    void aDivergentIntegralHasNoFiniteEstimate() {
        assertThat(Quadrature.of(x -> 1 / x, UNIT, List.of(), 1e-10).errorEstimate())
                .isInfinite();
    }
}
