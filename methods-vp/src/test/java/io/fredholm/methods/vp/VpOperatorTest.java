package io.fredholm.methods.vp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.core.Interval;
import io.fredholm.core.InvalidInputException;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Points;
import io.fredholm.core.RealFunction;
import io.fredholm.core.polynomial.FilteredProjection;
import java.util.function.DoublePredicate;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VpOperatorTest {
    private static final RealFunction ROUGH = x -> Math.sqrt(Math.abs(x - 0.3));

    @Property(seed = "3", tries = 100)
    void reproducesPolynomialsOfDegreeNMinusM(
            @ForAll @DoubleRange(min = -0.9, max = 2) double alpha,
            @ForAll @DoubleRange(min = -0.9, max = 2) double beta,
            @ForAll @IntRange(min = 0, max = 20) int degree,
            @ForAll @IntRange(min = 1, max = 20) int m) {
        FilteredProjection operator = VpOperator.of(new JacobiWeight(alpha, beta), degree + m, m);
        assertThat(maxError(operator, chebyshev(degree), x -> true)).isLessThan(1e-11);
    }

    @Test
    void dampsTheNextDegree() {
        assertThat(maxError(VpOperator.of(JacobiWeight.CHEBYSHEV, 20, 5), chebyshev(16), x -> true))
                .isGreaterThan(0.1);
    }

    @ParameterizedTest
    @CsvSource({"-0.5, -0.5", "0.5, 0.5", "-0.5, 0.5", "0.5, -0.5"})
    void interpolatesAtTheNodesOfEachChebyshevWeight(double alpha, double beta) {
        for (int n : new int[] {16, 31}) {
            for (int m : new int[] {1, 2, 7, n - 1}) {
                assertThat(errorAtNodes(VpOperator.of(new JacobiWeight(alpha, beta), n, m)))
                        .isLessThan(2e-14);
            }
        }
    }

    @Test
    void doesNotInterpolateAtLegendreNodes() {
        assertThat(errorAtNodes(VpOperator.of(JacobiWeight.ONE, 16, 7))).isGreaterThan(1e-6);
    }

    @ParameterizedTest
    @CsvSource({"-0.5, -0.5", "0, 0", "0.75, -0.3"})
    void withMEqualToOneIsLagrangeInterpolation(double alpha, double beta) {
        FilteredProjection operator = VpOperator.of(new JacobiWeight(alpha, beta), 12, 1);
        Points nodes = operator.nodes(Interval.REFERENCE);
        double x = 0.77;
        double lagrange = 0;
        for (int k = 0; k < 12; k++) {
            double term = ROUGH.value(nodes.get(k));
            for (int i = 0; i < 12; i++) {
                term *= i == k ? 1 : (x - nodes.get(i)) / (nodes.get(k) - nodes.get(i));
            }
            lagrange += term;
        }
        assertThat(operator.approximate(ROUGH, Interval.REFERENCE).value(x)).isCloseTo(lagrange, within(1e-14));
    }

    @ParameterizedTest
    @CsvSource({"-0.5, -0.5, 0, 0", "0.5, 0.5, 0.5, 1", "0.75, 0.75, 0.7, 0.7"})
    void lebesgueConstantsStayBoundedWhileLagrangesGrow(double alpha, double beta, double gamma, double delta) {
        JacobiWeight nodes = new JacobiWeight(alpha, beta);
        JacobiWeight space = new JacobiWeight(gamma, delta);
        double vpGrowth = VpOperator.withTheta(nodes, 256, 0.5).lebesgueConstant(space)
                - VpOperator.withTheta(nodes, 32, 0.5).lebesgueConstant(space);
        double lagrangeGrowth = VpOperator.of(nodes, 256, 1).lebesgueConstant(space)
                - VpOperator.of(nodes, 32, 1).lebesgueConstant(space);
        assertThat(vpGrowth).isCloseTo(0, within(0.05));
        assertThat(lagrangeGrowth).isGreaterThan(0.9 * 2 / Math.PI * Math.log(8));
    }

    @Test
    void isMoreAccurateThanLagrangeAwayFromTwoPeaks() {
        RealFunction peaks = x -> 1 / (1 + 1000 * (0.6 - x) * (0.6 - x)) + 1 / (1 + 1000 * (0.6 + x) * (0.6 + x));
        FilteredProjection vp = VpOperator.withTheta(JacobiWeight.CHEBYSHEV, 80, 0.2);
        FilteredProjection lagrange = VpOperator.of(JacobiWeight.CHEBYSHEV, 80, 1);
        DoublePredicate away = x -> Math.abs(Math.abs(x) - 0.6) > 0.25;
        assertThat(maxError(vp, peaks, away)).isLessThan(maxError(lagrange, peaks, away) / 2);
        assertThat(maxError(vp, peaks, x -> true) / maxError(lagrange, peaks, x -> true))
                .isBetween(0.8, 1.25);
    }

    @ParameterizedTest
    @CsvSource({"30, 0.1, 3", "31, 0.1, 4", "100, 0.07, 7", "8, 0.1, 1", "8, 1e-320, 1", "8, 1, 8"})
    void mIsTheCeilingOfThetaN(int n, double theta, int m) {
        assertThat(VpOperator.halfWidth(n, theta)).isEqualTo(m);
    }

    @Test
    void widthsOutOfRangeAreRefused() {
        for (int m : new int[] {0, 9}) {
            assertThatThrownBy(() -> VpOperator.of(JacobiWeight.ONE, 8, m)).isInstanceOf(InvalidInputException.class);
        }
        for (double theta : new double[] {0, 1.01, Double.NaN}) {
            assertThatThrownBy(() -> VpOperator.withTheta(JacobiWeight.ONE, 8, theta))
                    .isInstanceOf(InvalidInputException.class);
        }
    }

    private static RealFunction chebyshev(int degree) {
        return x -> Math.cos(degree * Math.acos(x));
    }

    private static double errorAtNodes(FilteredProjection operator) {
        return maxError(operator, ROUGH, operator.nodes(Interval.REFERENCE));
    }

    private static double maxError(FilteredProjection operator, RealFunction function, DoublePredicate where) {
        double[] grid = IntStream.rangeClosed(-500, 500)
                .mapToDouble(i -> i / 500.0)
                .filter(where)
                .toArray();
        return maxError(operator, function, Points.of(grid));
    }

    private static double maxError(FilteredProjection operator, RealFunction function, Points points) {
        double[] values = operator.approximate(function, Interval.REFERENCE).values(points);
        return IntStream.range(0, values.length)
                .mapToDouble(i -> Math.abs(values[i] - function.value(points.get(i))))
                .max()
                .orElseThrow();
    }
}
