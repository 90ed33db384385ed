package io.fredholm.app.accuracy;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.core.Equation;
import io.fredholm.core.Integral;
import io.fredholm.core.NoUniqueSolutionException;
import io.fredholm.core.solver.Solution;
import io.fredholm.core.solver.Solver;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The Green's function of a string of length L has the eigenvalues (L / (k pi))^2, for sin(k pi y / L). */
class UniquenessTest {
    private static final Solver SOLVER = Solver.create();
    private static final List<String> METHODS = List.of("auto", "vp", "lagrange", "panel");

    /** The equation in which mode k has the eigenvalue nu, with one mode as its right side. */
    private static Equation string(double length, int k, double nu, int forced) {
        return Equation.on(0, length)
                .minus(Integral.of((x, y, d) -> Math.min(x, y) * (1 - Math.max(x, y) / length))
                        .times(nu * Math.pow(k * PI / length, 2)))
                .equalTo(y -> Math.sin(forced * PI * y / length));
    }

    @Property(tries = 24, seed = "1")
    void anEigenvalueOfOneIsFoundAtAnySizeAndScale(
            @ForAll @IntRange(min = -9, max = 9) int exponent,
            @ForAll @IntRange(min = 1, max = 5) int k,
            @ForAll boolean consistent,
            @ForAll @IntRange(max = 3) int method,
            @ForAll @IntRange(min = 2, max = 60) int size) {
        Equation equation = string(Math.pow(10, exponent), k, 1, consistent ? k + 1 : k);
        Solver solver = SOLVER.withMethod(METHODS.get(method));
        assertThatThrownBy(() -> solver.solve(equation)).isInstanceOf(NoUniqueSolutionException.class);
        assertThatThrownBy(() -> solver.solve(equation, size)).isInstanceOf(NoUniqueSolutionException.class);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-5, -1e-7, 1e-9})
    void anEigenvalueNearOneGetsAWarningAndAnHonestEstimate(double gap) {
        Solution solution = SOLVER.solve(string(1, 1, 1 - gap, 1));
        assertThat(solution.warnings()).anyMatch(warning -> warning.contains("nearly singular"));
        assertThat(solution.value(0.5)).isCloseTo(1 / gap, within(solution.errorEstimate()));
        assertThat(solution.errorEstimate()).isLessThan(1e-3 / Math.abs(gap));
    }
}
