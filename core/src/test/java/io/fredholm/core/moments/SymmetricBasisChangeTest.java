package io.fredholm.core.moments;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.core.JacobiWeight;
import io.fredholm.core.compute.Workers;
import io.fredholm.core.jacobi.BasisChange;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymmetricBasisChangeTest {
    @ParameterizedTest
    @CsvSource({"-0.5, 0.75, 1", "-0.5, 0, 2", "0.5, -0.9, 7", "3, 0.25, 40", "-0.5, 8, 2047", "-0.5, 0.75, 2048"})
    void agreesWithTheGeneralChangeOnAnyNumberOfThreads(double from, double to, int count) {
        double[] coefficients = new Random(count).doubles(count, -1, 1).toArray();
        double[] expected = BasisChange.between(new JacobiWeight(from, from), new JacobiWeight(to, to), count)
                .apply(coefficients);
        double size = Arrays.stream(expected).map(Math::abs).max().orElseThrow();

        double[] actual = new SymmetricBasisChange(from, to, count, Workers.of(2)).apply(coefficients);

        assertThat(actual)
                .containsExactly(expected, within(1e-13 * size))
                .isEqualTo(new SymmetricBasisChange(from, to, count, Workers.of(1)).apply(coefficients));
    }
}
