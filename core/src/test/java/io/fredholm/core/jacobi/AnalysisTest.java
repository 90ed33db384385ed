package io.fredholm.core.jacobi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.compute.Workers;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AnalysisTest {
    @ParameterizedTest
    @CsvSource({"-0.5, -0.5", "0.5, 0.5", "-0.5, 0.5", "0.5, -0.5", "0, 0", "0.75, 0.75", "2, -0.3", "-0.9, 1"})
    void everyAlgorithmAgreesWithThePlainSum(double alpha, double beta) {
        JacobiWeight weight = new JacobiWeight(alpha, beta);
        for (int n : new int[] {1, 2, 3, 4, 16, 37, 64}) {
            GaussJacobi rule = GaussJacobi.of(weight, n);
            double[] values = new Random(n).doubles(n, -1, 1).toArray();
            for (int count : new int[] {1, n, n + 1, 2 * n, 2 * n + 1}) {
                assertThat(rule.analysis(count, Workers.of(1)).apply(values))
                        .as("n = %d, count = %d", n, count)
                        .containsExactly(plainSums(rule, values, count), within(1e-12));
            }
        }
    }

    private static double[] plainSums(GaussJacobi rule, double[] values, int count) {
        double[] sums = new double[count];
        for (int i = 0; i < rule.size(); i++) {
            double[] p = PlainRecurrence.values(rule.weight(), count, rule.node(i));
            for (int j = 0; j < count; j++) {
                sums[j] += rule.christoffelNumber(i) * p[j] * values[i];
            }
        }
        return sums;
    }

    @ParameterizedTest
    @CsvSource({"-0.5, -0.5, 4096", "0.5, -0.5, 3001", "0.75, 0.75, 4501", "1.3, -0.3, 2300"})
    void aLargeAnalysisUndoesASeriesOnAnyNumberOfThreads(double alpha, double beta, int n) {
        JacobiWeight weight = new JacobiWeight(alpha, beta);
        GaussJacobi rule = GaussJacobi.of(weight, n, Workers.of(3));
        double[] coefficients = new Random(n).doubles(n, -1, 1).toArray();
        double[] values = JacobiPolynomials.of(weight)
                .series(n, rule.nodes(Interval.REFERENCE), Interval.REFERENCE, Workers.of(1))
                .apply(coefficients);
        double[] found = rule.analysis(n, Workers.of(3)).apply(values);
        assertThat(found).containsExactly(coefficients, within(n * Math.ulp(1.0)));
        assertThat(GaussJacobi.of(weight, n).analysis(n, Workers.of(1)).apply(values))
                .isEqualTo(found);
    }
}
