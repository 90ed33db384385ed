package io.fredholm.core.polynomial;

import io.fredholm.core.Points;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.jacobi.GaussJacobi;
import io.fredholm.core.spi.Discretization;
import io.fredholm.core.spi.Problem;
import org.jspecify.annotations.Nullable;

/** A problem under a filtered projection, kept in factors: values to coefficients, then coefficients to targets. */
final class PolynomialDiscretization implements Discretization {
    private record Sampling(Points nodes, LinearOperator coefficients) {}

    private final FilteredProjection projection;
    private final Problem problem;
    private final String description;
    private @Nullable Sampling sampling;

    PolynomialDiscretization(FilteredProjection projection, Problem problem, String description) {
        this.projection = projection;
        this.problem = problem;
        this.description = description;
    }

    private synchronized Sampling sampling() {
        if (sampling == null) {
            GaussJacobi rule = projection.rule(problem.workers());
            sampling = new Sampling(rule.nodes(problem.interval()), projection.coefficients(rule, problem.workers()));
        }
        return sampling;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public int size() {
        return projection.size();
    }

    @Override
    public Points nodes() {
        return sampling().nodes;
    }

    @Override
    public LinearOperator projectionAt(Points targets) {
        return afterCoefficients(projection.series(targets, problem.interval(), problem.workers()));
    }

    @Override
    public LinearOperator integralAt(Points targets) {
        return afterCoefficients(projection.moments(problem, targets));
    }

    private LinearOperator afterCoefficients(LinearOperator operator) {
        LinearOperator coefficients = sampling().coefficients;
        return values -> operator.apply(coefficients.apply(values));
    }

    @Override
    public Discretization refine() {
        return new PolynomialDiscretization(projection.doubled(), problem, description);
    }
}
