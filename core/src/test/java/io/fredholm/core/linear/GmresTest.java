package io.fredholm.core.linear;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.compute.Workers;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class GmresTest {
    private static DenseSystem dense(UnaryOperator<double[]> kernel, int size) {
        return new DenseSystem(DenseSystem.rowsOf(kernel, size), Workers.of(2));
    }

    /** Large entries force pivoting, and the band leaves zeros to skip. */
    @Property(tries = 30, seed = "1")
    void theDenseFactorsLeaveOnlyRoundingInTheResidual(
            @ForAll @IntRange(min = 1, max = 200) int n, @ForAll @IntRange(min = 1, max = 200) int band) {
        SplittableRandom random = new SplittableRandom(n);
        double[][] rows = new double[n][n];
        for (int i = 0; i < n; i++) {
            for (int j = Math.max(0, i - band); j < Math.min(n, i + band); j++) {
                rows[i][j] = random.nextDouble(-50, 50);
            }
        }
        LinearOperator kernel = LinearOperator.ofRows(rows, Workers.of(1));
        double[] b = random.doubles(n).toArray();
        double[] x = dense(kernel::apply, n).solve(b);
        assertThat(Vectors.difference(x, kernel.apply(x))).containsExactly(b, within(1e-11 * Vectors.max(x)));
    }

    @Property(tries = 40, seed = "1")
    void itAndTheDenseFactorsRecoverAKnownSolutionAtAnyScale(
            @ForAll @IntRange(min = 1, max = 60) int n,
            @ForAll @IntRange(min = -250, max = 250) int exponent,
            @ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        double[][] rows = new double[n][];
        Arrays.setAll(rows, i -> random.doubles(n, -0.9 / n, 0.9 / n).toArray());
        UnaryOperator<double[]> kernel =
                x -> Arrays.stream(rows).mapToDouble(row -> Vectors.dot(row, x)).toArray();
        double scale = Math.pow(10, exponent);
        double[] x = random.doubles(n, -scale, scale).toArray();
        double[] b = Vectors.difference(x, kernel.apply(x));

        Gmres.Result result = Gmres.solve(kernel, b, 1e-15, n + 2);

        assertThat(result.converged()).isTrue();
        assertThat(result.solution()).containsExactly(x, within(1e-13 * scale));
        assertThat(dense(kernel, n).solve(b)).containsExactly(x, within(1e-13 * scale));
    }

    @Test
    void runningOutOfStepsIsReported() {
        UnaryOperator<double[]> shift = x -> {
            double[] shifted = new double[x.length];
            System.arraycopy(x, 0, shifted, 1, x.length - 1);
            return shifted;
        };
        double[] b = new double[50];
        b[0] = 1;
        assertThat(Gmres.solve(shift, b, 1e-10, 10).converged()).isFalse();
        assertThat(Gmres.solve(shift, b, 1e-10, 52).solution()[49]).isCloseTo(1, within(1e-12));
    }

    @Test
    void theConditionNumberIsThatOfTheInfinityNorm() {
        // The matrix [[1, -3], [0, 1]] and its inverse both have the norm 4.
        assertThat(dense(x -> new double[] {3 * x[1], 0}, 2).conditionNumber()).isCloseTo(16, within(1e-13));
        assertThat(dense(x -> new double[] {x[0], 0}, 2).conditionNumber()).isInfinite();
    }
}
