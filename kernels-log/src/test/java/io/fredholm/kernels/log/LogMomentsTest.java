package io.fredholm.kernels.log;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Kernel;
import io.fredholm.core.Points;
import io.fredholm.core.Roughness;
import io.fredholm.core.moments.contract.MomentCase;
import io.fredholm.core.moments.contract.MomentProviderContract;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LogMomentsTest extends MomentProviderContract {
    private static final Points TARGETS = Points.of(-1, -0.999, -0.3, 0, 0.6, 0.9999, 1);

    @Override
    protected Kernel randomKernel(Random random, double length) {
        return new LogKernel();
    }

    /**
     * For rho + sigma = -1, with v the weight (rho+1, sigma+1), q_k its polynomials and r_k those of (sigma, rho),
     * M_k = pi/k (cot(pi rho) v q_(k-1) + csc(pi rho) r_k). The paper omits the factor v.
     */
    @ParameterizedTest
    @ValueSource(doubles = {-0.5, -0.25, -0.875, -0.0625})
    void agreesWithTheCorrectedClosedForm(double rho) {
        JacobiWeight weight = new JacobiWeight(rho, -1 - rho);
        JacobiWeight raised = new JacobiWeight(rho + 1, -rho);
        MomentCase moments = new MomentCase(new LogKernel(), weight, weight);
        for (int k : new int[] {1, 2, 3, 10, 101}) {
            double[] actual = moments.moment(provider, k, TARGETS);
            for (int i = 0; i < actual.length; i++) {
                double y = TARGETS.get(i);
                double first = Math.cos(Math.PI * rho) * raised.value(1 - y, 1 + y) * polynomial(raised, k - 1, y);
                double second = polynomial(new JacobiWeight(-1 - rho, rho), k, y);
                assertThat(actual[i])
                        .as("degree %d at %s", k, y)
                        .isCloseTo(Math.PI / k * (first + second) / Math.sin(Math.PI * rho), within(1e-12));
            }
        }
    }

    private static double polynomial(JacobiWeight basis, int degree, double y) {
        double[] unit = new double[degree + 1];
        unit[degree] = 1;
        return MomentCase.series(basis, unit, y);
    }

    /** The logarithmic capacity of an interval is a quarter of its length. */
    @ParameterizedTest
    @ValueSource(doubles = {1e-200, 1, 4, 1e200})
    void givesTheChebyshevWeightAConstantPotential(double length) {
        MomentCase moments = new MomentCase(
                new LogKernel(), JacobiWeight.CHEBYSHEV, JacobiWeight.CHEBYSHEV, new Interval(0, length));
        double expected = Math.sqrt(Math.PI) * Math.log(length / 4);
        for (double actual : moments.moment(provider, 0, Points.of(0, 1e-90 * length, length / 3, length))) {
            assertThat(actual).isCloseTo(expected, within(1e-13 * (1 + Math.abs(expected))));
        }
    }

    @Test
    void theKernelUsesTheDifferenceAndDeclaresItsSingularity() {
        assertThat(new LogKernel().value(1, 1, -1e-300)).isCloseTo(-300 * Math.log(10), within(1e-12));
        assertThat(new LogKernel().roughness().diagonal()).isEqualTo(Roughness.Diagonal.LOGARITHMIC);
    }
}
