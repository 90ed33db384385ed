package io.fredholm.app.special;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class NormalTest {
    @Test
    void matchesTheReferenceValues() throws IOException {
        for (double[] row : ReferenceValue.rows("normal")) {
            ReferenceValue.assertMatches("pdf", row, Normal.pdf(row[0]), row[1], 1e-15 * row[1]);
            ReferenceValue.assertMatches("cdf", row, Normal.cdf(row[0]), row[2], 1e-15 * row[2]);
        }
    }

    @Test
    void takesItsLimits() {
        assertThat(Normal.pdf(-1e300)).isZero();
        assertThat(Normal.cdf(Double.NEGATIVE_INFINITY)).isZero();
        assertThat(Normal.cdf(1e300)).isOne();
    }

    @Test
    void passesNaNOn() {
        assertThat(Normal.pdf(Double.NaN)).isNaN();
        assertThat(Normal.cdf(Double.NaN)).isNaN();
    }
}
