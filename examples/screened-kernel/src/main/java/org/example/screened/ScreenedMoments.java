package org.example.screened;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Kernel;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.jacobi.BasisChange;
import io.fredholm.core.jacobi.JacobiPolynomials;
import io.fredholm.core.spi.MomentProvider;
import io.fredholm.core.spi.MomentRequest;

/** The moments of the screened kernel with the weight 1, for the whole exponents mu of the Matern kernels. */
public final class ScreenedMoments implements MomentProvider {
    @Override
    public String name() {
        return "screened";
    }

    @Override
    public String description() {
        return "moments of the screened kernel for mu = 0, 1 and 2, by tridiagonal solves";
    }

    @Override
    public boolean serves(Kernel kernel, JacobiWeight weight, Interval interval) {
        return kernel instanceof ScreenedKernel screened
                && (screened.mu() == 0 || screened.mu() == 1 || screened.mu() == 2)
                && screened.kappa() * interval.length() <= 2 * Convolution.MAX_RATE
                && weight.equals(JacobiWeight.ONE);
    }

    @Override
    public LinearOperator moments(MomentRequest request) {
        Convolution convolution =
                new Convolution((ScreenedKernel) request.kernel(), request.interval(), request.count());
        LinearOperator toLegendre = BasisChange.between(request.basis(), JacobiWeight.ONE, request.count());
        LinearOperator atTargets = JacobiPolynomials.of(JacobiWeight.ONE)
                .series(convolution.length(), request.targets(), request.interval(), request.workers());
        return coefficients -> atTargets.apply(convolution.apply(toLegendre.apply(coefficients)));
    }
}
