package io.fredholm.app.language;

import io.fredholm.app.language.analysis.Assembly;
import io.fredholm.app.language.binding.Binder;
import io.fredholm.app.language.binding.Names;
import io.fredholm.app.language.binding.Roles;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.syntax.Formula;
import io.fredholm.core.Equation;
import io.fredholm.core.InvalidDataException;
import io.fredholm.core.InvalidInputException;
import io.fredholm.core.RealFunction;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/** An equation ready to be solved. */
public final class BoundEquation {
    private final Assembly assembly;
    private final Names names;
    private final Roles roles;
    private final Map<String, Double> values;
    private final String eigenvalue;
    private final List<String> warnings;

    BoundEquation(
            Assembly assembly,
            Names names,
            Roles roles,
            Map<String, Double> values,
            String eigenvalue,
            List<String> warnings) {
        this.assembly = assembly;
        this.names = names;
        this.roles = roles;
        this.values = Map.copyOf(values);
        this.eigenvalue = eigenvalue;
        this.warnings = List.copyOf(new LinkedHashSet<>(warnings));
    }

    /** Returns the equation for the solver. */
    public Equation equation() {
        return assembly.equation();
    }

    /** Returns a few lines that say how the text was understood. They are made on demand. */
    public List<String> understanding() {
        return assembly.describe(roles.unknown(), roles.dummy(), roles.variable(), eigenvalue);
    }

    /** Returns what the user should know about the reading. */
    public List<String> warnings() {
        return warnings;
    }

    /** Reads a formula in the free variable and the parameters, such as an exact solution. */
    public RealFunction function(String text) {
        Binder binder = new Binder(names, "", values).define(roles.variable(), Expr.Y);
        return assembly.function(binder.bind(Formula.parse(text, names).root()));
    }

    /**
     * Returns the solver's complaint as one that points at the subformula at fault.
     *
     * @throws io.fredholm.core.PluginException if the fault is that of a plugin's kernel
     */
    public InvalidInputException locate(InvalidDataException failure) {
        return assembly.locate(failure, roles.variable());
    }

    Map<String, Double> values() {
        return values;
    }
}
