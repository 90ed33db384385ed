package io.fredholm.kernels.oscillatory.plugin;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Kernel;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.moments.ReducedSeries;
import io.fredholm.core.spi.MomentProvider;
import io.fredholm.core.spi.MomentRequest;
import io.fredholm.kernels.oscillatory.CosineKernel;
import io.fredholm.kernels.oscillatory.SineKernel;
import java.util.Arrays;
import org.hipparchus.complex.Complex;

/**
 * The moments of sin(omega x) and cos(omega x), for any omega, any degree and a weight with exponents up to 32. They
 * are the imaginary and real parts of those of exp(i omega x), and do not depend on the target, so the operator has
 * rank one. Time and memory are in proportion to the number of moments, whatever omega is.
 */
public final class OscillatoryMoments implements MomentProvider {
    /**
     * The recurrence lets rounding in what one end contributes grow like what the other end does, by k^(rho-sigma).
     * This ceiling on the exponents keeps that harmless, and keeps a lowered exponent away from -1.
     */
    private static final double WEIGHT_CEILING = 0.5;

    @Override
    public String name() {
        return "oscillatory";
    }

    @Override
    public String description() {
        return "moments of sin(omega*x) and cos(omega*x), at a cost that does not grow with omega";
    }

    @Override
    public boolean serves(Kernel kernel, JacobiWeight weight, Interval interval) {
        return (kernel instanceof SineKernel || kernel instanceof CosineKernel) && ReducedSeries.serves(weight);
    }

    @Override
    public LinearOperator moments(MomentRequest request) {
        Kernel kernel = request.kernel();
        double omega = kernel instanceof SineKernel sine ? sine.omega() : ((CosineKernel) kernel).omega();
        ReducedSeries series = new ReducedSeries(request, WEIGHT_CEILING);
        Complex[] waves = new WaveRecurrence(series.weight(), new Wave(Math.abs(omega), request.interval()))
                .moments(series.count());
        double[] moments = new double[series.count()];
        for (int k = 0; k < moments.length; k++) {
            moments[k] =
                    kernel instanceof SineKernel ? Math.signum(omega) * waves[k].getImaginary() : waves[k].getReal();
        }
        int targets = request.targets().size();
        return coefficients -> {
            double[] reduced = series.apply(coefficients);
            double sum = 0;
            for (int k = moments.length - 1; k >= 0; k--) {
                sum += reduced[k] * moments[k];
            }
            double[] values = new double[targets];
            Arrays.fill(values, sum);
            return values;
        };
    }
}
