package io.fredholm.kernels.oscillatory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.fredholm.core.Interval;
import io.fredholm.core.InvalidInputException;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Kernel;
import io.fredholm.core.Points;
import io.fredholm.core.moments.contract.MomentCase;
import io.fredholm.core.moments.contract.MomentProviderContract;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OscillatoryMomentsTest extends MomentProviderContract {
    @Override
    protected Kernel randomKernel(Random random, double length) {
        double omega = random.nextDouble(-80, 80) / length;
        return random.nextBoolean() ? new SineKernel(omega) : new CosineKernel(omega);
    }

    private double legendreMoment(Kernel kernel, Interval interval, int k) {
        return new MomentCase(kernel, JacobiWeight.ONE, JacobiWeight.ONE, interval)
                .moment(provider, k, Points.of(interval.lower()))[0];
    }

    /** The expected values are the elementary integrals, by mpmath at 60 digits from these doubles. */
    @ParameterizedTest
    @CsvSource({
        "1000000000000001, 0.1, 0.7, -1.2613624067001022e-15, -3.49511373861042e-15",
        "3.3, 1000000000000.1, 1000000000000.7, -1.1649329016850911, 0.26312252924574087"
    })
    void keepsTheRoundingOfTheArgumentOut(double omega, double lower, double upper, double cosine, double sine) {
        Interval interval = new Interval(lower, upper);
        assertThat(legendreMoment(new CosineKernel(omega), interval, 0)).isCloseTo(cosine, withinPercentage(1e-12));
        assertThat(legendreMoment(new SineKernel(omega), interval, 0)).isCloseTo(sine, withinPercentage(1e-12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-300, -1e-20})
    void keepsItsRelativeAccuracyAsTheFrequencyVanishes(double omega) {
        assertThat(legendreMoment(new CosineKernel(omega), Interval.REFERENCE, 0))
                .isCloseTo(Math.sqrt(2), within(1e-15));
        assertThat(legendreMoment(new SineKernel(omega), Interval.REFERENCE, 1))
                .isCloseTo(omega * Math.sqrt(2.0 / 3), within(1e-15 * Math.abs(omega)));
    }

    @Test
    void refusesAFrequencyOrAnArgumentThatIsNotFinite() {
        assertThatThrownBy(() -> new SineKernel(Double.NaN)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> new CosineKernel(Double.POSITIVE_INFINITY)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> legendreMoment(new SineKernel(1e300), new Interval(0, 1e10), 0))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("overflows");
    }

    @Test
    void theKernelsDeclareTheirFrequencyAndIgnoreY() {
        assertThat(List.of(new SineKernel(-25).roughness(), new CosineKernel(25).roughness()))
                .allSatisfy(roughness -> {
                    assertThat(roughness.frequency()).isEqualTo(25);
                    assertThat(roughness.dependsOnY()).isFalse();
                });
    }
}
