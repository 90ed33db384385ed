package io.fredholm.methods.vp;

import io.fredholm.core.InvalidInputException;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.polynomial.FilteredProjection;
import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.Discretization;
import io.fredholm.core.spi.Parameter;
import io.fredholm.core.spi.Problem;
import io.fredholm.core.spi.ProjectionMethod;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** The method {@code vp}: it solves f - V K f = V g, where V is a {@link VpOperator}. */
public final class VpMethod implements ProjectionMethod {
    private static final double DEFAULT_THETA = 0.1;
    private static final int STARTING_SIZE = 16;

    /** Creates the plugin. */
    public VpMethod() {}

    @Override
    public String name() {
        return "vp";
    }

    @Override
    public String description() {
        return "de la Vallee Poussin filtered approximation at Jacobi nodes, by default ones that suit the space";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("theta", "the filter's half-width m as a share of n; " + DEFAULT_THETA + " by default")
                        .above(0)
                        .atMost(1)
                        .optional(),
                Parameter.of("m", "the filter's half-width, in place of theta; at most n")
                        .whole()
                        .atLeast(1)
                        .atMost(maxSize())
                        .optional(),
                FilteredProjection.ALPHA,
                FilteredProjection.BETA);
    }

    @Override
    public Strength strength() {
        return Strength.SMOOTH_SOLUTIONS;
    }

    @Override
    public Discretization discretize(Problem problem, Arguments arguments, int size) {
        Arguments settings = completed(problem, arguments);
        FilteredProjection operator = settings.find("m").isPresent()
                ? VpOperator.of(nodes(settings), size, (int) settings.get("m"))
                : VpOperator.withTheta(nodes(settings), size, settings.get("theta"));
        return operator.discretize(problem, settings.toString());
    }

    /** Starts where a given m leaves at least half of the degrees below n undamped. */
    @Override
    public Discretization start(Problem problem, Arguments arguments) {
        int size = STARTING_SIZE;
        while (size < Math.min(2 * arguments.find("m").orElse(0), maxSize())) {
            size *= 2;
        }
        return discretize(problem, arguments, size);
    }

    @Override
    public List<String> warnings(Problem problem, Arguments arguments) {
        Arguments settings = completed(problem, arguments);
        JacobiWeight space = problem.space();
        List<String> warnings = new ArrayList<>();
        if (!AdmissibleNodes.admits(space, nodes(settings))) {
            warnings.add(settings + " is not proven to converge in the space with gamma = " + space.alpha()
                    + " and delta = " + space.beta() + ": that needs " + AdmissibleNodes.conditions(nodes(settings))
                    + "; choose other nodes or another space");
        }
        if (settings.find("theta").orElse(0) == 1) {
            warnings.add(settings + " reproduces only constants, so it converges slowly; take theta below 1");
        }
        return warnings;
    }

    /** Returns the arguments with alpha, beta and one of theta and m filled in. */
    private Arguments completed(Problem problem, Arguments arguments) {
        boolean hasM = arguments.find("m").isPresent();
        if (hasM && arguments.find("theta").isPresent()) {
            throw new InvalidInputException("vp takes theta or m, not both: m is ceil(theta n); leave one of them out");
        }
        JacobiWeight nodes = AdmissibleNodes.choose(problem.space(), arguments.find("alpha"), arguments.find("beta"));
        String width = hasM ? "m" : "theta";
        double value = arguments.find(width).orElse(DEFAULT_THETA);
        return Arguments.of(name(), parameters(), Map.of(width, value, "alpha", nodes.alpha(), "beta", nodes.beta()));
    }

    private static JacobiWeight nodes(Arguments settings) {
        return new JacobiWeight(settings.get("alpha"), settings.get("beta"));
    }
}
