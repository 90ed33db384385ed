package org.example.screened;

import io.fredholm.core.Kernel;
import io.fredholm.core.Roughness;

/** The kernel exp(-kappa |x-y|) |x-y|^mu. */
record ScreenedKernel(double kappa, double mu) implements Kernel {
    @Override
    public double value(double x, double y, double difference) {
        double distance = Math.abs(difference);
        return Math.exp(-kappa * distance) * Math.pow(distance, mu);
    }

    @Override
    public Roughness roughness() {
        return mu == Math.rint(mu) ? Roughness.piecewiseSmooth() : Roughness.power(mu);
    }
}
