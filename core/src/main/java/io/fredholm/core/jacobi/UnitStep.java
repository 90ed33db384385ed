package io.fredholm.core.jacobi;

import io.fredholm.core.JacobiWeight;

/**
 * The change of basis between a weight and its product with 1-t or 1+t. With p_k and q_k orthonormal for the two,
 * p_k = diagonal_k q_k + above_k q_(k-1).
 */
final class UnitStep {
    private final JacobiWeight lower;
    private final double[] diagonal;
    private final double[] above;

    UnitStep(JacobiWeight lower, boolean atUpperEnd, int count) {
        this.lower = lower;
        JacobiWeight facing = atUpperEnd ? lower : EndRecurrence.mirrored(lower);
        diagonal = new double[count];
        above = new double[count + 1];
        for (int k = 0; k < count; k++) {
            diagonal[k] = Math.sqrt(EndRecurrence.growth(facing, k) / 2);
            above[k] = Math.sqrt(EndRecurrence.carry(facing, k) / 2) * (atUpperEnd ? -1 : 1);
        }
    }

    /** Returns the weight with the lower exponent. */
    JacobiWeight lower() {
        return lower;
    }

    /** Maps coefficients of the p_k to those of the q_k. */
    double[] up(double[] coefficients) {
        double[] raised = new double[diagonal.length];
        double next = 0;
        for (int k = raised.length - 1; k >= 0; k--) {
            raised[k] = Math.fma(diagonal[k], coefficients[k], above[k + 1] * next);
            next = coefficients[k];
        }
        return raised;
    }

    /** Maps coefficients of the q_k to those of the p_k. */
    double[] down(double[] coefficients) {
        double[] lowered = new double[diagonal.length];
        double next = 0;
        for (int k = lowered.length - 1; k >= 0; k--) {
            next = Math.fma(-above[k + 1], next, coefficients[k]) / diagonal[k];
            lowered[k] = next;
        }
        return lowered;
    }
}
