package io.fredholm.kernels.oscillatory;

import io.fredholm.core.Kernel;
import io.fredholm.core.Roughness;

/**
 * The kernel sin(omega x).
 *
 * @param omega the angular frequency, any finite number
 */
public record SineKernel(double omega) implements Kernel {
    /** Refuses a frequency that is not finite. */
    public SineKernel {
        Frequency.check(omega);
    }

    @Override
    public double value(double x, double y, double difference) {
        return Math.sin(omega * x);
    }

    @Override
    public Roughness roughness() {
        return Frequency.roughness(omega);
    }
}
