package io.fredholm.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.core.Interval;
import io.fredholm.core.Points;
import io.fredholm.core.solver.Approximation;
import io.fredholm.core.solver.Solver;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class PaperTablesTest {
    private static final double ROUNDING_LEVEL = 1e-13;
    private static final Points GRID = Points.of(
            IntStream.range(0, 1000).mapToDouble(i -> -0.99 + 1.98 * i / 999).toArray());
    private static final Map<Integer, PaperExample> EXAMPLES = new HashMap<>();

    @ParameterizedTest(name = "example {0}, theta {1}, n = {3}")
    @CsvFileSource(resources = "paper-tables.csv")
    void everyRowIsReproduced(
            int number, Double theta, Double exponent, int n, double maximum, double mean, double condition) {
        PaperExample example = EXAMPLES.computeIfAbsent(number, PaperExample::numbered);
        Solver solver = theta == null
                ? PaperExample.solver(example.space()).withMethod("lagrange")
                : PaperExample.vp(example.space(), theta, exponent);
        Approximation result = solver.approximate(example.equation(), n);
        double[] values = result.values(GRID);
        double[] truth = example.truth().values(GRID);
        double[] weights = example.space().values(GRID, Interval.REFERENCE);
        DoubleSummaryStatistics errors = IntStream.range(0, values.length)
                .mapToDouble(i -> Math.abs(values[i] - truth[i]) * weights[i])
                .summaryStatistics();
        assertMatches(errors.getMax(), maximum);
        assertMatches(errors.getAverage(), mean);
        assertThat(result.conditionNumber()).isCloseTo(condition, within(0.005));
    }

    private static void assertMatches(double error, double expected) {
        if (expected < ROUNDING_LEVEL) {
            assertThat(error).isLessThan(ROUNDING_LEVEL);
        } else {
            assertThat(error).isCloseTo(expected, within(0.01 * expected));
        }
    }
}
