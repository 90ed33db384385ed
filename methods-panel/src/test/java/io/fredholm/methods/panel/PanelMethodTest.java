package io.fredholm.methods.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.core.Equation;
import io.fredholm.core.Integral;
import io.fredholm.core.Integral.Limits;
import io.fredholm.core.Kernel;
import io.fredholm.core.RealFunction;
import io.fredholm.core.solver.Solution;
import io.fredholm.core.solver.Solver;
import io.fredholm.core.spi.Plugins;
import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.numbers.gamma.Erfcx;
import org.junit.jupiter.api.Test;

class PanelMethodTest {
    private static final Solver SOLVER =
            Solver.create(Plugins.of(List.of(new PanelMethod()))).withMethod("panel");

    /** Its solution is exp(pi y) erfc(sqrt(pi y)). */
    private static final Equation ABEL = Equation.on(0, 1)
            .plus(Integral.of((x, y, d) -> 1 / Math.sqrt(-d)).withLimits(Limits.UP_TO_Y))
            .equalTo(y -> 1);

    private static double abelError(RealFunction answer) {
        return DoubleStream.iterate(1, y -> y > 1e-14, y -> 0.7 * y)
                .map(y -> Math.abs(answer.value(y) - Erfcx.value(Math.sqrt(Math.PI * y))))
                .max()
                .orElseThrow();
    }

    @Test
    void theErrorFallsFasterThanAnyPowerOfTheSize() {
        double coarse = abelError(SOLVER.approximate(ABEL, 20));
        double middle = abelError(SOLVER.approximate(ABEL, 60));
        double fine = abelError(SOLVER.approximate(ABEL, 180));
        assertThat(fine).isLessThan(1e-9);
        assertThat(middle / fine).isGreaterThan(coarse / middle);
    }

    @Property(tries = 10, seed = "1")
    void eachToleranceIsMetWithFewUnknowns(@ForAll @IntRange(min = 4, max = 13) int digits) {
        Solution solution = SOLVER.withTolerance(Math.pow(10, -digits)).solve(ABEL);
        assertThat(solution.converged()).isTrue();
        assertThat(abelError(solution)).isLessThanOrEqualTo(solution.errorEstimate());
        assertThat(solution.size()).isLessThan(60 * digits);
    }

    @Property(tries = 20, seed = "1")
    void aFixedSizeIsKept(@ForAll @IntRange(min = 2, max = 200) int size) {
        assertThat(SOLVER.approximate(ABEL, size).size()).isEqualTo(size);
    }

    @Property(tries = 10, seed = "1")
    void aJumpThatIsNotAnnouncedIsFound(@ForAll @DoubleRange(min = 0.05, max = 0.95) double c) {
        // Behind the step, f' = f.
        Solution solution = SOLVER.solve(Equation.on(0, 1)
                .minus(Integral.of(Kernel.ONE).withLimits(Limits.UP_TO_Y))
                .equalTo(y -> y < c ? 0 : 1));
        assertThat(solution.converged()).isTrue();
        assertThat(solution.value(1)).isCloseTo(Math.exp(1 - c), within(1e-10));
        assertThat(solution.value(c - 1e-9)).isCloseTo(0, within(1e-10));
    }

    @Test
    void aLayerThatOnlyTheSolutionHasIsResolved() {
        Solution solution = SOLVER.solve(Equation.on(0, 1)
                .plus(Integral.of(Kernel.ONE).withLimits(Limits.UP_TO_Y).times(2000))
                .equalTo(y -> 1));
        assertThat(solution.converged()).isTrue();
        assertThat(solution.value(1e-3)).isCloseTo(Math.exp(-2), within(1e-10));
    }

    @Test
    void tooFewUnknownsForTheBreaksAreRefused() {
        assertThatThrownBy(() -> SOLVER.approximate(ABEL.withBreaks(0.2, 0.6), 5))
                .hasMessageContaining("at least 6 unknowns");
    }
}
