package io.fredholm.core.conformance;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Kernel;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.jacobi.BasisChange;
import io.fredholm.core.jacobi.JacobiPolynomials;
import io.fredholm.core.spi.MomentProvider;
import io.fredholm.core.spi.MomentRequest;
import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Providers for the kernel 1, whose moments follow from orthogonality. */
class ProviderConformanceTest {
    private interface Sums extends BiFunction<MomentRequest, double[], double[]> {}

    private record Provider(Sums sums) implements MomentProvider {
        @Override
        public String name() {
            return "trial";
        }

        @Override
        public String description() {
            return "a provider on trial";
        }

        @Override
        public boolean serves(Kernel kernel, JacobiWeight weight, Interval interval) {
            return true;
        }

        @Override
        public LinearOperator moments(MomentRequest request) {
            return coefficients -> sums.apply(request, coefficients);
        }
    }

    private static double[] sums(MomentRequest request, JacobiWeight weight, double[] coefficients) {
        double mean =
                BasisChange.between(request.basis(), weight, request.count()).apply(coefficients)[0];
        double[] sums = new double[request.targets().size()];
        Arrays.fill(sums, mean / JacobiPolynomials.of(weight).constant());
        return sums;
    }

    private static double[] right(MomentRequest request, double[] coefficients) {
        return sums(request, request.weight(), coefficients);
    }

    private static double[] times(double factor, double[] values) {
        return Arrays.stream(values).map(value -> factor * value).toArray();
    }

    @Test
    void rightProviderPasses() {
        assertThatCode(() -> Conformance.verifyKernel(Kernel.ONE, new Provider(ProviderConformanceTest::right)))
                .doesNotThrowAnyException();
    }

    static Stream<?> wrong() {
        Sums eightDigits = (request, c) -> times(1 + 1e-8, right(request, c));
        Sums extraJacobian = (request, c) -> times(request.interval().length() / 2, right(request, c));
        Sums swappedExponents = (request, c) -> sums(
                request,
                new JacobiWeight(request.weight().beta(), request.weight().alpha()),
                c);
        Sums lowDegreesOnly = (request, c) -> right(request, Arrays.copyOf(Arrays.copyOf(c, 100), request.count()));
        Sums undefined = (request, c) -> times(Double.NaN, right(request, c));
        Sums tooFew = (request, c) -> new double[1];
        Sums clobbering = (request, c) -> {
            double[] sums = right(request, c);
            Arrays.fill(c, 0);
            return sums;
        };
        return Stream.of(
                arguments("quadrature gives", eightDigits),
                arguments("quadrature gives", extraJacobian),
                arguments("weight (0.75, -0.4)", swappedExponents),
                arguments("count 150", lowDegreesOnly),
                arguments("is NaN", undefined),
                arguments("1 values for 5 targets", tooFew),
                arguments("changes the vector", clobbering));
    }

    @ParameterizedTest
    @MethodSource("wrong")
    void wrongProviderIsCaught(String complaint, Sums sums) {
        assertThatThrownBy(() -> Conformance.verifyKernel(Kernel.ONE, new Provider(sums)))
                .isInstanceOf(AssertionError.class)
                .hasMessageContainingAll("the plugin trial", complaint);
    }

    @Test
    void providerWithNoKernelToTryDoesNotPass() {
        assertThatThrownBy(() -> Conformance.verify(new Provider(ProviderConformanceTest::right)))
                .hasMessageContaining("serves none of the sample kernels");
    }
}
