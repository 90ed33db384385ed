package io.fredholm.app.language;

import io.fredholm.app.language.analysis.ComputedFunction;
import io.fredholm.app.language.analysis.Measurement;
import io.fredholm.app.language.binding.Binder;
import io.fredholm.app.language.binding.Names;
import io.fredholm.app.language.binding.Roles;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.syntax.Node;
import io.fredholm.core.Equation;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.quadrature.Quadrature;
import io.fredholm.core.solver.Eigenpair;
import io.fredholm.core.solver.Solution;
import java.util.List;
import java.util.Map;

/** A number made from a solution: any formula in its point values and in integrals that involve it. */
public final class Quantity {
    /**
     * The value of a quantity.
     *
     * @param value the number, always finite
     * @param errorEstimate its absolute error, the solution's share included; it may be infinite
     */
    public record Value(double value, double errorEstimate) {}

    private final Node formula;
    private final Names names;
    private final Roles roles;
    private final Map<String, Node> parameters;

    Quantity(Node formula, Names names, Roles roles) {
        this.formula = formula;
        this.names = names;
        this.roles = roles;
        names.requireKnownFunctions(List.of(formula), roles.unknown());
        parameters = names.parameters(List.of(formula), "");
        Node bare = parameters.get(roles.unknown());
        if (bare != null && !names.isGiven(roles.unknown())) {
            throw bare.span().error("write the solution with its argument, as in " + roles.unknown() + "(0)");
        }
        Node variable = parameters.get(roles.variable());
        if (variable != null && !names.isGiven(roles.variable())) {
            throw variable.span()
                    .error("a quantity is one number: put a point in place of " + roles.variable()
                            + ", or integrate over it");
        }
    }

    /** Returns the names that need a value. */
    public List<String> parameters() {
        return List.copyOf(parameters.keySet());
    }

    /** Returns the value for a solution of the equation. */
    public Value of(Solution solution, BoundEquation equation) {
        ComputedFunction function = new ComputedFunction(
                solution, solution.interval(), solution.breaks(), solution.errorEstimate(), solution.space());
        return measure(function, new Binder(names, roles.unknown(), equation.values()));
    }

    /** Returns the value for a real eigenpair; the formula may use the eigenvalue's name. */
    public Value of(Eigenpair pair, EigenProblem problem) {
        EigenProblem.Eigenvalue eigenvalue = problem.asWritten(pair.real(), pair.imaginary(), pair.errorEstimate());
        if (eigenvalue.imaginary() != 0) {
            throw formula.span().error("a quantity needs a real eigenvalue, and this one is complex");
        }
        Value value = at(eigenvalue.real(), pair, problem);
        if (!parameters.containsKey(problem.name())) {
            return value;
        }
        double moved = Double.isFinite(eigenvalue.errorEstimate())
                ? at(eigenvalue.real() + eigenvalue.errorEstimate(), pair, problem)
                        .value()
                : Double.POSITIVE_INFINITY;
        return new Value(value.value(), value.errorEstimate() + Math.abs(moved - value.value()));
    }

    private Value at(double eigenvalue, Eigenpair pair, EigenProblem problem) {
        Equation equation = problem.bound().equation();
        ComputedFunction function = new ComputedFunction(
                pair.realPart(),
                equation.interval(),
                equation.breaks(),
                pair.functionErrorEstimate(),
                JacobiWeight.ONE);
        Binder binder = new Binder(names, roles.unknown(), problem.bound().values());
        return measure(function, binder.define(problem.name(), Expr.constant(eigenvalue)));
    }

    private Value measure(ComputedFunction function, Binder binder) {
        Quadrature result = Measurement.of(binder.bind(formula), function, formula.span());
        return new Value(result.value(), result.errorEstimate());
    }
}
