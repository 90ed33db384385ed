package io.fredholm.kernels.log.plugin;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Kernel;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.moments.ReducedSeries;
import io.fredholm.core.moments.SingularMoments;
import io.fredholm.core.moments.Singularity;
import io.fredholm.core.spi.MomentProvider;
import io.fredholm.core.spi.MomentRequest;
import io.fredholm.kernels.log.LogKernel;
import org.apache.commons.numbers.gamma.Beta;
import org.apache.commons.numbers.gamma.Digamma;

/**
 * The moments of log|x-y|, by the recurrence of {@link SingularMoments}, for a weight with exponents up to 32. All
 * starting values follow from
 *
 * <pre>int_0^1 log(L t) t^p (1-t)^q dt = B(p+1, q+1) (log L + psi(p+1) - psi(p+q+2)).</pre>
 *
 * <p>This has no pole at a whole exponent, as the closed form with cot(pi rho) does, and no cancellation near one.
 */
public final class LogMoments implements MomentProvider {
    private static final class Logarithm implements Singularity {
        @Override
        public double exponent() {
            return 0;
        }

        @Override
        public double logCoefficient() {
            return 1;
        }

        @Override
        public double betaIntegral(double length, double p, double q) {
            double a = p + 1;
            double b = q + 1;
            // Digamma loses digits near 0, so its pole is taken out: psi(x) = psi(x+1) - 1/x.
            double psiDifference = Digamma.value(a + 1) - Digamma.value(a + b + 1) - b / (a * (a + b));
            return Beta.value(a, b) * (Math.log(length) + psiDifference);
        }
    }

    @Override
    public String name() {
        return "logarithmic";
    }

    @Override
    public String description() {
        return "moments of log(abs(x-y)) by a three-term recurrence";
    }

    @Override
    public boolean serves(Kernel kernel, JacobiWeight weight, Interval interval) {
        return kernel instanceof LogKernel && ReducedSeries.serves(weight);
    }

    @Override
    public LinearOperator moments(MomentRequest request) {
        return new SingularMoments(new Logarithm(), request);
    }
}
