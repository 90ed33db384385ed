package io.fredholm.core.polynomial;

import io.fredholm.core.Interval;
import io.fredholm.core.InvalidInputException;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Points;
import io.fredholm.core.RealFunction;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.compute.Workers;
import io.fredholm.core.jacobi.GaussJacobi;
import io.fredholm.core.jacobi.JacobiPolynomials;
import io.fredholm.core.spi.Discretization;
import io.fredholm.core.spi.Parameter;
import io.fredholm.core.spi.Problem;
import java.util.Arrays;

/**
 * The map from values v_k at the n zeros x_k of a Jacobi polynomial to the polynomial
 *
 * <pre>P v = sum_j mu_j (sum_k lambda_k p_j(x_k) v_k) p_j</pre>
 *
 * <p>where the lambda_k are the Christoffel numbers, the p_j are orthonormal for the nodes' weight, and the mu_j come
 * from a {@link Filter}. With n factors of 1 it is interpolation. Instances are immutable, and cheap to make: nodes are
 * computed where they are used.
 */
public final class FilteredProjection {
    /** The largest exponent of the nodes' weight. Past it, polynomials of high degree leave the range of doubles. */
    private static final int MAX_EXPONENT = 50;

    /** The optional parameter alpha, for a method that lets its user choose the nodes. */
    public static final Parameter ALPHA = exponent("alpha", "right");

    /** The optional parameter beta, for a method that lets its user choose the nodes. */
    public static final Parameter BETA = exponent("beta", "left");

    /** The Lebesgue function is sampled this many times between neighbouring nodes. */
    private static final int SAMPLES_PER_NODE = 8;

    private static final Workers CALLING_THREAD = Workers.of(1);

    private final JacobiWeight weight;
    private final int size;
    private final Filter filter;
    private final double[] factors;

    private FilteredProjection(JacobiWeight weight, int size, Filter filter, double[] factors) {
        this.weight = weight;
        this.size = size;
        this.filter = filter;
        this.factors = factors;
    }

    private static Parameter exponent(String name, String end) {
        return Parameter.of(name, "the exponent of the nodes' weight at the " + end + " end")
                .above(-1)
                .atMost(MAX_EXPONENT)
                .optional();
    }

    /** Returns the projection with this filter at the n nodes of a weight whose exponents are at most 50. */
    public static FilteredProjection of(JacobiWeight weight, int n, Filter filter) {
        if (n < 1) {
            throw new InvalidInputException("the number of nodes must be at least 1, not " + n);
        }
        if (Math.max(weight.alpha(), weight.beta()) > MAX_EXPONENT) {
            throw new InvalidInputException("the exponents of the nodes' weight must be at most " + MAX_EXPONENT
                    + ", not " + weight.alpha() + " and " + weight.beta());
        }
        double[] factors = filter.factors(n).clone();
        if (factors.length < 1
                || factors.length > 2L * n
                || !Arrays.stream(factors).allMatch(Double::isFinite)) {
            throw new IllegalArgumentException("a filter for " + n + " nodes must give from 1 to " + 2L * n
                    + " factors, all finite; this one gave " + factors.length);
        }
        return new FilteredProjection(weight, n, filter, factors);
    }

    /** Returns the nodes, mapped onto the interval, in ascending order. */
    public Points nodes(Interval interval) {
        return rule(CALLING_THREAD).nodes(interval);
    }

    /**
     * Returns the polynomial P f. It refuses points outside the interval.
     *
     * @throws InvalidInputException if the function is not finite at a node
     */
    public RealFunction approximate(RealFunction function, Interval interval) {
        GaussJacobi rule = rule(CALLING_THREAD);
        Points nodes = rule.nodes(interval);
        double[] values = function.values(nodes);
        for (int i = 0; i < size; i++) {
            if (!Double.isFinite(values[i])) {
                throw new InvalidInputException(
                        "the function must be finite at the nodes, but is " + values[i] + " at " + nodes.get(i));
            }
        }
        double[] coefficients = coefficients(rule, CALLING_THREAD).apply(values);
        return new Polynomial(JacobiPolynomials.of(weight), coefficients, interval);
    }

    /**
     * Returns the Lebesgue constant in the maximum norm with weight u: the most by which P can magnify a function. It is
     * the largest of 8n samples of the Lebesgue function, so it can be up to 2% low. It takes O(n^3) time.
     */
    public double lebesgueConstant(JacobiWeight space) {
        double[] grid = new double[SAMPLES_PER_NODE * size + 1];
        Arrays.setAll(grid, i -> Math.cos(Math.PI * i / (grid.length - 1)));
        Points samples = Points.of(grid);
        GaussJacobi rule = rule(CALLING_THREAD);
        LinearOperator coefficients = coefficients(rule, CALLING_THREAD);
        LinearOperator series = series(samples, Interval.REFERENCE, CALLING_THREAD);
        double[] sums = new double[grid.length];
        for (int k = 0; k < size; k++) {
            double[] values = new double[size];
            values[k] = 1 / space.value(rule.toUpper(k), rule.fromLower(k));
            double[] fundamental = series.apply(coefficients.apply(values));
            Arrays.setAll(sums, i -> sums[i] + Math.abs(fundamental[i]));
        }
        double[] weights = space.values(samples, Interval.REFERENCE);
        Arrays.setAll(sums, i -> sums[i] * weights[i]);
        return Arrays.stream(sums).max().orElseThrow();
    }

    /**
     * Returns the problem discretized by this projection. Refining it doubles n under the same filter.
     *
     * @param description the method with the settings in force, such as {@code fejer(alpha=0, beta=0)}
     */
    public Discretization discretize(Problem problem, String description) {
        return new PolynomialDiscretization(this, problem, description);
    }

    FilteredProjection doubled() {
        return of(weight, Math.multiplyExact(2, size), filter);
    }

    int size() {
        return size;
    }

    GaussJacobi rule(Workers workers) {
        return GaussJacobi.of(weight, size, workers);
    }

    /** Returns the operator from values at the rule's nodes to the coefficients of P v. */
    LinearOperator coefficients(GaussJacobi rule, Workers workers) {
        LinearOperator analysis = rule.analysis(factors.length, workers);
        return values -> {
            double[] coefficients = analysis.apply(values);
            for (int j = 0; j < factors.length; j++) {
                coefficients[j] *= factors[j];
            }
            return coefficients;
        };
    }

    /** Returns the operator from the coefficients of P v to its values at the targets. */
    LinearOperator series(Points targets, Interval interval, Workers workers) {
        return JacobiPolynomials.of(weight).series(factors.length, targets, interval, workers);
    }

    /** Returns the operator from the coefficients of P v to the values of K P v at the targets. */
    LinearOperator moments(Problem problem, Points targets) {
        return problem.moments(weight, factors.length, targets);
    }
}
