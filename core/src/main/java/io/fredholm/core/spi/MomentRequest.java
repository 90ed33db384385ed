package io.fredholm.core.spi;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Kernel;
import io.fredholm.core.Points;
import io.fredholm.core.compute.Workers;

/**
 * The moments that a {@link MomentProvider} is asked for.
 *
 * @param kernel the kernel, in the units of the interval
 * @param weight the exponents rho and sigma of the weight under the integral
 * @param interval the range of both variables
 * @param basis the weight for which the polynomials p_k are orthonormal
 * @param count the number of moments at each target: k runs from 0 to count - 1
 * @param targets the points y, in the interval, ends included, in any order
 * @param workers the threads that the operator may use
 */
public record MomentRequest(
        Kernel kernel,
        JacobiWeight weight,
        Interval interval,
        JacobiWeight basis,
        int count,
        Points targets,
        Workers workers) {}
