package io.fredholm.kernels.weaksingular.plugin;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Kernel;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.moments.ReducedSeries;
import io.fredholm.core.moments.SingularMoments;
import io.fredholm.core.moments.Singularity;
import io.fredholm.core.spi.MomentProvider;
import io.fredholm.core.spi.MomentRequest;
import io.fredholm.kernels.weaksingular.PowerKernel;
import org.apache.commons.numbers.gamma.Beta;

/**
 * The moments of |x-y|^mu, by the recurrence of {@link SingularMoments}, for mu and the weight's exponents up to 32.
 * All starting values follow from
 *
 * <pre>int_0^1 (L t)^mu t^p (1-t)^q dt = L^mu B(p+mu+1, q+1).</pre>
 *
 * <p>At an end where mu and the weight's exponent add up to -1 or less, the moments do not exist.
 */
public final class PowerMoments implements MomentProvider {
    private record Power(double exponent) implements Singularity {
        @Override
        public double logCoefficient() {
            return 0;
        }

        @Override
        public double betaIntegral(double length, double p, double q) {
            // In this order the sum is exact where it cancels.
            double atZero = (1 + Math.min(p, exponent)) + Math.max(p, exponent);
            return atZero > 0 ? Math.pow(length, exponent) * Beta.value(atZero, q + 1) : Double.POSITIVE_INFINITY;
        }
    }

    @Override
    public String name() {
        return "power";
    }

    @Override
    public String description() {
        return "moments of abs(x-y)^mu by a three-term recurrence";
    }

    @Override
    public boolean serves(Kernel kernel, JacobiWeight weight, Interval interval) {
        return kernel instanceof PowerKernel power
                && power.mu() <= SingularMoments.MAX_EXPONENT
                && ReducedSeries.serves(weight);
    }

    @Override
    public LinearOperator moments(MomentRequest request) {
        return new SingularMoments(new Power(((PowerKernel) request.kernel()).mu()), request);
    }
}
