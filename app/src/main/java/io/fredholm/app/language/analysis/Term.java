package io.fredholm.app.language.analysis;

import io.fredholm.app.language.expression.Algebra;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Op;
import io.fredholm.app.language.expression.Printer;
import io.fredholm.app.language.expression.Rounding;
import io.fredholm.app.language.syntax.Span;
import io.fredholm.core.Interval;
import java.util.ArrayList;
import java.util.List;

/**
 * The integral of integrand(x, y) f(x) over x, between limits that may depend on y.
 *
 * @param typedLimits the limits before any change of variable
 */
record Term(Expr integrand, Expr lower, Expr upper, List<Expr> typedLimits, Span span) {
    Term withIntegrand(Expr other) {
        return new Term(other, lower, upper, typedLimits, span);
    }

    /**
     * Returns integrands over the whole interval that are cut off at the limits: one, or two if the limits change their
     * order somewhere.
     */
    List<Expr> cutOff(Interval interval) {
        Expr from = snapped(lower, interval);
        Expr to = snapped(upper, interval);
        boolean forward = false;
        boolean backward = false;
        List<Double> corners = new ArrayList<>(List.of(interval.lower(), interval.upper()));
        corners.addAll(new Features(interval).breaks(Algebra.subtract(to, from)));
        for (double y : corners) {
            double length = Rounding.sum(inside(to, y, interval), -inside(from, y, interval));
            forward |= length > 0;
            backward |= length < 0;
        }
        List<Expr> pieces = new ArrayList<>();
        if (forward) {
            pieces.add(between(from, to, integrand));
        }
        if (backward) {
            pieces.add(between(to, from, Algebra.scale(-1, integrand)));
        }
        return pieces;
    }

    private Expr snapped(Expr limit, Interval interval) {
        if (!isPiecewiseLinear(limit)) {
            throw limit.spanOr(span)
                    .error("this limit is not supported: a limit must be constant or linear in the free variable, or a"
                            + " min or max of such");
        }
        for (double end : new double[] {interval.lower(), interval.upper()}) {
            if (limit.isConstant() && Rounding.same(limit.value(), end)) {
                return Expr.constant(end);
            }
        }
        return limit;
    }

    private static boolean isPiecewiseLinear(Expr e) {
        boolean keepsLines = e.is(Op.MIN) || e.is(Op.MAX) || e.is(Op.ABS) || e.is(Op.ADD) || e.is(Op.SUBTRACT);
        return e.affine() != null
                || ((keepsLines || Algebra.isMultiple(e))
                        && e.arguments().stream().allMatch(Term::isPiecewiseLinear));
    }

    private double inside(Expr limit, double y, Interval interval) {
        double value = limit.valueAt(0, y);
        double slack = Rounding.SLACK * Math.max(Math.abs(interval.lower()), Math.abs(interval.upper()));
        if (!(value >= interval.lower() - slack && value <= interval.upper() + slack)) {
            throw span.error("this integral needs the unknown at " + Printer.number(value) + ", outside the interval "
                    + Printer.interval(interval.lower(), interval.upper())
                    + ": the interval must hold the whole range of integration");
        }
        return value;
    }

    private static Expr between(Expr from, Expr to, Expr value) {
        Expr afterStart = Algebra.apply(Op.HEAVISIDE, Algebra.subtract(Expr.X, from));
        Expr beforeEnd = Algebra.apply(Op.HEAVISIDE, Algebra.subtract(to, Expr.X));
        return Algebra.where(afterStart, Algebra.where(beforeEnd, value));
    }
}
