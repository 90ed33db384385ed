package io.fredholm.app.special;

import static io.fredholm.app.special.ReferenceValue.assertMatches;
import static java.lang.Double.NEGATIVE_INFINITY;
import static java.lang.Double.NaN;
import static java.lang.Double.POSITIVE_INFINITY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class BesselTest {
    @Test
    void matchesTheReferenceValues() throws IOException {
        for (double[] row : ReferenceValue.rows("bessel")) {
            double order = row[0];
            double x = row[1];
            double tolerance = order == 0 || order == 1 ? 1e-15 : 1e-14 * (1 + Math.abs(order) / 20);
            double amplitude = x > Math.max(0.5, Math.abs(order)) ? Math.hypot(row[2], row[3]) : 0;
            assertMatches("J", row, Bessel.j(order, x), row[2], tolerance * Math.max(amplitude, Math.abs(row[2])));
            assertMatches("Y", row, Bessel.y(order, x), row[3], tolerance * Math.max(amplitude, Math.abs(row[3])));
            assertMatches("I", row, Bessel.i(order, x), row[4], tolerance * Math.abs(row[4]));
            assertMatches("K", row, Bessel.k(order, x), row[5], tolerance * row[5]);
        }
    }

    @Test
    void takesItsLimitsAtZero() {
        assertThat(all(0, 0)).containsExactly(1, NEGATIVE_INFINITY, 1, POSITIVE_INFINITY);
        assertThat(all(1, -0.0)).containsExactly(0, NEGATIVE_INFINITY, 0, POSITIVE_INFINITY);
        assertThat(all(2.5, 0)).containsExactly(0, NEGATIVE_INFINITY, 0, POSITIVE_INFINITY);
        assertThat(all(-1, 0)).containsExactly(0, POSITIVE_INFINITY, 0, POSITIVE_INFINITY);
        assertThat(all(-0.5, 0)).containsExactly(POSITIVE_INFINITY, 0, POSITIVE_INFINITY, POSITIVE_INFINITY);
        assertThat(all(-1.25, 0))
                .containsExactly(NEGATIVE_INFINITY, POSITIVE_INFINITY, NEGATIVE_INFINITY, POSITIVE_INFINITY);
    }

    @Test
    void takesItsLimitsAtInfinity() {
        assertThat(all(0, POSITIVE_INFINITY)).containsExactly(0, 0, POSITIVE_INFINITY, 0);
        assertThat(all(-3.3, POSITIVE_INFINITY)).containsExactly(0, 0, POSITIVE_INFINITY, 0);
    }

    @Test
    void hasAParityAtWholeOrders() {
        assertThat(all(2, -3)).containsExactly(Bessel.j(2, 3), NaN, Bessel.i(2, 3), NaN);
        assertThat(all(-3, -3)).containsExactly(Bessel.j(3, 3), NaN, -Bessel.i(3, 3), NaN);
    }

    @Test
    void isNaNOutsideItsDomain() {
        assertThat(all(0.5, -1)).containsOnly(NaN);
        assertThat(all(NaN, 1)).containsOnly(NaN);
        assertThat(all(1, NaN)).containsOnly(NaN);
        assertThat(all(Math.nextUp((double) Bessel.MAX_ORDER), 1)).containsOnly(NaN);
        assertThat(all(-1e300, 1)).containsOnly(NaN);
    }

    @Property(seed = "1")
    void isANumberThroughoutItsDomain(
            @ForAll @DoubleRange(min = -1000, max = 1000) double order,
            @ForAll @IntRange(min = -1074, max = 1023) int exponent) {
        assertThat(all(order, Math.scalb(1.0, exponent))).doesNotContain(NaN);
    }

    @Property(seed = "2")
    void satisfiesTheWronskians(
            @ForAll @DoubleRange(min = 0, max = 40) double v, @ForAll @DoubleRange(min = 0.01, max = 200) double x) {
        assertThat(Bessel.j(v + 1, x) * Bessel.y(v, x) - Bessel.j(v, x) * Bessel.y(v + 1, x))
                .isCloseTo(2 / (Math.PI * x), withinPercentage(2e-11));
        assertThat(Bessel.i(v, x) * Bessel.k(v + 1, x) + Bessel.i(v + 1, x) * Bessel.k(v, x))
                .isCloseTo(1 / x, withinPercentage(2e-11));
    }

    @Property(seed = "3")
    void satisfiesTheRecurrenceAtOrdersOfEitherSign(
            @ForAll @IntRange(min = -1280, max = 1280) int sixtyFourths,
            @ForAll @DoubleRange(min = 0.01, max = 60) double x) {
        double v = sixtyFourths / 64.0;
        double[] below = all(v - 1, x);
        double[] here = all(v, x);
        double[] above = all(v + 1, x);
        double[] signsBelow = {1, 1, 1, -1};
        double[] signsAbove = {1, 1, -1, 1};
        for (int f = 0; f < here.length; f++) {
            double size = Math.abs(below[f]) + Math.abs(here[f]) + Math.abs(above[f]);
            assertThat(signsBelow[f] * below[f] + signsAbove[f] * above[f])
                    .isCloseTo(2 * v / x * here[f], within(1e-13 * size));
        }
    }

    /** Returns J, Y, I and K, without the sign of a zero. */
    private static double[] all(double order, double x) {
        return DoubleStream.of(Bessel.j(order, x), Bessel.y(order, x), Bessel.i(order, x), Bessel.k(order, x))
                .map(value -> value == 0 ? 0 : value)
                .toArray();
    }
}
