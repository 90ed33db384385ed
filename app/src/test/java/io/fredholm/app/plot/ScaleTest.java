package io.fredholm.app.plot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ScaleTest {
    @ParameterizedTest
    @CsvSource({
        "false, -1, 1, x, −1.0 −0.5 0 0.5 1.0",
        "false, 0.1, 0.7, x, 0.1 0.2 0.3 0.4 0.5 0.6 0.7",
        "false, 0, 1e-12, x, 0 2e−13 4e−13 6e−13 8e−13 1e−12",
        "false, 1e5, 100005, x, 100000 100001 100002 100003 100004 100005",
        "false, 1e6, 1000001, x − 1000000, 0 0.2 0.4 0.6 0.8 1.0",
        "false, -1000001, -1e6, x + 1000000, −1.0 −0.8 −0.6 −0.4 −0.2 0",
        "false, 3, 3.0000000000000004, x, 2.7 2.8 2.9 3.0 3.1 3.2 3.3",
        "false, 0, 0, x, −1.0 −0.5 0 0.5 1.0",
        "false, -1.7e308, 1.7e308, x, −1.5e308 −1e308 −5e307 0 5e307 1e308 1.5e308",
        "true, 16, 1024, x, 20 50 100 200 500 1000",
        "true, 0.1, 100, x, 0.1 1 10 100",
        "true, 1e-15, 1e-3, x, 1e−14 1e−12 1e−10 1e−8 1e−6 1e−4",
        "true, 7, 7, x, 5 10 20"
    })
    void hasRoundTicks(boolean isLogarithmic, double low, double high, String label, String ticks) {
        Scale scale = Scale.of("x", isLogarithmic, new Range(low, high), 0);
        assertThat(scale.label()).isEqualTo(label);
        assertThat(scale.ticks()).extracting(Tick::label).containsExactly(ticks.split(" ", -1));
    }

    @Property(seed = "1")
    void putsATickWhereItsValueLies(
            @ForAll boolean isLogarithmic,
            @ForAll @IntRange(min = -900, max = 900) int exponent,
            @ForAll @IntRange(min = -10, max = 100) int spread) {
        double low = Math.scalb(1.37, exponent);
        Scale scale = Scale.of("x", isLogarithmic, new Range(low, low + Math.scalb(low, spread)), 0.04);
        assertThat(scale.ticks()).hasSizeBetween(3, 11).allSatisfy(tick -> {
            double value = Double.parseDouble(tick.label().replace('−', '-'));
            assertThat(tick.position())
                    .isCloseTo(scale.position(value), within(1e-9))
                    .isBetween(-1e-8, 1 + 1e-8);
        });
    }
}
