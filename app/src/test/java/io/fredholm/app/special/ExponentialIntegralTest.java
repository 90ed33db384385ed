package io.fredholm.app.special;

import static io.fredholm.app.special.ExponentialIntegral.e1;
import static io.fredholm.app.special.ExponentialIntegral.en;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class ExponentialIntegralTest {
    @Test
    void matchesTheReferenceValues() throws IOException {
        for (double[] row : ReferenceValue.rows("exponential-integral")) {
            ReferenceValue.assertMatches("E", row, en(row[0], row[1]), row[2], 5e-15 * row[2]);
        }
    }

    @Test
    void takesItsLimits() {
        assertThat(e1(0)).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(en(0, -0.0)).isEqualTo(Double.POSITIVE_INFINITY);
        assertThat(en(3, 0)).isEqualTo(0.5);
        assertThat(e1(Double.POSITIVE_INFINITY)).isZero();
        assertThat(en(4.5, Double.POSITIVE_INFINITY)).isZero();
        assertThat(en(Double.POSITIVE_INFINITY, 1)).isZero();
    }

    @Test
    void isNaNOutsideItsDomain() {
        assertThat(new double[] {e1(-1e-300), e1(Double.NaN), en(-1, 1), en(Double.NaN, 1)})
                .containsOnly(Double.NaN);
    }

    @Property(seed = "1")
    void satisfiesTheRecurrence(
            @ForAll @DoubleRange(min = 0, max = 40) double n, @ForAll @DoubleRange(min = 0.01, max = 30) double x) {
        assertThat(n * en(n + 1, x) + x * en(n, x)).isCloseTo(Math.exp(-x), withinPercentage(5e-13));
    }
}
