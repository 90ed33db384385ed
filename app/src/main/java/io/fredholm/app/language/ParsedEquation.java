package io.fredholm.app.language;

import io.fredholm.core.Interval;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An equation whose parameters have no values yet. */
public final class ParsedEquation {
    ParsedEquation() {}

    /** Returns the name of the unknown function. */
    public String unknown() {
        return java.util.Objects.requireNonNull(null, "not built yet");
    }

    /** Returns the name of the free variable. */
    public String variable() {
        return java.util.Objects.requireNonNull(null, "not built yet");
    }

    /** Returns the names that need a value, in the order of their first use. */
    public List<String> parameters() {
        return java.util.Objects.requireNonNull(null, "not built yet");
    }

    /**
     * Gives the parameters their values. A value that the equation does not use is kept for quantities.
     *
     * @param interval the range of the free variable, where the limits do not give it
     */
    public BoundEquation bind(Map<String, Double> values, @Nullable Interval interval) {
        return java.util.Objects.requireNonNull(null, "not built yet");
    }

    /** Gives values to all parameters but one, which is the eigenvalue. */
    public EigenProblem bindForEigenvalues(Map<String, Double> values, @Nullable Interval interval) {
        return java.util.Objects.requireNonNull(null, "not built yet");
    }

    /** Parses a number made from the solution, such as {@code f(0)} or {@code int(x^2*f(x), x, -1, 1)}. */
    public Quantity quantity(String text) {
        return java.util.Objects.requireNonNull(null, "not built yet");
    }
}
