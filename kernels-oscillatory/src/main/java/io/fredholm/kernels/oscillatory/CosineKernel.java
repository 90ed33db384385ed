package io.fredholm.kernels.oscillatory;

import io.fredholm.core.Kernel;
import io.fredholm.core.Roughness;

/**
 * The kernel cos(omega x).
 *
 * @param omega the angular frequency, any finite number
 */
public record CosineKernel(double omega) implements Kernel {
    /** Refuses a frequency that is not finite. */
    public CosineKernel {
        Frequency.check(omega);
    }

    @Override
    public double value(double x, double y, double difference) {
        return Math.cos(omega * x);
    }

    @Override
    public Roughness roughness() {
        return Frequency.roughness(omega);
    }
}
