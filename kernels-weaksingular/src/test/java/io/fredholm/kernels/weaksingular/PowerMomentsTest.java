package io.fredholm.kernels.weaksingular;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Kernel;
import io.fredholm.core.Points;
import io.fredholm.core.jacobi.GaussJacobi;
import io.fredholm.core.jacobi.JacobiPolynomials;
import io.fredholm.core.moments.contract.MomentCase;
import io.fredholm.core.moments.contract.MomentProviderContract;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PowerMomentsTest extends MomentProviderContract {
    @Override
    protected Kernel randomKernel(Random random, double length) {
        return new PowerKernel(random.nextInt(3) == 0 ? random.nextInt(-1, 9) / 2.0 : random.nextDouble(-0.9, 3));
    }

    /** The counts leave every remainder after whole passes of the tuned loop. */
    @ParameterizedTest
    @ValueSource(ints = {2, 3, 4, 5, 6, 7, 100})
    void agreesWithThePlainRecurrence(int count) {
        double mu = -0.2;
        JacobiWeight weight = new JacobiWeight(0.75, -0.25);
        MomentCase moments = new MomentCase(new PowerKernel(mu), weight, weight);
        Points nodes = GaussJacobi.of(JacobiWeight.CHEBYSHEV, 601).nodes(Interval.REFERENCE);
        double[] coefficients = new Random(count).doubles(count, -1, 1).toArray();
        double[] first = moments.moment(provider, 0, nodes);
        double[] second = moments.moment(provider, 1, nodes);

        double[] sums = moments.sum(provider, coefficients, nodes, 1);

        for (int i = 0; i < sums.length; i++) {
            assertThat(sums[i])
                    .isCloseTo(plainSum(weight, mu, nodes.get(i), first[i], second[i], coefficients), within(2e-11));
        }
    }

    private static double plainSum(JacobiWeight w, double mu, double y, double first, double second, double[] c) {
        JacobiPolynomials p = JacobiPolynomials.of(w);
        double s = w.alpha() + w.beta();
        double previous = first;
        double current = second;
        double sum = c[0] * first;
        for (int k = 1; k < c.length; k++) {
            sum += c[k] * current;
            double gamma = (w.alpha() - w.beta()) * (s + 2 * mu + 2) / ((2 * k + s) * (2 * k + s + 2));
            double next = (y + gamma) * current + p.offDiagonal(k) * ((mu + 1) / k - 1) * previous;
            previous = current;
            current = next / (p.offDiagonal(k + 1) * (1 + (mu + 1) / (k + s + 1)));
        }
        return sum;
    }

    /** The integral of |x-y|^mu is elementary. The distances lie on both sides of each change of Taylor series. */
    @ParameterizedTest
    @ValueSource(doubles = {-0.999, -0.5, 1, 2.5})
    void integratesTheKernelAtEveryDistanceFromAnEnd(double mu) {
        double[] distances = new double[3 * 2400];
        for (int i = 0; i < distances.length; i++) {
            int level = i / 3;
            distances[i] = Math.pow(0.75, level) * (1 + (i % 3 - 1) * 1e-15);
        }
        MomentCase moments =
                new MomentCase(new PowerKernel(mu), JacobiWeight.ONE, JacobiWeight.ONE, new Interval(0, 2));

        double[] actual = moments.moment(provider, 0, Points.of(distances));

        for (int i = 0; i < distances.length; i++) {
            double integral = (Math.pow(distances[i], mu + 1) + Math.pow(2 - distances[i], mu + 1)) / (mu + 1);
            assertThat(actual[i] * Math.sqrt(2) / integral)
                    .as("at %s", distances[i])
                    .isCloseTo(1, within(1e-13));
        }
    }

    @Test
    void isNotFiniteOnlyAtTheEndWhereTheIntegralDiverges() {
        MomentCase moments = new MomentCase(new PowerKernel(-0.5), new JacobiWeight(-0.5, 0), JacobiWeight.ONE);
        double[] values = moments.moment(provider, 3, Points.of(1, Math.nextDown(1.0), -1));
        assertThat(values[0]).isNotFinite();
        assertThat(values[1]).isFinite();
        assertThat(values[2]).isFinite();
    }

    @Test
    void leavesAnEnormousPowerToQuadrature() {
        assertThat(provider.serves(new PowerKernel(32), JacobiWeight.ONE, Interval.REFERENCE))
                .isTrue();
        assertThat(provider.serves(new PowerKernel(Math.nextUp(32.0)), JacobiWeight.ONE, Interval.REFERENCE))
                .isFalse();
    }
}
