package io.fredholm.core.jacobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Points;
import io.fredholm.core.compute.Workers;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

class JacobiPolynomialsTest {
    @Test
    void legendreHasItsKnownRecurrence() {
        JacobiPolynomials legendre = JacobiPolynomials.of(JacobiWeight.ONE);
        assertThat(legendre.weightIntegral()).isCloseTo(2, within(1e-15));
        for (int k = 1; k < 30; k++) {
            assertThat(legendre.diagonal(k)).isZero();
            assertThat(legendre.offDiagonal(k)).isCloseTo(k / Math.sqrt(4.0 * k * k - 1), within(3e-16));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-0.999, 3, 900, 901})
    void aOneSidedWeightHasAnElementaryIntegral(double alpha) {
        assertThat(JacobiPolynomials.of(new JacobiWeight(alpha, 0)).weightIntegral())
                .isCloseTo(Math.pow(2, alpha + 1) / (alpha + 1), withinPercentage(1e-10));
    }

    @ParameterizedTest
    @CsvFileSource(resources = "polynomials.csv")
    void valuesAreAccurateUpToTheEnds(
            double alpha, double beta, int degree, double end, double offset, double expected, double size) {
        double[] coefficients = new double[degree + 1];
        coefficients[degree] = 1;
        Points point = Points.anchored(new double[] {end}, new double[] {offset});
        double[] value = JacobiPolynomials.of(new JacobiWeight(alpha, beta))
                .series(degree + 1, point, Interval.REFERENCE, Workers.of(1))
                .apply(coefficients);
        assertThat(value[0]).isCloseTo(expected, within(3e-14 * size));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4, 5, 43})
    void aSeriesAgreesWithThePlainRecurrenceOnAnyNumberOfThreads(int count) {
        JacobiWeight weight = new JacobiWeight(0.4, -0.2);
        Random random = new Random(count);
        double[] coefficients = random.doubles(count, -1, 1).toArray();
        double[] x = random.doubles(1500, 2, 6).toArray();
        JacobiPolynomials polynomials = JacobiPolynomials.of(weight);
        double[] sums = polynomials
                .series(count, Points.of(x), new Interval(2, 6), Workers.of(3))
                .apply(coefficients);
        for (int i = 0; i < x.length; i++) {
            double[] p = PlainRecurrence.values(weight, count, (x[i] - 4) / 2);
            double plain = 0;
            for (int k = 0; k < count; k++) {
                plain += coefficients[k] * p[k];
            }
            assertThat(sums[i]).isCloseTo(plain, within(2e-12));
        }
        assertThat(polynomials
                        .series(count, Points.of(x), new Interval(2, 6), Workers.of(1))
                        .apply(coefficients))
                .isEqualTo(sums);
    }
}
