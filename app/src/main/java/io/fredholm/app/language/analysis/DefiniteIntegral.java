package io.fredholm.app.language.analysis;

import io.fredholm.app.language.evaluation.Fault;
import io.fredholm.app.language.evaluation.FormulaFunction;
import io.fredholm.app.language.expression.Algebra;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Op;
import io.fredholm.app.language.expression.Printer;
import io.fredholm.app.language.syntax.Span;
import io.fredholm.core.Interval;
import io.fredholm.core.quadrature.Quadrature;
import java.util.ArrayList;
import java.util.List;

/** An integral of known functions, as a function of the one outer variable that it may depend on. */
public final class DefiniteIntegral implements RoughFunction {
    private static final double TOLERANCE = 1e-14;

    /** The solver takes its data as exact, so an integral less accurate than this is refused. */
    private static final double ACCEPTABLE = 1e-11;

    private final Expr.Definite definite;
    private final Span span;

    private DefiniteIntegral(Expr.Definite definite, Span span) {
        this.definite = definite;
        this.span = span;
    }

    /** Returns the integral at the argument, to be computed by quadrature. */
    public static Expr at(Expr.Definite definite, Expr argument, Span span) {
        Expr integral = Algebra.external(new DefiniteIntegral(definite, span), argument);
        if (integral.isConstant() && !Double.isFinite(integral.value())) {
            throw failure(definite, span);
        }
        return integral;
    }

    /** Explains why an integral with constant limits has no value. */
    static RuntimeException failure(Expr.Definite definite, Span span) {
        double lower = definite.lower().valueAt(0, 0);
        double length = definite.upper().valueAt(0, 0) - lower;
        for (double share = 0.0123; share < 1; share += 0.061) {
            double x = lower + share * length;
            Fault fault = Fault.find(definite.body(), x, 0, span).orElse(null);
            if (fault != null) {
                return fault.error(" where the variable of integration is " + Printer.number(x));
            }
        }
        return span.error("this integral diverges: its integrand is not integrable");
    }

    /** Returns the integral for one value of the outer variable, with its error. */
    static Quadrature compute(Expr.Definite definite, double y, double tolerance) {
        return compute(definite, definite.body(), y, tolerance);
    }

    /** Returns the same, with the breaks of another integrand. */
    static Quadrature compute(Expr.Definite definite, Expr roughLike, double y, double tolerance) {
        double from = definite.lower().valueAt(0, y);
        double to = definite.upper().valueAt(0, y);
        if (from == to || !Double.isFinite(to - from)) {
            return from == to ? new Quadrature(0, 0) : new Quadrature(Double.NaN, Double.POSITIVE_INFINITY);
        }
        Interval range = new Interval(Math.min(from, to), Math.max(from, to));
        Expr body = Algebra.substitute(definite.body(), Expr.X, Expr.constant(y));
        List<Double> breaks = new Features(range).breaks(Algebra.substitute(roughLike, Expr.X, Expr.constant(y)));
        Quadrature result = Quadrature.of(new FormulaFunction(body, range, breaks), range, breaks, tolerance);
        return new Quadrature(Math.signum(to - from) * result.value(), result.errorEstimate());
    }

    @Override
    public double value(double y) {
        Quadrature result = compute(definite, y, TOLERANCE);
        if (Double.isInfinite(result.errorEstimate())) {
            return Double.NaN;
        }
        if (result.errorEstimate() > ACCEPTABLE * Math.abs(result.value()) + Double.MIN_NORMAL) {
            Expr.Definite absolute =
                    new Expr.Definite(Algebra.apply(Op.ABS, definite.body()), definite.lower(), definite.upper());
            if (result.errorEstimate()
                    > ACCEPTABLE
                            * Math.abs(
                                    compute(absolute, definite.body(), y, 1e-3).value())) {
                throw span.error("this integral cannot be computed to 11 digits: replace it by its closed form");
            }
        }
        return result.value();
    }

    /** Returns the fixed limits, and the roots of what makes the integrand rough at a fixed x or y. */
    @Override
    public List<Double> breaks() {
        List<Double> breaks = new ArrayList<>();
        for (Expr part : List.of(definite.body(), definite.lower(), definite.upper())) {
            for (Critical critical : Critical.allOf(part)) {
                breaks.addAll(Samples.linearRoots(critical.argument()));
            }
        }
        for (Expr limit : List.of(definite.lower(), definite.upper())) {
            if (limit.isConstant()) {
                breaks.add(limit.value());
            }
        }
        return breaks;
    }

    @Override
    public String toString() {
        return span.text();
    }
}
