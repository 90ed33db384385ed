package io.fredholm.core.moments.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Kernel;
import io.fredholm.core.Points;
import io.fredholm.core.jacobi.GaussJacobi;
import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.KernelFamily;
import io.fredholm.core.spi.MomentProvider;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What is tested of every kernel module. It finds the module's provider and families as the solver does. */
public abstract class MomentProviderContract {
    private static final Map<String, String> FAMILIES =
            Map.of("power", "power", "log", "logarithmic", "sin", "sine", "cos", "cosine");

    /** Exponents at which closed forms degenerate, and on both sides of each ceiling of the reduced weight. */
    private static final double[] SPECIAL_EXPONENTS = {
        0, -0.5, 1e-12, 0.5, Math.nextUp(0.5), 1, 1 - 1e-9, 2, Math.nextUp(2.0), 3, 8, 32
    };

    private static final List<KernelFamily> INSTALLED = ServiceLoader.load(KernelFamily.class).stream()
            .map(ServiceLoader.Provider::get)
            .toList();

    protected final MomentProvider provider =
            ServiceLoader.load(MomentProvider.class).findFirst().orElseThrow();

    /** Returns a kernel of the module that quadrature can integrate on an interval of this length. */
    protected abstract Kernel randomKernel(Random random, double length);

    static IntStream seeds() {
        return IntStream.range(0, 120);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/moments.csv", "/hard-moments.csv"})
    void meetsEveryReferenceRow(String resource) throws IOException {
        List<String> rows;
        try (InputStream in = getClass().getResourceAsStream(resource)) {
            rows = new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .skip(1)
                    .toList();
        }
        assertThat(rows).isNotEmpty().allSatisfy(this::checkRow);
    }

    private void checkRow(String row) {
        String[] cells = row.split(",", -1);
        MomentCase moments = new MomentCase(
                kernel(cells[0], Double.parseDouble(cells[1])), weight(cells[2], cells[3]), weight(cells[4], cells[5]));
        String[] y = (cells[6] + " 0").split(" ", -1);
        Points target =
                Points.anchored(new double[] {Double.parseDouble(y[0])}, new double[] {Double.parseDouble(y[1])});
        assertThat(provider.serves(moments.kernel(), moments.weight(), Interval.REFERENCE))
                .isTrue();
        assertThat(moments.moment(provider, Integer.parseInt(cells[7]), target)[0])
                .isCloseTo(Double.parseDouble(cells[8]), within(Double.parseDouble(cells[9])));
    }

    private static JacobiWeight weight(String alpha, String beta) {
        return new JacobiWeight(Double.parseDouble(alpha), Double.parseDouble(beta));
    }

    private static Kernel kernel(String name, double parameter) {
        KernelFamily family = INSTALLED.stream()
                .filter(candidate -> candidate.name().equals(FAMILIES.get(name)))
                .findFirst()
                .orElseThrow();
        Map<String, Double> given = family.parameters().isEmpty()
                ? Map.of()
                : Map.of(family.parameters().get(0).name(), parameter);
        return family.create(Arguments.of(family.name(), family.parameters(), given));
    }

    @ParameterizedTest(name = "seed {0}")
    @MethodSource("seeds")
    void agreesWithQuadratureForAnyWeightBasisAndInterval(int seed) {
        Random random = new Random(new Random(seed).nextLong());
        double length = Math.pow(10, random.nextDouble(-6, 6));
        double lower = length * random.nextDouble(-2, 1);
        JacobiWeight weight = new JacobiWeight(exponent(random), exponent(random));
        JacobiWeight basis =
                seed % 3 == 0 ? weight : new JacobiWeight(random.nextDouble(-0.9, 2), random.nextDouble(-0.9, 2));
        MomentCase moments =
                new MomentCase(randomKernel(random, length), weight, basis, new Interval(lower, lower + length));
        double[] coefficients = random.doubles(1 + seed % 24, -1, 1).toArray();
        double t = random.nextDouble(-0.99, 0.99);

        double[] expected = moments.byQuadrature(coefficients, t);
        double actual = moments.sum(provider, coefficients, Points.of(moments.image(t)), 1)[0];

        double scale = Math.max(expected[1], moments.byQuadrature(coefficients, -t)[1]);
        assertThat(actual).as("%s at %s", moments, t).isCloseTo(expected[0], within(1e-12 * scale));
    }

    private static double exponent(Random random) {
        return random.nextBoolean()
                ? random.nextDouble(-0.9, 4)
                : SPECIAL_EXPONENTS[random.nextInt(SPECIAL_EXPONENTS.length)];
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.75, 0.25})
    void givesEachTargetTheSameBitsWhateverTheOthersAndTheThreads(double sigma) {
        Random random = new Random(1);
        MomentCase moments =
                new MomentCase(randomKernel(random, 2), new JacobiWeight(0.75, sigma), JacobiWeight.CHEBYSHEV);
        Points nodes = GaussJacobi.of(JacobiWeight.CHEBYSHEV, 1201).nodes(Interval.REFERENCE);
        double[] coefficients = random.doubles(700).toArray();

        double[] together = moments.sum(provider, coefficients, nodes, 1);

        assertThat(moments.sum(provider, coefficients, nodes, 3)).isEqualTo(together);
        for (int i = 0; i < nodes.size(); i += 40) {
            assertThat(moments.sum(provider, coefficients, nodes.slice(i, i + 1), 1))
                    .containsExactly(together[i]);
        }
    }

    @Test
    void acceptsNoTargetsAndNoCoefficients() {
        MomentCase moments = new MomentCase(randomKernel(new Random(2), 2), JacobiWeight.ONE, JacobiWeight.CHEBYSHEV);
        assertThat(moments.sum(provider, new double[] {1}, Points.of(), 1)).isEmpty();
        assertThat(moments.sum(provider, new double[0], Points.of(0.5), 1)[0]).isCloseTo(0, within(0.0));
    }

    @Test
    void leavesOtherKernelsAndEnormousExponentsToQuadrature() {
        Kernel kernel = randomKernel(new Random(3), 2);
        assertThat(provider.serves(kernel, new JacobiWeight(32, 32), Interval.REFERENCE))
                .isTrue();
        assertThat(provider.serves(kernel, new JacobiWeight(Math.nextUp(32.0), 0), Interval.REFERENCE))
                .isFalse();
        assertThat(provider.serves(kernel, new JacobiWeight(0, 1e6), Interval.REFERENCE))
                .isFalse();
        assertThat(provider.serves(Kernel.ONE, JacobiWeight.ONE, Interval.REFERENCE))
                .isFalse();
    }
}
