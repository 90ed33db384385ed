package io.fredholm.core.polynomial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.core.Equation;
import io.fredholm.core.Integral;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.solver.Solution;
import io.fredholm.core.solver.Solver;
import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.Discretization;
import io.fredholm.core.spi.Plugins;
import io.fredholm.core.spi.Problem;
import io.fredholm.core.spi.ProjectionMethod;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class PolynomialDiscretizationTest {
    /** All that a method with its own filter has to say. */
    private static final class RaisedCosine implements ProjectionMethod {
        @Override
        public String name() {
            return "raised_cosine";
        }

        @Override
        public String description() {
            return "the upper half of the degrees fades out along a cosine";
        }

        @Override
        public Discretization discretize(Problem problem, Arguments arguments, int size) {
            return FilteredProjection.of(JacobiWeight.CHEBYSHEV, size, RaisedCosine::factors)
                    .discretize(problem, name());
        }

        private static double[] factors(int n) {
            double[] factors = new double[n];
            Arrays.setAll(factors, j -> (1 + Math.cos(Math.PI * Math.max(0, 2.0 * j / n - 1))) / 2);
            return factors;
        }
    }

    @Test
    void aFilterIsEnoughToSolveToATolerance() {
        // The solution is cos(20 y), whose integral over [0, 2] is sin(40)/20.
        Equation equation = Equation.on(0, 2)
                .minus(Integral.of((x, y, d) -> y * y))
                .equalTo(y -> Math.cos(20 * y) - y * y * Math.sin(40) / 20);
        Solution solution = Solver.create(Plugins.of(List.of(new RaisedCosine())))
                .withMethod("raised_cosine")
                .solve(equation);
        assertThat(solution.converged()).isTrue();
        assertThat(solution.size()).isGreaterThan(16);
        assertThat(solution.value(2)).isCloseTo(Math.cos(40), within(1e-10));
    }
}
