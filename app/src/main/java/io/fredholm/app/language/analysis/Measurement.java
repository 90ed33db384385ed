package io.fredholm.app.language.analysis;

import io.fredholm.app.language.evaluation.Fault;
import io.fredholm.app.language.expression.Algebra;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Op;
import io.fredholm.app.language.expression.Printer;
import io.fredholm.app.language.syntax.Span;
import io.fredholm.core.quadrature.Quadrature;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;

/**
 * Evaluates a formula in a computed function, with an error bound. The error of each value of that function, and of
 * each integral, is carried through the formula to first order; the errors of an integrand are integrated.
 */
public final class Measurement {
    private static final double TOLERANCE = 1e-14;

    /** An error bound needs only its first digits. */
    private static final double BOUND_TOLERANCE = 1e-2;

    /** The relative step of the difference quotients by which errors are carried. */
    private static final double STEP = 1e-7;

    /** A formula with a bound of its error. */
    private record Bounded(Expr value, Expr error) {}

    /** One result of the quadrature of an integral, as a function of the outer variable; each is computed once. */
    private record Computed(DoubleUnaryOperator function, Map<Double, Double> known) implements RoughFunction {
        Computed(DoubleUnaryOperator function) {
            this(function, new HashMap<>());
        }

        @Override
        public double value(double y) {
            return known.computeIfAbsent(y, function::applyAsDouble);
        }

        @Override
        public List<Double> breaks() {
            return List.of();
        }
    }

    private final ComputedFunction function;
    private final Span whole;

    private Measurement(ComputedFunction function, Span whole) {
        this.function = function;
        this.whole = whole;
    }

    /** Returns the value and the error of a formula without variables, in which the unknown is the function. */
    public static Quadrature of(Expr formula, ComputedFunction function, Span span) {
        Bounded result = new Measurement(function, span).resolve(formula);
        double value = result.value().value();
        if (!Double.isFinite(value)) {
            throw new Fault(span, "is undefined: it is not a finite number for this solution").error("");
        }
        double error = result.error().value() + Math.ulp(value);
        return new Quadrature(value, Double.isNaN(error) ? Double.POSITIVE_INFINITY : error);
    }

    private Bounded resolve(Expr formula) {
        Map<Expr, Bounded> atoms = new LinkedHashMap<>();
        for (Expr atom : formula.find(e -> e.is(Op.UNKNOWN) || e.is(Op.INTEGRAL))) {
            if (!atoms.containsKey(atom)) {
                atoms.put(atom, atom.is(Op.UNKNOWN) ? pointValue(atom) : integral(atom));
            }
        }
        return new Bounded(withAtoms(formula, atoms), error(formula, atoms));
    }

    /** Carries the errors through sums, products and powers by their rules, which cost no cancelling difference. */
    private static Expr error(Expr e, Map<Expr, Bounded> atoms) {
        Bounded atom = atoms.get(e);
        if (atom != null || !e.hasUnknown()) {
            return atom == null ? Expr.ZERO : atom.error();
        }
        Expr a = e.argument(0);
        Expr b = e.lastArgument();
        if (e.is(Op.ADD) || e.is(Op.SUBTRACT)) {
            return Algebra.add(error(a, atoms), error(b, atoms));
        }
        if (e.is(Op.MULTIPLY)) {
            return Algebra.add(
                    Algebra.multiply(size(a, atoms), error(b, atoms)),
                    Algebra.multiply(size(b, atoms), error(a, atoms)));
        }
        if (e.is(Op.DIVIDE) && !b.hasUnknown()) {
            return Algebra.divide(error(a, atoms), size(b, atoms));
        }
        if (Algebra.isConstantPower(e) && b.value() > 1) {
            Expr inner = error(a, atoms);
            Expr most = Algebra.add(size(a, atoms), inner);
            return Algebra.multiply(Algebra.scale(b.value(), Algebra.power(most, b.value() - 1)), inner);
        }
        if (Algebra.isConstantPower(e) && b.value() > 0) {
            // The slope of a root is infinite at 0, but it moves by no more than the root of the error.
            Expr inner = Algebra.add(error(a, atoms), Expr.constant(Double.MIN_NORMAL));
            Expr least = Algebra.apply(Op.MAX, Algebra.subtract(size(a, atoms), inner), inner);
            return Algebra.multiply(inner, Algebra.power(least, b.value() - 1));
        }
        return e.is(Op.ABS) ? error(a, atoms) : errorByDifferences(e, atoms);
    }

    private static Expr size(Expr e, Map<Expr, Bounded> atoms) {
        return Algebra.apply(Op.ABS, withAtoms(e, atoms));
    }

    private static Expr errorByDifferences(Expr formula, Map<Expr, Bounded> atoms) {
        Expr value = withAtoms(formula, atoms);
        Expr error = Expr.ZERO;
        for (Map.Entry<Expr, Bounded> atom : atoms.entrySet()) {
            Bounded exact = atom.getValue();
            Expr step = Algebra.add(
                    Algebra.add(exact.error(), Expr.constant(Double.MIN_NORMAL)),
                    Algebra.scale(STEP, Algebra.apply(Op.ABS, exact.value())));
            Map<Expr, Bounded> moved = new LinkedHashMap<>(atoms);
            moved.put(atom.getKey(), new Bounded(Algebra.add(exact.value(), step), Expr.ZERO));
            Expr change = Algebra.apply(Op.ABS, Algebra.subtract(withAtoms(formula, moved), value));
            error = Algebra.add(error, Algebra.multiply(change, Algebra.divide(exact.error(), step)));
        }
        return error;
    }

    private static Expr withAtoms(Expr formula, Map<Expr, Bounded> atoms) {
        return Algebra.replace(formula, e -> {
            Bounded atom = atoms.get(e);
            return atom != null ? atom.value() : e.hasUnknown() ? null : e;
        });
    }

    private Bounded pointValue(Expr unknown) {
        Expr argument = unknown.argument(0);
        Span span = unknown.spanOr(whole);
        if (argument.hasUnknown()) {
            throw span.error("the argument of the solution cannot contain the solution");
        }
        if (argument.isConstant()) {
            requireInside(argument.value(), span);
        }
        return new Bounded(Algebra.external(function, argument).at(span), function.errorAt(argument));
    }

    private void requireInside(double point, Span span) {
        if (!function.covers(point)) {
            throw span.error(span.text() + " needs the solution at " + Printer.number(point) + ", outside the interval "
                    + Printer.interval(
                            function.interval().lower(), function.interval().upper()));
        }
    }

    private Bounded integral(Expr atom) {
        Expr.Definite typed = atom.definite();
        Span span = atom.spanOr(whole);
        if (typed.lower().hasUnknown() || typed.upper().hasUnknown()) {
            throw span.error("the limits of an integral cannot contain the solution");
        }
        Bounded body = resolve(typed.body());
        Expr.Definite value = new Expr.Definite(body.value(), typed.lower(), typed.upper());
        Expr.Definite error = new Expr.Definite(body.error(), typed.lower(), typed.upper());
        Expr argument = atom.argument(0);
        if (!argument.isConstant()) {
            Computed inner = new Computed(
                    y -> DefiniteIntegral.compute(value, y, TOLERANCE).value());
            Computed innerError =
                    new Computed(y -> bound(DefiniteIntegral.compute(value, y, TOLERANCE), error, body.value(), y));
            return new Bounded(Algebra.external(inner, argument), Algebra.external(innerError, argument));
        }
        for (Expr unknown :
                typed.body().find(e -> e.is(Op.UNKNOWN) && e.argument(0).affine() != null)) {
            requireInside(unknown.argument(0).valueAt(typed.lower().value(), 0), span);
            requireInside(unknown.argument(0).valueAt(typed.upper().value(), 0), span);
        }
        Quadrature result = DefiniteIntegral.compute(value, 0, TOLERANCE);
        if (!Double.isFinite(result.errorEstimate())) {
            throw DefiniteIntegral.failure(value, span);
        }
        return new Bounded(Expr.constant(result.value()), Expr.constant(bound(result, error, body.value(), 0)));
    }

    private static double bound(Quadrature result, Expr.Definite error, Expr integrand, double y) {
        Quadrature carried = DefiniteIntegral.compute(error, integrand, y, BOUND_TOLERANCE);
        // The floor hides the rounding noise of the estimate, which an outer quadrature would try to resolve.
        double own = Math.max(result.errorEstimate(), 10 * TOLERANCE * Math.abs(result.value()));
        return own + Math.abs(carried.value()) + carried.errorEstimate();
    }
}
