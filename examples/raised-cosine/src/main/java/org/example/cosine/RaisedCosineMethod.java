package org.example.cosine;

import io.fredholm.core.JacobiWeight;
import io.fredholm.core.polynomial.FilteredProjection;
import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.Discretization;
import io.fredholm.core.spi.Parameter;
import io.fredholm.core.spi.Problem;
import io.fredholm.core.spi.ProjectionMethod;
import java.util.Arrays;
import java.util.List;

/** Filtered interpolation at Chebyshev nodes, with a raised cosine where VP's filter has a straight line. */
public final class RaisedCosineMethod implements ProjectionMethod {
    @Override
    public String name() {
        return "raised_cosine";
    }

    @Override
    public String description() {
        return "interpolation at Chebyshev nodes, filtered by a raised cosine";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.of("rolloff", "the half-width of the filter's slope, as a share of n")
                .above(0)
                .atMost(1)
                .withDefault(0.25));
    }

    @Override
    public Discretization discretize(Problem problem, Arguments arguments, int size) {
        double rolloff = arguments.get("rolloff");
        return FilteredProjection.of(JacobiWeight.CHEBYSHEV, size, n -> factors(n, rolloff * n))
                .discretize(problem, arguments.toString());
    }

    /** The factors fall from 1 at degree n - m to 0 at degree n + m. */
    private static double[] factors(int n, double m) {
        double[] factors = new double[n + (int) Math.ceil(m)];
        Arrays.setAll(factors, j -> j <= n - m ? 1 : (1 - Math.sin(Math.PI / 2 * (j - n) / m)) / 2);
        return factors;
    }
}
