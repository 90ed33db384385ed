package io.fredholm.kernels.oscillatory;

import io.fredholm.core.InvalidInputException;
import io.fredholm.core.Roughness;

/** What the frequency means to both kernels. */
final class Frequency {
    private Frequency() {}

    static void check(double omega) {
        if (!Double.isFinite(omega)) {
            throw new InvalidInputException("the frequency omega must be finite, not " + omega);
        }
    }

    static Roughness roughness(double omega) {
        return Roughness.smooth().oscillating(omega).independentOfY();
    }
}
