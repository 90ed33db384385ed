package io.fredholm.core.jacobi;

import io.fredholm.core.JacobiWeight;
import io.fredholm.core.compute.Workers;
import java.util.Arrays;

/**
 * The zeros of p_n nearest to t = 1, by Halley's form of Newton's method. The differential equation of p_n supplies
 * the higher derivatives, so one run of the recurrence settles all but the outermost zeros.
 */
final class EndZeros {
    /** A step below this part of a wavelength leaves an error of about its cube. */
    private static final double SETTLED = 2e-6;

    private static final int MAX_ITERATIONS = 40;

    /** Above this sum of exponents the recurrence may leave the range of doubles, and is rescaled as it runs. */
    private static final double RESCALING_LIMIT = 20;

    private static final int STEPS_BETWEEN_RESCALINGS = 16;

    private final JacobiWeight weight;
    private final int n;
    private final EndRecurrence recurrence;
    private final double[] distances;
    private final double[] slopes;
    private final int[] exponents;

    /** Refines the guesses of 1 - t, in place. */
    EndZeros(JacobiWeight weight, int n, double[] guesses, Workers workers) {
        this.weight = weight;
        this.n = n;
        recurrence = new EndRecurrence(weight, n);
        distances = guesses;
        slopes = new double[guesses.length];
        exponents = new int[guesses.length];
        workers.forEachRange(guesses.length, EndRecurrence.BLOCK, this::refine);
    }

    int size() {
        return distances.length;
    }

    /** Returns 1 - t for zero i, counted from the end. */
    double distance(int i) {
        return distances[i];
    }

    /** Returns the binary exponent of the slope at zero i, to within a few hundred. */
    int slopeExponent(int i) {
        return exponents[i];
    }

    /** Returns 1 / ((1-t^2) P_n'(t)^2) at zero i, times 4^exponent: a multiple of its Christoffel number. */
    double relativeWeight(int i, int exponent) {
        double s = distances[i];
        return Math.scalb(1 / (s * (2 - s) * slopes[i] * slopes[i]), 2 * (exponent - exponents[i]));
    }

    private void refine(int from, int to) {
        int[] open = new int[to - from];
        Arrays.setAll(open, i -> from + i);
        for (int iteration = 0; open.length > 0; iteration++) {
            if (iteration == MAX_ITERATIONS) {
                throw new IllegalStateException("the zeros of degree " + n + " for " + weight + " do not converge");
            }
            open = iterate(open);
        }
    }

    /** Moves each of these zeros one step, and returns those that have not settled. */
    private int[] iterate(int[] open) {
        double[] z = new double[open.length];
        double[] p = new double[open.length];
        double[] q = new double[open.length];
        for (int i = 0; i < open.length; i++) {
            z[i] = 2 * distances[open[i]];
            p[i] = 1;
            exponents[open[i]] = 0;
        }
        if (weight.alpha() + weight.beta() <= RESCALING_LIMIT) {
            recurrence.advance(0, n, z, p, q);
        } else {
            advanceRescaling(open, z, p, q);
        }
        double coupling = EndRecurrence.carry(weight, n) * (2.0 * n + weight.alpha() + weight.beta() + 1);
        int unsettled = 0;
        for (int i = 0; i < open.length; i++) {
            double slope = (n * p[i] + coupling * q[i]) / (2 - distances[open[i]]);
            if (!step(open[i], p[i], slope)) {
                open[unsettled++] = open[i];
            }
        }
        return Arrays.copyOf(open, unsettled);
    }

    private void advanceRescaling(int[] open, double[] z, double[] p, double[] q) {
        for (int k = 0; k < n; k += STEPS_BETWEEN_RESCALINGS) {
            recurrence.advance(k, Math.min(n, k + STEPS_BETWEEN_RESCALINGS), z, p, q);
            for (int i = 0; i < z.length; i++) {
                int exponent = Math.getExponent(Math.abs(p[i]) + Math.abs(q[i]));
                if (Math.abs(exponent) > 100) {
                    p[i] = Math.scalb(p[i], -exponent);
                    q[i] = Math.scalb(q[i], -exponent);
                    exponents[open[i]] += exponent;
                }
            }
        }
    }

    /** Moves zero i, given P_n and its slope there, and returns whether it has settled. */
    private boolean step(int i, double value, double slope) {
        double s = distances[i];
        double sumPlusTwo = (weight.alpha() + 1) + (weight.beta() + 1);
        double eigenvalue = n * ((n - 1) + sumPlusTwo);
        double sineSquared = s * (2 - s);
        double drift = 2 * (weight.alpha() + 1) - sumPlusTwo * s;
        double newton = value / slope;
        double second = (drift - eigenvalue * newton) / sineSquared;
        double third = ((drift + 2 * (1 - s)) * second - (eigenvalue - sumPlusTwo)) / sineSquared;
        double move = -newton / (1 - newton * second / 2);
        distances[i] = s - move;
        slopes[i] = slope * (1 + move * (second + move * third / 2));
        double wavenumber = Math.sqrt(eigenvalue / sineSquared) + (1 + Math.abs(drift)) / sineSquared;
        return Math.abs(newton) * wavenumber < SETTLED;
    }
}
