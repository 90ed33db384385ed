package io.fredholm.methods.lagrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Points;
import io.fredholm.core.RealFunction;
import io.fredholm.core.polynomial.FilteredProjection;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LagrangeOperatorTest {
    @Property(seed = "5", tries = 100)
    void interpolatesAtAnyJacobiNodes(
            @ForAll @DoubleRange(min = -0.9, max = 2) double alpha,
            @ForAll @DoubleRange(min = -0.9, max = 2) double beta,
            @ForAll @IntRange(min = 1, max = 40) int n) {
        FilteredProjection operator = LagrangeOperator.of(new JacobiWeight(alpha, beta), n);
        Interval interval = new Interval(2, 5);
        RealFunction rough = x -> Math.abs(x - 3);
        Points nodes = operator.nodes(interval);
        assertThat(operator.approximate(rough, interval).values(nodes))
                .containsExactly(rough.values(nodes), within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 15, 64})
    void theLebesgueConstantAtChebyshevNodesIsASumOfCotangents(int n) {
        double exact = 0;
        for (int k = 0; k < n; k++) {
            exact += 1 / Math.tan((2 * k + 1) * Math.PI / (4 * n)) / n;
        }
        assertThat(LagrangeOperator.of(JacobiWeight.CHEBYSHEV, n).lebesgueConstant(JacobiWeight.ONE))
                .isCloseTo(exact, within(1e-12));
    }
}
