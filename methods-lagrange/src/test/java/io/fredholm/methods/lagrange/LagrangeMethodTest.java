package io.fredholm.methods.lagrange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.core.Equation;
import io.fredholm.core.Integral;
import io.fredholm.core.Kernel;
import io.fredholm.core.solver.Approximation;
import io.fredholm.core.solver.Solver;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LagrangeMethodTest {
    private static final Solver LAGRANGE = Solver.create().withMethod("lagrange");
    private static final Equation NO_INTEGRAL = Equation.on(-1, 1).equalTo(y -> y * y);
    private static final Integral WEIGHTED = Integral.of(Kernel.ONE).withWeight(1, 0);

    @Test
    void takesTheNodesOfTheIntegralsWeight() {
        // With f = y^2 + c, the integral of (1-x) f is 2/3 + 2c, and that is c.
        Approximation result = LAGRANGE.approximate(NO_INTEGRAL.minus(WEIGHTED), 5);
        assertThat(result.method()).isEqualTo("lagrange(alpha=1, beta=0)");
        assertThat(result.value(0.5)).isCloseTo(0.25 - 2.0 / 3, within(1e-13));
    }

    @Test
    void suitsTheSpaceWhenNoWeightIsShared() {
        Equation twoWeights = NO_INTEGRAL.minus(WEIGHTED).minus(Integral.of(Kernel.ONE));
        assertThat(LAGRANGE.approximate(twoWeights, 5).method()).isEqualTo("lagrange(alpha=-0.5, beta=-0.5)");
        Approximation result = LAGRANGE.withSpace(0.5, 2.2).approximate(NO_INTEGRAL, 5);
        assertThat(result.method()).isEqualTo("lagrange(alpha=0.5, beta=3.5)");
        assertThat(result.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 0.24, 1", "0, 0.25, 0", "0, 0.74, 0", "0, 0.75, 1", "-0.75, 0.24, 0", "-0.75, 0.25, 1"})
    void warnsJustOutsideItsConditionsAtEitherEnd(double exponent, double spaceExponent, int warnings) {
        Solver right = LAGRANGE.withMethod("lagrange", Map.of("alpha", exponent));
        Solver left = LAGRANGE.withMethod("lagrange", Map.of("beta", exponent));
        assertThat(right.withSpace(spaceExponent, 0).approximate(NO_INTEGRAL, 4).warnings())
                .hasSize(warnings);
        assertThat(left.withSpace(0, spaceExponent).approximate(NO_INTEGRAL, 4).warnings())
                .hasSize(warnings);
    }
}
