package io.fredholm.core.conformance;

import io.fredholm.core.Interval;
import io.fredholm.core.Points;
import io.fredholm.core.compute.Workers;
import io.fredholm.core.operator.PreparedProblem;
import io.fredholm.core.solver.Solution;
import io.fredholm.core.solver.Solver;
import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.Discretization;
import io.fredholm.core.spi.Plugins;
import io.fredholm.core.spi.Problem;
import io.fredholm.core.spi.ProjectionMethod;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/**
 * Runs a method, with its default parameters, on equations with known solutions. It asks for convergence and for no
 * particular rate, so a method of the first order passes.
 */
record MethodCheck(ProjectionMethod method) {
    private static final int FINE_SIZE = 192;
    private static final int GROWTH = 8;
    /** Over that growth an error must fall by this factor, unless it is already near rounding. */
    private static final double FALL = 3;

    private static final double ROUNDING = 1e-10;
    private static final double LARGEST_ERROR = 0.1;
    private static final double TOLERANCE = 1e-3;

    List<Finding> findings() {
        return List.of(
                onEach("discretization", this::checkDiscretization),
                onEach("convergence", this::checkConvergence),
                onEach("estimate", this::checkEstimate));
    }

    private static Finding onEach(String name, Consumer<KnownSolution> check) {
        return Violation.finding(name, "equations", () -> {
            int solved = 0;
            for (KnownSolution known : KnownSolution.all()) {
                solved += Violation.within(known.label(), () -> {
                    check.accept(known);
                    return 1;
                });
            }
            return solved;
        });
    }

    private Solver solver() {
        return Solver.create(Plugins.of(List.of(method)))
                .withMethod(method.name(), Samples.required(method.parameters()));
    }

    private void checkDiscretization(KnownSolution known) {
        Problem problem = new PreparedProblem(known.equation(), null, TOLERANCE, List.of(), Workers.of(2));
        Arguments arguments = Arguments.of(method.name(), method.parameters(), Samples.required(method.parameters()));
        Discretization start = method.start(problem, arguments);
        Discretization finer = start.refine();
        checkNodes(start, problem.interval());
        checkNodes(finer, problem.interval());
        if (finer.size() <= start.size()) {
            throw new Violation("refine() goes from %d to %d nodes", start.size(), finer.size());
        }
        double[] values = known.solution().values(finer.nodes());
        double[] shortcut = Operators.apply(finer.integralAtNodes(), values, values.length);
        double[] general = Operators.apply(finer.integralAt(finer.nodes()), values, values.length);
        for (int i = 0; i < values.length; i++) {
            if (!(Math.abs(shortcut[i] - general[i]) <= ROUNDING)) {
                throw new Violation("integralAtNodes() gives %s where integralAt() gives %s", shortcut[i], general[i]);
            }
        }
        Points samples = known.samples();
        requireConvergence("projectionAt()", known, size -> {
            Discretization system = method.discretize(problem, arguments, size);
            if (system.size() != size) {
                throw new Violation("it was asked for %d nodes, and gives %d", size, system.size());
            }
            return Operators.apply(
                    system.projectionAt(samples), known.solution().values(system.nodes()), samples.size());
        });
    }

    private static void checkNodes(Discretization system, Interval interval) {
        Points nodes = system.nodes();
        if (nodes.size() != system.size()) {
            throw new Violation("size() is %d, but there are %d nodes", system.size(), nodes.size());
        }
        for (int i = 0; i < nodes.size(); i++) {
            if (!(nodes.minus(i, interval.lower()) > 0 && nodes.minus(i, interval.upper()) < 0)) {
                throw new Violation("the node %s is not strictly inside the interval", nodes.get(i));
            }
            if (i > 0 && !(nodes.minus(i, nodes.anchor(i - 1)) > nodes.offset(i - 1))) {
                throw new Violation("the nodes do not ascend: %s follows %s", nodes.get(i), nodes.get(i - 1));
            }
        }
    }

    private void checkConvergence(KnownSolution known) {
        Points samples = known.samples();
        for (Solver solver : List.of(solver(), solver().iterated())) {
            requireConvergence(
                    "the solution",
                    known,
                    size -> solver.approximate(known.equation(), size).values(samples));
        }
    }

    private void requireConvergence(String what, KnownSolution known, IntFunction<double[]> valuesAtSize) {
        int fine = Math.min(FINE_SIZE, method.maxSize());
        int coarse = Math.max(1, fine / GROWTH);
        double before = known.error(valuesAtSize.apply(coarse));
        double after = known.error(valuesAtSize.apply(fine));
        if (!(after <= Math.max(ROUNDING, Math.min(before / FALL, LARGEST_ERROR)))) {
            throw new Violation(
                    "%s does not converge: its error is %.1e with %d nodes and %.1e with %d",
                    what, before, coarse, after, fine);
        }
    }

    private void checkEstimate(KnownSolution known) {
        Solution solution = solver().withTolerance(TOLERANCE).solve(known.equation());
        double error = known.error(solution.values(known.samples()));
        if (!(error <= 10 * solution.errorEstimate() + ROUNDING)) {
            throw new Violation(
                    "the error is %.1e, but is estimated at %.1e; refine() must give a more accurate system",
                    error, solution.errorEstimate());
        }
    }
}
