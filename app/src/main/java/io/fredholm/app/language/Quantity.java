package io.fredholm.app.language;

import io.fredholm.core.solver.Eigenpair;
import io.fredholm.core.solver.Solution;
import java.util.List;

/** A number made from a solution: any formula in its point values and in integrals that involve it. */
public final class Quantity {
    /**
     * The value of a quantity.
     *
     * @param value the number, always finite
     * @param errorEstimate its absolute error, the solution's share included; it may be infinite
     */
    public record Value(double value, double errorEstimate) {}

    Quantity() {}

    /** Returns the names that need a value. */
    public List<String> parameters() {
        return java.util.Objects.requireNonNull(null, "not built yet");
    }

    /** Returns the value for a solution of the equation. */
    public Value of(Solution solution, BoundEquation equation) {
        return java.util.Objects.requireNonNull(null, "not built yet");
    }

    /** Returns the value for a real eigenpair; the formula may use the eigenvalue's name. */
    public Value of(Eigenpair pair, EigenProblem problem) {
        return java.util.Objects.requireNonNull(null, "not built yet");
    }
}
