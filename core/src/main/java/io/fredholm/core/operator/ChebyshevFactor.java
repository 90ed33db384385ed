package io.fredholm.core.operator;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Points;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.compute.Workers;
import io.fredholm.core.data.Datum;
import io.fredholm.core.jacobi.BasisChange;
import io.fredholm.core.jacobi.GaussJacobi;
import io.fredholm.core.jacobi.JacobiPolynomials;
import java.util.Arrays;
import java.util.Optional;

/**
 * A smooth factor under the integral sign, as a Chebyshev series exact to rounding. Its product with a polynomial is a
 * polynomial, so a provider that knows the moments of the bare kernel serves the kernel times the factor too.
 */
final class ChebyshevFactor {
    private static final int MAX_SAMPLES = 512;

    /** The coefficients of T_0, T_1, and so on. */
    private final double[] coefficients;

    private final double size;

    private ChebyshevFactor(double[] coefficients, double size) {
        this.size = size;
        this.coefficients = coefficients;
    }

    /** Returns the series, or nothing if no short one matches the factor at the check points. */
    static Optional<ChebyshevFactor> of(Datum factor, Interval interval, Points checks, Workers workers) {
        for (int n = 32; n <= MAX_SAMPLES; n *= 4) {
            double[] values =
                    factor.values(GaussJacobi.of(JacobiWeight.CHEBYSHEV, n).nodes(interval));
            double size = Arrays.stream(values).map(Math::abs).max().orElseThrow();
            double[] series = transform(values);
            int length = n;
            while (length > 1 && Math.abs(series[length - 1]) <= 1e-15 * size) {
                length--;
            }
            if (length < 0.8 * n && Double.isFinite(size)) {
                ChebyshevFactor found = new ChebyshevFactor(Arrays.copyOf(series, length), size);

                double[] sums = JacobiPolynomials.of(JacobiWeight.CHEBYSHEV)
                        .series(length, checks, interval, workers)
                        .apply(orthonormal(found.coefficients));
                double[] truth = factor.values(checks);
                Arrays.setAll(sums, i -> Math.abs(sums[i] - truth[i]));
                return Arrays.stream(sums).allMatch(gap -> gap <= 2e-14 * size) ? Optional.of(found) : Optional.empty();
            }
        }
        return Optional.empty();
    }

    /** Returns the Chebyshev coefficients for values at the Chebyshev nodes, which are in ascending order. */
    private static double[] transform(double[] values) {
        int n = values.length;
        double[] cosines = new double[4 * n];
        Arrays.setAll(cosines, i -> Math.cos(Math.PI * i / (2 * n)));
        double[] series = new double[n];
        for (int k = 0; k < n; k++) {
            for (int j = 0; j < n; j++) {
                series[k] += values[n - 1 - j] * cosines[k * (2 * j + 1) % (4 * n)];
            }
            series[k] *= (k == 0 ? 1.0 : 2.0) / n;
        }
        return series;
    }

    private static double[] orthonormal(double[] plain) {
        double[] scaled = new double[plain.length];
        Arrays.setAll(scaled, k -> plain[k] * Math.sqrt(k == 0 ? Math.PI : Math.PI / 2));
        return scaled;
    }

    /** Returns the largest sample, to which the errors of the series are in proportion. */
    double bound() {
        return size;
    }

    int degree() {
        return coefficients.length - 1;
    }

    /** Returns the map from count coefficients in the basis to the orthonormal Chebyshev ones of the product. */
    LinearOperator multiplication(JacobiWeight basis, int count) {
        BasisChange toChebyshev = BasisChange.toChebyshev(basis, count);
        return polynomial -> {
            double[] plain = toChebyshev.apply(polynomial);
            double[] product = new double[count + degree()];
            for (int j = 0; j < coefficients.length; j++) {
                for (int k = 0; k < count; k++) {
                    double half = coefficients[j] * plain[k] / 2;
                    product[j + k] += half;
                    product[Math.abs(j - k)] += half;
                }
            }
            return orthonormal(product);
        };
    }
}
