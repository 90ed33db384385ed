package io.fredholm.app.language.analysis;

import io.fredholm.app.language.expression.Algebra;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Op;
import io.fredholm.app.language.syntax.Span;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;

/** Writes a formula as a sum of known coefficients times values of the unknown, times integrals of it, and times 1. */
final class LinearForm {
    private LinearForm() {}

    /** Returns the coefficient of each of those, or refuses a formula that is not linear in the unknown. */
    static Map<Expr, Expr> of(Expr e, Span around) {
        Span span = e.spanOr(around);
        if (!e.hasUnknown()) {
            return new LinkedHashMap<>(Map.of(Expr.ONE, e));
        }
        boolean firstKnown = !e.argument(0).hasUnknown();
        boolean lastKnown = !e.lastArgument().hasUnknown();
        if (firstKnown && (e.is(Op.UNKNOWN) || e.is(Op.INTEGRAL))) {
            return new LinkedHashMap<>(Map.of(e, Expr.ONE));
        }
        if (e.is(Op.ADD) || e.is(Op.SUBTRACT)) {
            return join(of(e.argument(0), span), of(e.argument(1), span), (a, b) -> Algebra.apply(e.op(), a, b));
        }
        if (e.is(Op.IF) && firstKnown) {
            return join(
                    of(e.argument(1), span),
                    of(e.argument(2), span),
                    (a, b) -> Algebra.apply(Op.IF, e.argument(0), a, b));
        }
        if (e.is(Op.MULTIPLY) && firstKnown) {
            return each(of(e.argument(1), span), c -> Algebra.multiply(e.argument(0), c));
        }
        if (e.is(Op.MULTIPLY) && lastKnown) {
            return each(of(e.argument(0), span), c -> Algebra.multiply(c, e.argument(1)));
        }
        if (e.is(Op.DIVIDE) && lastKnown) {
            return each(
                    of(e.argument(0), span),
                    c -> Algebra.divide(c, e.argument(1)).at(span));
        }
        throw span.error("the equation is nonlinear, and only linear ones are supported: the unknown may be added and"
                + " multiplied by known functions, but not enter as in " + span.text());
    }

    private static Map<Expr, Expr> each(Map<Expr, Expr> form, UnaryOperator<Expr> change) {
        form.replaceAll((atom, coefficient) -> change.apply(coefficient));
        return form;
    }

    private static Map<Expr, Expr> join(Map<Expr, Expr> first, Map<Expr, Expr> second, BinaryOperator<Expr> combine) {
        for (Expr atom : second.keySet()) {
            first.putIfAbsent(atom, Expr.ZERO);
        }
        first.replaceAll((atom, coefficient) -> combine.apply(coefficient, second.getOrDefault(atom, Expr.ZERO)));
        return first;
    }
}
