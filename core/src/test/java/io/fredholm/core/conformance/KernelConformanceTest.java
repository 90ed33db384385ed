package io.fredholm.core.conformance;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.fredholm.core.Kernel;
import io.fredholm.core.Roughness;
import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.KernelFamily;
import io.fredholm.core.spi.Parameter;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KernelConformanceTest {
    private static final Kernel SMOOTH = (x, y, d) -> Math.exp(x * y);
    private static final Kernel KINK = (x, y, d) -> Math.exp(-Math.abs(d));
    private static final Kernel JUMP = (x, y, d) -> d < 0 ? 1 : x;
    private static final Kernel LOG = (x, y, d) -> Math.cos(x) * Math.log(Math.abs(d));
    private static final Kernel ROOT = (x, y, d) -> (2 + y) / Math.sqrt(Math.abs(d));
    private static final Kernel WAVE = (x, y, d) -> Math.sin(200 * x);

    private record Family(Parameter parameter, DoubleFunction<Kernel> kernels) implements KernelFamily {
        @Override
        public String name() {
            return "trial";
        }

        @Override
        public String description() {
            return "a family on trial";
        }

        @Override
        public List<Parameter> parameters() {
            return List.of(parameter);
        }

        @Override
        public Kernel create(Arguments arguments) {
            return kernels.apply(arguments.get(parameter.name()));
        }
    }

    static Stream<Kernel> truthful() {
        return Stream.of(
                ROOT,
                Kernel.of(SMOOTH, Roughness.smooth()),
                Kernel.of((x, y, d) -> 1 / (1e-6 + d * d), Roughness.smooth()),
                Kernel.of(KINK, Roughness.piecewiseSmooth()),
                Kernel.of(JUMP, Roughness.piecewiseSmooth()),
                Kernel.of(LOG, Roughness.logarithmic()),
                Kernel.of(ROOT, Roughness.power(-0.5)),
                Kernel.of(WAVE, Roughness.smooth().oscillating(200).independentOfY()));
    }

    @ParameterizedTest
    @MethodSource("truthful")
    void truthfulKernelPasses(Kernel kernel) {
        assertThatCode(() -> Conformance.verifyKernel(kernel)).doesNotThrowAnyException();
    }

    static Stream<?> wrong() {
        return Stream.of(
                arguments("kinked", KINK, Roughness.smooth()),
                arguments("discontinuous", JUMP, Roughness.smooth()),
                arguments("logarithmic on the diagonal", LOG, Roughness.piecewiseSmooth()),
                arguments("like abs(x-y)^-0.50", ROOT, Roughness.logarithmic()),
                arguments("like abs(x-y)^-0.50", ROOT, Roughness.power(-0.4)),
                arguments("smooth on each side", SMOOTH, Roughness.power(-0.5)),
                arguments("independentOfY", SMOOTH, Roughness.smooth().independentOfY()),
                arguments("oscillating(20.0)", WAVE, Roughness.smooth().oscillating(20)),
                arguments("not integrable", (Kernel) (x, y, d) -> 1 / d, Roughness.unknown()),
                arguments("NaN", (Kernel) (x, y, d) -> Double.NaN, Roughness.unknown()),
                arguments("boom", (Kernel) (x, y, d) -> Integer.parseInt("boom"), Roughness.unknown()),
                arguments("not x - y", (Kernel) (x, y, d) -> Math.log(Math.abs(x - y)), Roughness.logarithmic()));
    }

    @ParameterizedTest
    @MethodSource("wrong")
    void wrongKernelIsCaught(String complaint, Kernel values, Roughness declared) {
        assertThatThrownBy(() -> Conformance.verifyKernel(Kernel.of(values, declared)))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining(complaint);
    }

    @Test
    void arraysThatDisagreeWithSingleValuesAreCaught() {
        Kernel kernel = new Kernel() {
            @Override
            public double value(double x, double y, double difference) {
                return 1;
            }

            @Override
            public void values(double[] x, double y, double[] differences, int count, double[] values) {
                Arrays.fill(values, 0, count, 1 + 1e-9);
            }
        };
        assertThatThrownBy(() -> Conformance.verifyKernel(kernel)).hasMessageContaining("values() 1.000000001");
    }

    @Test
    void familyThatIsWrongOnlyAwayFromItsDefaultIsCaught() {
        Family family = new Family(
                Parameter.of("mu", "the exponent").above(-1).withDefault(0.5),
                mu -> Kernel.of((x, y, d) -> Math.pow(Math.abs(d), mu), Roughness.power(Math.abs(mu))));
        assertThatThrownBy(() -> Conformance.verify(family))
                .hasMessageContainingAll("the plugin trial", "trial(mu=-0.5)", "declares power(0.5)");
    }

    @Test
    void defaultOutsideItsRangeIsCaught() {
        Family family = new Family(Parameter.of("c", "a constant").above(0).withDefault(0), c -> SMOOTH);
        assertThatThrownBy(() -> Conformance.verify(family)).hasMessageContaining("the default of c");
    }
}
