package io.fredholm.core.operator;

import io.fredholm.core.Integral;
import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Kernel;
import io.fredholm.core.Points;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.data.DataSurvey;
import io.fredholm.core.data.Norm;
import io.fredholm.core.spi.MomentProvider;
import io.fredholm.core.spi.MomentRequest;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/**
 * The moments of any kernel, by adaptive quadrature, to about 1e-13 of the kernel's integral. For n targets and n
 * moments it takes O(n^2) samples of the kernel.
 */
public final class QuadratureMoments implements MomentProvider {
    private static final double ACCURACY = 1e-15;

    @Override
    public String name() {
        return "quadrature";
    }

    @Override
    public String description() {
        return "adaptive quadrature, for any kernel";
    }

    @Override
    public boolean serves(Kernel kernel, JacobiWeight weight, Interval interval) {
        return true;
    }

    @Override
    public LinearOperator moments(MomentRequest request) {
        JacobiWeight weight = request.weight();
        Integral integral = Integral.of(request.kernel()).withWeight(weight.alpha(), weight.beta());
        Term term = Term.of(integral, request.interval());
        Norm norm = new Norm(request.interval(), JacobiWeight.ONE, List.of());
        DataSurvey noData = DataSurvey.of(List.of(), List.of(), norm, List.of(), ACCURACY);
        Function<Points, double[]> front = targets -> {
            double[] factors = new double[targets.size()];
            Arrays.fill(factors, 1 / term.jacobian());
            return factors;
        };
        return new TermQuadrature(
                        term, front, new QuadratureSetting(norm, () -> noData, List.of(), ACCURACY, request.workers()))
                .moments(request.basis(), request.count(), request.targets(), front.apply(request.targets()));
    }
}
