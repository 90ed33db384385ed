package io.fredholm.core.conformance;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Points;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.polynomial.FilteredProjection;
import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.Discretization;
import io.fredholm.core.spi.Problem;
import io.fredholm.core.spi.ProjectionMethod;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MethodConformanceTest {
    private interface Systems extends BiFunction<Problem, Integer, Discretization> {}

    private record Method(Systems systems) implements ProjectionMethod {
        @Override
        public String name() {
            return "trial";
        }

        @Override
        public String description() {
            return "a method on trial";
        }

        @Override
        public Discretization discretize(Problem problem, Arguments arguments, int size) {
            return systems.apply(problem, size);
        }

        @Override
        public int maxSize() {
            return 256;
        }
    }

    /** A right system, with its integrals scaled, and perhaps unable to refine. */
    private record Altered(Discretization right, double scale, boolean refines) implements Discretization {
        @Override
        public String description() {
            return right.description();
        }

        @Override
        public Points nodes() {
            return right.nodes();
        }

        @Override
        public LinearOperator projectionAt(Points targets) {
            return right.projectionAt(targets);
        }

        @Override
        public LinearOperator integralAt(Points targets) {
            LinearOperator integral = right.integralAt(targets);
            return values ->
                    Arrays.stream(integral.apply(values)).map(v -> scale * v).toArray();
        }

        @Override
        public Discretization refine() {
            return refines ? new Altered(right.refine(), scale, true) : this;
        }
    }

    /** The filter is given in thousandths, by n and the degree. */
    private static Systems filtered(IntBinaryOperator filter) {
        return (problem, size) -> FilteredProjection.of(
                        JacobiWeight.CHEBYSHEV,
                        size,
                        n -> IntStream.range(0, n)
                                .mapToDouble(j -> filter.applyAsInt(n, j) / 1000.0)
                                .toArray())
                .discretize(problem, "trial");
    }

    private static final Systems INTERPOLATION = filtered((n, j) -> 1000);

    @Test
    void interpolationAndFejersSlowFilterPass() {
        assertThatCode(() -> {
                    Conformance.verify(new Method(INTERPOLATION));
                    Conformance.verify(new Method(filtered((n, j) -> 1000 * (n - j) / n)));
                })
                .doesNotThrowAnyException();
    }

    static Stream<?> wrong() {
        Systems wrongSign = (problem, size) -> new Altered(INTERPOLATION.apply(problem, size), -1, true);
        Systems sixDigits = (problem, size) -> new Altered(INTERPOLATION.apply(problem, size), 1 + 1e-6, true);
        Systems stuck = (problem, size) -> new Altered(INTERPOLATION.apply(problem, size), 1, false);
        Systems oneMore = (problem, size) -> INTERPOLATION.apply(problem, size + 1);
        Systems throwing = (problem, size) -> INTERPOLATION.apply(problem, Integer.parseInt("boom"));
        return Stream.of(
                arguments("projectionAt() does not converge", filtered((n, j) -> 999)),
                arguments("projectionAt() does not converge", filtered((n, j) -> j < 6 ? 1000 : 0)),
                arguments("the solution does not converge", wrongSign),
                arguments("the solution does not converge", sixDigits),
                arguments("refine() goes from 16 to 16", stuck),
                arguments("asked for 24 nodes, and gives 25", oneMore),
                arguments("boom", throwing));
    }

    @ParameterizedTest
    @MethodSource("wrong")
    void wrongMethodIsCaught(String complaint, Systems systems) {
        assertThatThrownBy(() -> Conformance.verify(new Method(systems)))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("the plugin trial", complaint);
    }
}
