package io.fredholm.kernels.weaksingular;

import io.fredholm.core.InvalidInputException;
import io.fredholm.core.Kernel;
import io.fredholm.core.Roughness;

/**
 * The kernel |x-y|^mu.
 *
 * @param mu the exponent, above -1
 */
public record PowerKernel(double mu) implements Kernel {
    /** Refuses an exponent for which the kernel is not integrable. */
    public PowerKernel {
        if (!(mu > -1 && Double.isFinite(mu))) {
            throw new InvalidInputException(
                    "the kernel is not integrable: abs(x-y)^mu needs a finite exponent above -1, not " + mu);
        }
    }

    @Override
    public double value(double x, double y, double difference) {
        double distance = Math.abs(difference);
        if (mu == -0.5) {
            return 1 / Math.sqrt(distance);
        }
        if (mu == 0.5) {
            return Math.sqrt(distance);
        }
        return mu == 1 ? distance : Math.pow(distance, mu);
    }

    @Override
    public void values(double[] x, double y, double[] differences, int count, double[] values) {
        if (mu != -0.5) {
            Kernel.super.values(x, y, differences, count, values);
            return;
        }
        // Abel's kernel is the commonest, and the JIT vectorises this loop.
        for (int i = 0; i < count; i++) {
            values[i] = 1 / Math.sqrt(Math.abs(differences[i]));
        }
    }

    /** An even power is a polynomial, and an odd power is one on each side of the diagonal. */
    @Override
    public Roughness roughness() {
        if (mu != Math.rint(mu)) {
            return Roughness.power(mu);
        }
        return mu % 2 == 0 ? Roughness.smooth() : Roughness.piecewiseSmooth();
    }
}
