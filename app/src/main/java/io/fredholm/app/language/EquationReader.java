package io.fredholm.app.language;

import io.fredholm.core.spi.KernelFamily;
import java.util.List;
import java.util.Map;

/**
 * Reads equations and formulas. Everything in this package is immutable and thread-safe, and refuses bad text with a
 * {@link io.fredholm.app.language.syntax.FormulaException}.
 */
public final class EquationReader {
    /** Creates a reader that knows these kernel families, by name and by their notations. */
    public EquationReader(List<KernelFamily> families) {}

    /** Parses an equation none of whose names is known to have a value. */
    public ParsedEquation read(String text) {
        return read(text, java.util.Set.of());
    }

    /**
     * Parses an equation, to be bound to the values of its parameters as often as needed.
     *
     * @param given the names that will have values (pass all of --set); they decide how {@code kx} and {@code a(1-x)}
     *     are read
     */
    public ParsedEquation read(String text, java.util.Set<String> given) {
        return java.util.Objects.requireNonNull(null, "not built yet");
    }

    /** Returns the finite value of a formula such as {@code 3/4} or {@code pi/2}, which may use the parameters. */
    public static double number(String text, Map<String, Double> parameters) {
        return java.util.Objects.requireNonNull(null, "not built yet");
    }

    /** Reads {@code name} or {@code name(key=formula, ...)}, such as {@code vp(theta=0.1, alpha=3/4)}. */
    public static CallSpec call(String text, Map<String, Double> parameters) {
        return java.util.Objects.requireNonNull(null, "not built yet");
    }

    /** Returns the spelling under which a typed name is known: {@code λ} and {@code \\lambda} are {@code lambda}. */
    public static String name(String text) {
        return java.util.Objects.requireNonNull(null, "not built yet");
    }
}
