package io.fredholm.methods.lagrange;

import io.fredholm.core.Integral;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.polynomial.FilteredProjection;
import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.Discretization;
import io.fredholm.core.spi.Parameter;
import io.fredholm.core.spi.Problem;
import io.fredholm.core.spi.ProjectionMethod;
import java.util.List;
import java.util.Map;

/**
 * The method {@code lagrange}: it solves f - L K f = L g, where L is a {@link LagrangeOperator}. By default the nodes
 * are those of the weight that the integrals share; if they share none, they are nodes that suit the space.
 */
public final class LagrangeMethod implements ProjectionMethod {
    /** Lets a bound that holds with equality, such as (2/3)/2 + 1/4 = 7/12, survive rounding. */
    private static final double ROUNDING = 1e-14;

    /** Creates the plugin. */
    public LagrangeMethod() {}

    @Override
    public String name() {
        return "lagrange";
    }

    @Override
    public String description() {
        return "Lagrange interpolation at Jacobi nodes, by default those of the integral's weight";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(FilteredProjection.ALPHA, FilteredProjection.BETA);
    }

    @Override
    public Discretization discretize(Problem problem, Arguments arguments, int size) {
        JacobiWeight nodes = nodes(problem, arguments);
        return LagrangeOperator.of(nodes, size).discretize(problem, call(nodes));
    }

    @Override
    public List<String> warnings(Problem problem, Arguments arguments) {
        JacobiWeight nodes = nodes(problem, arguments);
        JacobiWeight space = problem.space();
        if (admitsAtEnd(space.alpha(), nodes.alpha()) && admitsAtEnd(space.beta(), nodes.beta())) {
            return List.of();
        }
        return List.of(call(nodes) + " is not proven to converge in the space with gamma = " + space.alpha()
                + " and delta = " + space.beta() + ": that needs max(0, alpha/2 + 1/4) <= gamma <"
                + " min(alpha/2 + 3/4, alpha + 1), and the same for beta and delta; " + call(suitedTo(space))
                + " meets this");
    }

    private static boolean admitsAtEnd(double gamma, double alpha) {
        return gamma >= Math.max(0, alpha / 2 + 0.25 - ROUNDING) && gamma < Math.min(alpha / 2 + 0.75, alpha + 1);
    }

    private static JacobiWeight nodes(Problem problem, Arguments arguments) {
        List<JacobiWeight> weights =
                problem.integrals().stream().map(Integral::weight).distinct().toList();
        boolean shared = weights.size() == 1
                && FilteredProjection.ALPHA.accepts(weights.get(0).alpha())
                && FilteredProjection.BETA.accepts(weights.get(0).beta());
        JacobiWeight usual = shared ? weights.get(0) : suitedTo(problem.space());
        return new JacobiWeight(
                arguments.find("alpha").orElse(usual.alpha()),
                arguments.find("beta").orElse(usual.beta()));
    }

    /** Returns the halves of odd numbers that meet the conditions; they are Chebyshev's for exponents below 1. */
    private static JacobiWeight suitedTo(JacobiWeight space) {
        return new JacobiWeight(Math.floor(2 * space.alpha()) - 0.5, Math.floor(2 * space.beta()) - 0.5);
    }

    private String call(JacobiWeight nodes) {
        return Arguments.of(name(), parameters(), Map.of("alpha", nodes.alpha(), "beta", nodes.beta()))
                .toString();
    }
}
