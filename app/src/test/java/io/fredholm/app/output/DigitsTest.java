package io.fredholm.app.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
    @ParameterizedTest
    @CsvSource(textBlock = """
            3.14159265,   4e-4,     3.142
            3.14159265,   6e-4,     3.14
            1,            1e-5,     1.0000
            0.99999999,   1e-5,     1.0000
            -1e-17,       1e-5,     0.0000
            1e-40,        1e-30,    0e-29
            1.23456e-12,  1e-16,    1.235e-12
            123456,       400,      1.23e5
            123456,       0.4,      123456
            0.3333333333333333, 0,  0.333333333333333
            0,            0,        0
            1.234,        5,        ~1.2
            1.234,        Infinity, ~1.2
            -Infinity,    1,        -inf
            """)
    void showsTheDigitsThatTheErrorSupports(double value, double error, String shown) {
        assertThat(Digits.supported(value, error)).isEqualTo(shown);
    }

    @Property(seed = "1", tries = 300)
    void truthIsWithinOneUnitOfTheLastDigit(
            @ForAll long digits,
            @ForAll @IntRange(min = -200, max = 200) int scale,
            @ForAll @IntRange(min = 20, max = 140) int tenthsOfDigits) {
        double value = (digits | 1) * Math.pow(10, scale);
        double error = Math.abs(value) * Math.pow(10, -tenthsOfDigits / 10.0);
        BigDecimal shown = new BigDecimal(Digits.supported(value, error));
        BigDecimal worst = shown.subtract(new BigDecimal(value)).abs().add(new BigDecimal(error * (1 - 1e-12)));
        assertThat(worst).isLessThanOrEqualTo(shown.ulp());
        assertThat(shown.ulp().doubleValue()).isLessThanOrEqualTo(20.001 * error);
    }

    @Property(seed = "2", tries = 300)
    void allDigitsReadBack(@ForAll long bits) {
        double value = Double.longBitsToDouble(bits * 0x9E3779B97F4A7C15L & ~(1L << 52));
        assertThat(Double.parseDouble(Digits.all(value))).isEqualTo(value + 0.0);
    }

    @ParameterizedTest
    @CsvSource({"0.008176, 8.18e-03", "9.999, 1.00e+01", "-1e-100, -1.00e-100", "0, 0", "NaN, ''"})
    void scientificFormHasAFixedWidth(double value, String text) {
        assertThat(Digits.scientific(value, 3)).isEqualTo(text);
    }
}
