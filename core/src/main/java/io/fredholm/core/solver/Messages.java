package io.fredholm.core.solver;

import io.fredholm.core.operator.PreparedProblem;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The warnings that come with an answer. */
final class Messages {
    private Messages() {}

    static String brief(double number) {
        return String.format(Locale.ROOT, "%.1e", number);
    }

    /** Returns the conditions of the theory that the problem breaks. */
    static List<String> theory(PreparedProblem problem, ChosenMethod method) {
        List<String> warnings = new ArrayList<>(problem.operator().warnings());
        warnings.addAll(method.plugin().warnings(problem, method.arguments()));
        return warnings;
    }

    static List<String> conditioning(Refinement.Outcome outcome) {
        ErrorEstimate estimate = outcome.estimate();
        if (estimate == null || !estimate.uniqueness().isNearlySingular()) {
            return List.of();
        }
        double gain = estimate.uniqueness().gain();
        return List.of("the equation is nearly singular: an eigenvalue of its operator is about " + brief(1 / gain)
                + " from 1, so errors in the data are magnified " + brief(gain) + " times");
    }

    static String shortfall(Refinement.Outcome outcome, double tolerance, boolean methodWasNamed) {
        String size = outcome.level().system.size() + " unknowns";
        String result = Double.isFinite(outcome.relativeError())
                ? "the relative error is estimated at " + brief(outcome.relativeError()) + " with " + size
                : "the error could not be estimated with " + size;
        return "the tolerance " + brief(tolerance) + " was not reached: " + result + ". "
                + cause(outcome, methodWasNamed);
    }

    private static String cause(Refinement.Outcome outcome, boolean methodWasNamed) {
        ErrorEstimate estimate = outcome.estimate();
        if (estimate != null && estimate.uniqueness().settled() && 3 * estimate.floor() >= estimate.discretization()) {
            return estimate.rounding() >= estimate.unresolved()
                    ? "Rounding, magnified by the conditioning of the equation, allows no more; try a looser tolerance."
                    : "The kernel or the data oscillate too fast, are singular at a place that is not announced, or lose"
                            + " digits when they are evaluated; try breaks, another form of the formula, or a looser"
                            + " tolerance.";
        }
        String cause = estimate != null && !estimate.uniqueness().settled()
                ? "Within the limits the method cannot show that the solution is unique"
                : "The method converges too slowly for its limits";
        if (methodWasNamed && !outcome.level().system.method.isAdaptive()) {
            return cause + "; try the method auto" + (outcome.iterated() ? "" : ", the iterated solution")
                    + " or a looser tolerance.";
        }
        return cause + "; try a looser tolerance, breaks where the data are rough, a weighted space if the solution is"
                + " unbounded at an end, or a shorter interval.";
    }
}
