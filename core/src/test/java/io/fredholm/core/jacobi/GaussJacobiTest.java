package io.fredholm.core.jacobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.core.Interval;
import io.fredholm.core.InvalidInputException;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Points;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

class GaussJacobiTest {
    @ParameterizedTest
    @CsvFileSource(resources = "gauss-jacobi.csv")
    void nodesAndChristoffelNumbersHaveSmallRelativeErrors(
            double alpha, double beta, int n, int i, double toUpper, double fromLower, double number) {
        GaussJacobi rule = GaussJacobi.of(new JacobiWeight(alpha, beta), n);
        assertThat(rule.toUpper(i) / toUpper).isCloseTo(1, within(1e-14));
        assertThat(rule.fromLower(i) / fromLower).isCloseTo(1, within(1e-14));
        assertThat(rule.christoffelNumber(i) / number).isCloseTo(1, within(5e-14));
    }

    @Test
    void noZeroIsMissedOnEitherSideOfAnySwitch() {
        double[] exponents = {-1 + 1e-12, -0.9, Math.nextDown(-0.5), -0.5, 0, 2.5, Math.nextUp(2.5), 10, 10.5, 300};
        for (double alpha : exponents) {
            for (double beta : exponents) {
                for (int n : new int[] {1, 2, 3, 4, 9, 130}) {
                    assertExact(new JacobiWeight(alpha, beta), n);
                }
            }
        }
    }

    @Property(seed = "1", tries = 300)
    void theRuleIsExactUpToDegree2nMinus1(
            @ForAll @DoubleRange(min = -0.99, max = 12) double alpha,
            @ForAll @DoubleRange(min = -0.99, max = 12) double beta,
            @ForAll @IntRange(min = 1, max = 120) int n) {
        assertExact(new JacobiWeight(alpha, beta), n);
    }

    /** The mean of ((1-t)/2)^k under the weight is (alpha+1)_k / (alpha+beta+2)_k. */
    private static void assertExact(JacobiWeight weight, int n) {
        GaussJacobi rule = GaussJacobi.of(weight, n);
        double exact = JacobiPolynomials.of(weight).weightIntegral();
        for (int k = 0; k < 2 * n; k++) {
            if (k <= 2 || k == 2 * n - 1) {
                double sum = 0;
                for (int i = 0; i < n; i++) {
                    sum += rule.christoffelNumber(i) * Math.pow(rule.toUpper(i) / 2, k);
                }
                assertThat(sum / exact).as("%s, n = %d, k = %d", weight, n, k).isCloseTo(1, within(2e-13));
            }
            exact *= (weight.alpha() + 1 + k) / ((weight.alpha() + 1) + (weight.beta() + 1) + k);
        }
    }

    @ParameterizedTest
    @CsvSource({"-0.5, -0.5", "0.5, 0.5", "-0.5, 0.5", "0.5, -0.5"})
    void closedFormsAgreeWithIterationOneUlpAway(double alpha, double beta) {
        GaussJacobi closed = GaussJacobi.of(new JacobiWeight(alpha, beta), 41);
        GaussJacobi iterated = GaussJacobi.of(new JacobiWeight(Math.nextUp(alpha), beta), 41);
        for (int i = 0; i < 41; i++) {
            assertThat(iterated.node(i)).isCloseTo(closed.node(i), within(1e-15));
            assertThat(iterated.christoffelNumber(i)).isCloseTo(closed.christoffelNumber(i), within(1e-15));
        }
    }

    @Test
    void aSymmetricWeightHasExactlySymmetricNodes() {
        GaussJacobi rule = GaussJacobi.of(new JacobiWeight(0.75, 0.75), 15);
        for (int i = 0; i < 15; i++) {
            assertThat(rule.node(i) + rule.node(14 - i)).isZero();
        }
    }

    @Test
    void nodesKeepTheirDistanceFromAnEndFarFromZero() {
        GaussJacobi rule = GaussJacobi.of(new JacobiWeight(-1 + 1e-12, 0), 100);
        Points nodes = rule.nodes(new Interval(1e6, 1e6 + 4));
        assertThat(nodes.minus(99, 1e6 + 4)).isNegative().isEqualTo(-2 * rule.toUpper(99));
        assertThat(nodes.minus(0, 1e6)).isEqualTo(2 * rule.fromLower(0));
    }

    @Test
    void anEmptyRuleIsRefused() {
        assertThatThrownBy(() -> GaussJacobi.of(JacobiWeight.ONE, 0)).isInstanceOf(InvalidInputException.class);
    }
}
