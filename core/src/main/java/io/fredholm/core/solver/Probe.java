package io.fredholm.core.solver;

import io.fredholm.core.Interval;
import io.fredholm.core.linear.Vectors;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A right side chosen by the solver, and the system's solution for it. The equation's own right side may be consistent
 * with a singular operator, or avoid its sensitive modes; a probe does not.
 *
 * @param input the right side at the nodes
 * @param response the solution at the nodes
 * @param gain the ratio of their norms: a lower bound on the norm of the inverse
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
record Probe(double[] input, double[] response, double gain) {
    /** A mode's share of a random vector is about 1/sqrt(n), far above this residual, so GMRES cannot skip it. */
    private static final double RESIDUAL = 1e-5;

    static Probe of(DiscreteSystem system, double[] input, double[] guess) {
        double[] response = system.solve(input, guess, RESIDUAL);
        double size = system.norm(input);
        return new Probe(input, response, size == 0 ? 1 : system.norm(response) / size);
    }

    /** Probes with one fixed function that is positive, smooth and without symmetry, whatever the nodes. */
    static Probe smooth(DiscreteSystem system, double[] guess) {
        Interval interval = system.problem.interval();
        double[] input = new double[system.size()];
        Arrays.setAll(
                input,
                i -> 1 + 0.5 * Math.sin(3.7 * system.nodes.minus(i, interval.lower()) / interval.length() + 0.6));
        return of(system, input, guess);
    }

    /** Probes with a seeded random vector, which has a share in every mode. */
    static Probe noise(DiscreteSystem system) {
        SplittableRandom random = new SplittableRandom(1903);
        double[] noise = new double[system.size()];
        Arrays.setAll(noise, i -> random.nextDouble(-1, 1));
        return of(system, noise, new double[0]);
    }

    /**
     * Probes with what K made of this response. That step of inverse iteration brings out the mode whose eigenvalue is
     * nearest to 1, and its gain is about 1 / |1 - eigenvalue|.
     */
    Probe weakestMode(DiscreteSystem system) {
        double[] image = integralPart();
        double size = system.norm(image);
        return size > 0 && size < Double.POSITIVE_INFINITY
                ? of(system, Vectors.scaled(1 / size, image), new double[0])
                : this;
    }

    /** Returns whether the response has, in the mean over the interval, the opposite sign to the input. */
    boolean isReversed(DiscreteSystem system) {
        double sum = 0;
        for (int i = 1; i < system.size(); i++) {
            sum += system.spacing(i) * input[i] * response[i];
        }
        return sum < 0;
    }

    /** Returns K P of the response, at the nodes. */
    double[] integralPart() {
        return Vectors.difference(response, input);
    }
}
