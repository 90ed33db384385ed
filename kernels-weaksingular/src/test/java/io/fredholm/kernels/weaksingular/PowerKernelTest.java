package io.fredholm.kernels.weaksingular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.fredholm.core.InvalidInputException;
import io.fredholm.core.Roughness;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PowerKernelTest {
    @ParameterizedTest
    @ValueSource(doubles = {-0.5, -0.5000000000000001, 0.5, 1, 0, -0.2})
    void takesThePowerOfTheDifferenceAndWritesOnlyTheValuesAskedFor(double mu) {
        double[] differences = {-3, 1e-300, 0.25, 9};
        double[] values = {0, 0, 0, -1};
        PowerKernel kernel = new PowerKernel(mu);

        kernel.values(new double[4], 0, differences, 3, values);

        for (int i = 0; i < 3; i++) {
            assertThat(values[i])
                    .isEqualTo(kernel.value(0, 0, differences[i]))
                    .isCloseTo(Math.pow(Math.abs(differences[i]), mu), withinPercentage(1e-13));
        }
        assertThat(values[3]).isEqualTo(-1);
    }

    @ParameterizedTest
    @CsvSource({"-0.5, POWER, -0.5", "2.5, POWER, 2.5", "0, SMOOTH, 0", "2, SMOOTH, 0", "1, PIECEWISE_SMOOTH, 0"})
    void declaresItsDiagonal(double mu, Roughness.Diagonal diagonal, double exponent) {
        Roughness roughness = new PowerKernel(mu).roughness();
        assertThat(roughness.diagonal()).isEqualTo(diagonal);
        assertThat(roughness.exponent()).isEqualTo(exponent);
    }

    @ParameterizedTest
    @ValueSource(doubles = {-1, -1.5, Double.NaN, Double.POSITIVE_INFINITY})
    void refusesAnExponentOutOfRange(double mu) {
        assertThatThrownBy(() -> new PowerKernel(mu))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("above -1");
    }
}
