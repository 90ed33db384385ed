package io.fredholm.core.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.core.Interval;
import io.fredholm.core.InvalidInputException;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.RealFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FilteredProjectionTest {
    private static final Filter NONE =
            n -> DoubleStream.generate(() -> 1).limit(n).toArray();
    private static final Filter FEJER =
            n -> IntStream.range(0, n).mapToDouble(j -> 1 - (double) j / n).toArray();

    @Test
    void eachDegreeIsDampedByItsFactor() {
        RealFunction t3 = x -> 4 * x * x * x - 3 * x;
        RealFunction damped =
                FilteredProjection.of(JacobiWeight.CHEBYSHEV, 10, FEJER).approximate(t3, Interval.REFERENCE);
        assertThat(damped.value(0.3)).isCloseTo(0.7 * t3.value(0.3), within(1e-15));
    }

    @Test
    void aHighDegreeLosesNoAccuracyAtTheEnds() {
        RealFunction exp = FilteredProjection.of(JacobiWeight.CHEBYSHEV, 8192, NONE)
                .approximate(x -> Math.exp(x - 4), new Interval(3, 4));
        assertThat(exp.value(4)).isCloseTo(1, within(1e-14));
        assertThat(exp.value(4, -1e-9)).isCloseTo(Math.exp(-1e-9), within(1e-14));
        assertThat(exp.value(3)).isCloseTo(Math.exp(-1), within(1e-14));
    }

    @Test
    void fejersMeansArePositiveSoTheirLebesgueConstantIsOne() {
        assertThat(FilteredProjection.of(JacobiWeight.CHEBYSHEV, 20, FEJER).lebesgueConstant(JacobiWeight.ONE))
                .isCloseTo(1, within(1e-13));
    }

    @Test
    void theLebesgueConstantAllowsForTheSpace() {
        // One node at 0 reproduces f(0), and (1-t)^2 (1+t) peaks at 32/27.
        assertThat(FilteredProjection.of(JacobiWeight.ONE, 1, NONE).lebesgueConstant(new JacobiWeight(2, 1)))
                .isBetween(0.98 * 32 / 27, 32.0 / 27);
    }

    @Test
    void badInputIsRefused() {
        FilteredProjection projection = FilteredProjection.of(JacobiWeight.ONE, 4, NONE);
        assertThatThrownBy(() -> projection.approximate(Math::sqrt, Interval.REFERENCE))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("NaN at -0.86");
        assertThatThrownBy(
                        () -> projection.approximate(x -> x, Interval.REFERENCE).value(1.5))
                .hasMessageContaining("outside the interval");
        assertThatThrownBy(() -> FilteredProjection.of(JacobiWeight.ONE, 0, NONE))
                .hasMessageContaining("at least 1");
        assertThatThrownBy(() -> FilteredProjection.of(new JacobiWeight(51, 0), 4, NONE))
                .hasMessageContaining("at most 50");
        assertThatThrownBy(() -> FilteredProjection.of(JacobiWeight.ONE, 4, n -> new double[2 * n + 1]))
                .hasMessageContaining("from 1 to 8");
        assertThatThrownBy(() -> FilteredProjection.of(JacobiWeight.ONE, 4, n -> new double[] {Double.NaN}))
                .hasMessageContaining("finite");
    }
}
