package io.fredholm.app.special;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class AiryTest {
    @Test
    void matchesTheReferenceValues() throws IOException {
        for (double[] row : ReferenceValue.rows("airy")) {
            double size = row[0] < 0 ? Math.hypot(row[1], row[2]) : row[1];
            ReferenceValue.assertMatches("Ai", row, Airy.ai(row[0]), row[1], 3e-15 * size);
        }
    }

    @Test
    void vanishesAtBothEnds() {
        assertThat(Airy.ai(1e300)).isZero();
        assertThat(Airy.ai(Double.NEGATIVE_INFINITY)).isZero();
    }

    @Test
    void isNaNOutsideItsDomain() {
        assertThat(Airy.ai(Math.nextDown(Airy.MIN_ARGUMENT))).isNaN();
        assertThat(Airy.ai(Double.NaN)).isNaN();
    }
}
