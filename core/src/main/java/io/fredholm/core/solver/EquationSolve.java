package io.fredholm.core.solver;

import io.fredholm.core.Equation;
import io.fredholm.core.NoUniqueSolutionException;
import io.fredholm.core.Points;
import io.fredholm.core.data.Norm;
import io.fredholm.core.linear.Vectors;
import io.fredholm.core.operator.PreparedProblem;
import io.fredholm.core.solver.EstimatedSolution.Verdict;
import io.fredholm.core.solver.Refinement.Outcome;
import java.util.List;

/** The three ways to solve an equation: to a tolerance, at a size with an estimate, and at a size without. */
record EquationSolve(Settings settings, Equation equation) {
    private static final double BARE_RESIDUAL = 5e-15;
    /** The tolerances of the solutions that one of a fixed size is measured against, until one is much the better. */
    private static final double[] REFERENCE_TOLERANCES = {1e-6, 1e-10, 1e-13};

    Solution toTolerance() {
        PreparedProblem problem = settings.prepare(equation, settings.tolerance());
        Outcome outcome = refine(problem, MethodPlan.of(settings), isIterated());
        Level level = outcome.level();
        List<String> warnings = Messages.theory(problem, level.system.method);
        warnings.addAll(Messages.conditioning(outcome));
        if (!(outcome.error() <= settings.tolerance() * level.norm)) {
            warnings.add(Messages.shortfall(outcome, settings.tolerance(), settings.method() != null));
        }
        Verdict verdict = new Verdict(outcome.error(), level.norm, warnings);
        return new EstimatedSolution(level.system, level.values, outcome.iterated(), settings.plugins(), verdict);
    }

    Approximation bare(int size) {
        DiscreteSystem system = system(size);
        return approximation(system, solve(system));
    }

    Solution atSize(int size) {
        DiscreteSystem system = system(size);
        double[] values = solve(system);
        Approximation answer = approximation(system, values);
        MethodPlan plan = MethodPlan.automatic(settings.plugins(), system.method);
        Points points = CheckPoints.around(system.nodes, system.problem);
        double[] weights = system.problem.norm().weights(points);
        double[] answers = answer.values(points);
        Outcome reference;
        double distance;
        int stage = 0;
        do {
            reference = refine(settings.prepare(equation, REFERENCE_TOLERANCES[stage]), plan, true);
            Level level = reference.level();
            double[] truth =
                    new DiscreteApproximation(level.system, level.values, true, settings.plugins()).values(points);
            distance = Norm.distance(weights, answers, truth);
        } while (reference.relativeError() <= REFERENCE_TOLERANCES[stage]
                && reference.error() > distance
                && ++stage < REFERENCE_TOLERANCES.length);
        List<String> warnings = Messages.theory(system.problem, system.method);
        warnings.addAll(Messages.conditioning(reference));
        if (!Double.isFinite(reference.error())) {
            warnings.add("the error could not be estimated, nor the solution shown to be unique: no method converges");
        }
        // The factor covers a maximum that lies between the check points.
        Verdict verdict = new Verdict(1.5 * distance + reference.error(), reference.level().norm, warnings);
        return new EstimatedSolution(system, values, answer.isIterated(), settings.plugins(), verdict);
    }

    private static Outcome refine(PreparedProblem problem, MethodPlan plan, boolean iterated) {
        if (problem.hasFreePowerAtAnEnd()) {
            throw new NoUniqueSolutionException("the equation has no unique solution: where the range of the integral"
                    + " shrinks to a point, a power of the distance solves it with the right side 0");
        }
        return plan.run(
                (method, isTrial) -> new Refinement(problem, method, iterated, isTrial).run(),
                Outcome::relativeError,
                problem.tolerance());
    }

    private boolean isIterated() {
        return settings.iterate() || settings.method() == null;
    }

    private DiscreteSystem system(int size) {
        PreparedProblem problem = settings.prepare(equation, settings.tolerance());
        ChosenMethod method = MethodPlan.of(settings).forFixedSize(problem);
        return new DiscreteSystem(problem, method, method.discretize(problem, size));
    }

    private static double[] solve(DiscreteSystem system) {
        double[] values = system.solve(system.problem.rightSide().finiteValues(system.nodes), BARE_RESIDUAL);
        if (!Double.isFinite(Vectors.max(values))) {
            throw new NoUniqueSolutionException(
                    "the system of this size has no unique solution: its matrix is singular");
        }
        return values;
    }

    private Approximation approximation(DiscreteSystem system, double[] values) {
        boolean iterated = isIterated() || system.method.plugin().alwaysIterates();
        return new DiscreteApproximation(system, values, iterated, settings.plugins());
    }
}
