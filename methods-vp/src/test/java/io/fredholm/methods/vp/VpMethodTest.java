package io.fredholm.methods.vp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.core.Equation;
import io.fredholm.core.Integral;
import io.fredholm.core.InvalidInputException;
import io.fredholm.core.solver.Approximation;
import io.fredholm.core.solver.Solution;
import io.fredholm.core.solver.Solver;
import java.util.Map;
import org.junit.jupiter.api.Test;

class VpMethodTest {
    /** Its solution is exp(y). */
    private static final Equation EQUATION =
            Equation.on(0, 1).minus(Integral.of((x, y, d) -> x * y)).equalTo(y -> Math.exp(y) - y);

    private static Solver vp(Map<String, Double> arguments) {
        return Solver.create().withMethod("vp", arguments);
    }

    @Test
    void solvesWithItsDefaults() {
        Solution solution = vp(Map.of()).solve(EQUATION);
        assertThat(solution.method()).isEqualTo("vp(theta=0.1, alpha=-0.5, beta=-0.5)");
        assertThat(solution.value(1)).isCloseTo(Math.E, within(1e-13));
        assertThat(solution.warnings()).isEmpty();
    }

    @Test
    void startsLargeEnoughForAGivenM() {
        Solution solution = vp(Map.of("m", 100.0)).solve(EQUATION);
        assertThat(solution.method()).startsWith("vp(m=100,");
        assertThat(solution.size()).isGreaterThanOrEqualTo(200);
        assertThat(solution.value(0.5)).isCloseTo(Math.exp(0.5), within(1e-13));
    }

    @Test
    void completesOneGivenExponent() {
        Approximation result = vp(Map.of("beta", 0.5)).withSpace(1.2, 1).approximate(EQUATION, 8);
        assertThat(result.method()).isEqualTo("vp(theta=0.1, alpha=0.5, beta=0.5)");
    }

    @Test
    void warnsOutsideItsConditionsAndGoesOn() {
        Approximation result = vp(Map.of("alpha", 1.0, "beta", 1.0)).approximate(EQUATION, 16);
        assertThat(result.warnings()).singleElement().asString().contains("not proven", "alpha/2 - 1/4");
        assertThat(result.value(0.5)).isCloseTo(Math.exp(0.5), within(1e-13));
        assertThat(vp(Map.of("theta", 1.0)).approximate(EQUATION, 16).warnings())
                .singleElement()
                .asString()
                .contains("only constants");
    }

    @Test
    void refusesThetaWithMAndMAboveN() {
        assertThatThrownBy(() -> vp(Map.of("theta", 0.5, "m", 2.0)).solve(EQUATION))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("not both");
        assertThatThrownBy(() -> vp(Map.of("m", 9.0)).approximate(EQUATION, 8))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("n = 8");
    }
}
