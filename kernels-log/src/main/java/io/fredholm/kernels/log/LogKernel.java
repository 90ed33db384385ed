package io.fredholm.kernels.log;

import io.fredholm.core.Kernel;
import io.fredholm.core.Roughness;

/** The kernel log|x-y|, with the natural logarithm. */
public record LogKernel() implements Kernel {
    @Override
    public double value(double x, double y, double difference) {
        return Math.log(Math.abs(difference));
    }

    @Override
    public Roughness roughness() {
        return Roughness.logarithmic();
    }
}
