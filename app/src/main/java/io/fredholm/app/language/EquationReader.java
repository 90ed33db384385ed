package io.fredholm.app.language;

import io.fredholm.app.language.analysis.Families;
import io.fredholm.app.language.analysis.Notation;
import io.fredholm.app.language.binding.Binder;
import io.fredholm.app.language.binding.Names;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.syntax.Formula;
import io.fredholm.app.language.syntax.Statement;
import io.fredholm.core.PluginException;
import io.fredholm.core.spi.KernelFamily;
import io.fredholm.core.spi.Parameter;
import io.fredholm.core.spi.Plugins;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads equations and formulas. Everything in this package is immutable and thread-safe, and refuses bad text with a
 * {@link io.fredholm.app.language.syntax.FormulaException}. Parameters are named as {@link #name} spells them.
 */
public final class EquationReader {
    private final Map<String, KernelFamily> byName = new HashMap<>();
    private final Families families;

    /** Creates a reader that knows the installed kernel families, by name and by their notations. */
    public EquationReader(Plugins plugins) {
        List<Notation> notations = new ArrayList<>();
        for (KernelFamily family : plugins.families()) {
            byName.put(family.name(), family);
            try {
                for (String text : family.notations()) {
                    notations.add(notation(family, text));
                }
            } catch (RuntimeException | LinkageError failure) {
                String fault = "declares a notation that cannot be read: " + failure.getMessage();
                throw new PluginException(family.name(), family.getClass(), fault, failure);
            }
        }
        families = new Families(notations, plugins.providers());
    }

    private static Notation notation(KernelFamily family, String text) {
        Set<String> parameters = new HashSet<>();
        Binder binder = new Binder(Names.of(parameters), "", Map.of());
        for (Parameter parameter : family.parameters()) {
            parameters.add(parameter.name());
            binder.define(parameter.name(), Expr.parameter(parameter.name()));
        }
        binder.define("x", Expr.X).define("y", Expr.Y);
        return new Notation(
                family, binder.bind(Formula.parse(text, Names.of(parameters)).root()));
    }

    /**
     * Parses an equation, to be bound to the values of its parameters as often as needed.
     *
     * @param given the names that will have values; they decide how {@code kx} and {@code a(1-x)} are read
     */
    public ParsedEquation read(String text, Set<String> given) {
        Names names = new Names(byName, Set.copyOf(given));
        return new ParsedEquation(Statement.parse(text, names), names, families);
    }

    /** Returns the finite value of a formula such as {@code 3/4} or {@code pi/2}, which may use the parameters. */
    public static double number(String text, Map<String, Double> parameters) {
        Names names = Names.of(parameters.keySet());
        return new Binder(names, "", parameters)
                .number(Formula.parse(text, names).root());
    }

    /** Reads {@code name} or {@code name(key=formula, ...)}, such as {@code vp(theta=0.1, alpha=3/4)}. */
    public static CallSpec call(String text, Map<String, Double> parameters) {
        return CallSpec.parse(text, parameters);
    }

    /** Returns the spelling under which a typed name is known: {@code λ} and {@code \lambda} are {@code lambda}. */
    public static String name(String text) {
        return Formula.spelling(text, Names.of(Set.of()));
    }
}
