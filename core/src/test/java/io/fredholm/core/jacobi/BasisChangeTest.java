package io.fredholm.core.jacobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.compute.Workers;
import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BasisChangeTest {
    @Test
    void equalBasesChangeNothing() {
        JacobiWeight weight = new JacobiWeight(0.3, 4);
        double[] coefficients = {1, -2, 3};
        assertThat(BasisChange.between(weight, weight, 3).apply(coefficients))
                .isEqualTo(coefficients)
                .isNotSameAs(coefficients);
    }

    @Test
    void legendresSecondPolynomialIsAQuarterOfT0AndThreeQuartersOfT2() {
        double[] legendre = {0, 0, Math.sqrt(2 / 5.0)};
        assertThat(BasisChange.toChebyshev(JacobiWeight.ONE, 3).apply(legendre))
                .containsExactly(new double[] {0.25, 0, 0.75}, within(1e-15));
    }

    @ParameterizedTest
    @CsvSource({
        "0.75, 0.75, -0.5, -0.5, 3000",
        "-0.5, -0.5, 0.75, 0.75, 3000",
        "-0.5, -0.5, 0.6, -0.6, 1000",
        "0.5, 0.5, -0.5, -0.5, 1000",
        "8, 8, -0.5, -0.5, 500",
        "-0.5, -0.5, 8, 3, 500",
        "-0.25, -0.75, -0.75, -0.25, 300",
        "-0.999, 0, 0, -0.999, 50",
        "0.1, 0.1, 0.4, 0.4, 1",
        "0.1, 0.1, 0.4, 0.4, 2",
        "-0.9, -0.9, 0, 0, 701"
    })
    void agreesWithGaussQuadrature(double alpha, double beta, double toAlpha, double toBeta, int count) {
        assertAgreesWithQuadrature(new JacobiWeight(alpha, beta), new JacobiWeight(toAlpha, toBeta), count);
    }

    @Property(seed = "2", tries = 50)
    void agreesWithGaussQuadratureForAnyExponents(
            @ForAll @DoubleRange(min = -0.9, max = 3) double alpha,
            @ForAll @DoubleRange(min = -0.9, max = 3) double beta,
            @ForAll @DoubleRange(min = -0.9, max = 3) double toAlpha,
            @ForAll @DoubleRange(min = -0.9, max = 3) double toBeta,
            @ForAll @IntRange(min = 1, max = 500) int count) {
        assertAgreesWithQuadrature(new JacobiWeight(alpha, beta), new JacobiWeight(toAlpha, toBeta), count);
    }

    /** Quadrature is the less accurate side: rounding a node moves p_k by about k units. */
    private static void assertAgreesWithQuadrature(JacobiWeight from, JacobiWeight to, int count) {
        double[] coefficients = new Random(count).doubles(count, -1, 1).toArray();
        GaussJacobi rule = GaussJacobi.of(to, count);
        double[] values = JacobiPolynomials.of(from)
                .series(count, rule.nodes(Interval.REFERENCE), Interval.REFERENCE, Workers.of(1))
                .apply(coefficients);
        double[] expected = rule.analysis(count, Workers.of(1)).apply(values);
        double size = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
        assertThat(BasisChange.between(from, to, count).apply(coefficients))
                .containsExactly(expected, within(size * (1e-14 + 5e-16 * count)));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 288, 289, 384, 385, 1537})
    void theMultipoleProductAgreesWithThePlainOne(int size) {
        double[] toeplitz = new double[ToeplitzHankel.span(size)];
        double[] hankel = new double[2 * toeplitz.length];
        Arrays.setAll(toeplitz, i -> Math.pow(i + 0.3, -0.2));
        Arrays.setAll(hankel, i -> Math.pow(i + 0.5, -1.7));
        double[] vector = new Random(size).doubles(size).toArray();
        double[] product = new ToeplitzHankel(toeplitz, hankel, size).apply(vector);
        for (int k = 0; k < size; k++) {
            double plain = 0;
            for (int j = size - 1; j >= k; j--) {
                plain += toeplitz[j - k] * hankel[j + k] * vector[j];
            }
            assertThat(product[k] / plain).isCloseTo(1, within(1e-14));
        }
    }
}
