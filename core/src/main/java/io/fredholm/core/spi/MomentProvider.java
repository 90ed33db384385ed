package io.fredholm.core.spi;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Kernel;
import io.fredholm.core.compute.LinearOperator;

/**
 * A plugin that gives a kernel's modified moments faster than quadrature does. With t in [-1, 1] mapped linearly onto
 * x(t) in the interval, they are
 *
 * <pre>M_k(y) = int_{-1}^{1} p_k(t) k(x(t), y) (1-t)^rho (1+t)^sigma dt</pre>
 *
 * <p>where p_k is orthonormal for the basis weight, with a positive leading coefficient.
 */
public interface MomentProvider extends Plugin {
    /** Returns whether this provider has moments, accurate to near rounding, for this kernel, weight and interval. */
    boolean serves(Kernel kernel, JacobiWeight weight, Interval interval);

    /**
     * Returns the operator that maps coefficients c_k to sum_k c_k M_k(y_i) at each target y_i. It is applied many
     * times, so starting values belong in this call. At an end where the integral diverges, the result is infinite or
     * NaN.
     */
    LinearOperator moments(MomentRequest request);
}
