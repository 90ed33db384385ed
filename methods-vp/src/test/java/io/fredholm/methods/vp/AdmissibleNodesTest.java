package io.fredholm.methods.vp;

import static org.assertj.core.api.Assertions.assertThat;

import io.fredholm.core.JacobiWeight;
import java.util.OptionalDouble;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdmissibleNodesTest {
    @ParameterizedTest
    @CsvSource({
        "-0.5, -0.5, 0, 1, true",
        "-0.5, -0.5, 1.01, 1, false",
        "0.5, 0.5, 1.5, 0.5, true",
        "0.5, 0.5, 1.5, 0.49, false",
        "0.5, 0.5, 0, 0.5, false",
        "0.5, 0.5, 1, 1.51, false",
        "-0.5, 0.5, 0.8, 0.3, true",
        "-0.5, 0.5, 0.81, 0.3, false",
        "-0.5, 0.5, 0, 1.5, true",
        "0.5, -0.5, 0.3, 0.8, true",
        "0.5, -0.5, 0.3, 0.81, false",
        "0.75, 0.75, 0.7, 0.7, true",
        "0.75, 0.75, 0.125, 0.7, false",
        "0.75, 0.75, 1.625, 0.7, true",
        "0.75, 0.75, 1.63, 0.7, false",
        "0.75, 0.75, 1.5, 0.5, false",
        "0, 0, 0, 0, false"
    })
    void eachBoundIsOpenOrClosedAsTheTheoremsSay(double alpha, double beta, double gamma, double delta, boolean holds) {
        assertThat(AdmissibleNodes.admits(new JacobiWeight(gamma, delta), new JacobiWeight(alpha, beta)))
                .isEqualTo(holds);
    }

    @ParameterizedTest
    @CsvSource({"0, 0, -0.5, -0.5", "1, 0.2, -0.5, -0.5", "0, 1.2, -0.5, 0.5", "1.2, 1.5, 0.5, 0.5", "3, 0.1, 5.5, -0.5"
    })
    void chebyshevNodesComeFirst(double gamma, double delta, double alpha, double beta) {
        assertThat(choose(new JacobiWeight(gamma, delta))).isEqualTo(new JacobiWeight(alpha, beta));
    }

    @Property(seed = "4")
    void theChoiceIsAdmissibleForAnyPositiveExponents(
            @ForAll @DoubleRange(min = 0.01, max = 20) double gamma,
            @ForAll @DoubleRange(min = 0.01, max = 20) double delta) {
        JacobiWeight space = new JacobiWeight(gamma, delta);
        assertThat(AdmissibleNodes.admits(space, choose(space))).isTrue();
    }

    private static JacobiWeight choose(JacobiWeight space) {
        return AdmissibleNodes.choose(space, OptionalDouble.empty(), OptionalDouble.empty());
    }
}
