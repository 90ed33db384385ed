package io.fredholm.core.solver;

import io.fredholm.core.linear.BlockArnoldi.Mode;

/**
 * A mode with its errors.
 *
 * @param error the absolute error of the eigenvalue
 * @param functionError the error of the eigenfunction, relative to its norm
 */
record EstimatedMode(Mode mode, double error, double functionError) {
    double modulus() {
        return mode.value().norm();
    }

    /** Returns whether the eigenvalue is known not to be zero. The spurious ones of a discretization never are. */
    boolean isGenuine() {
        return error < modulus() / 2;
    }
}
