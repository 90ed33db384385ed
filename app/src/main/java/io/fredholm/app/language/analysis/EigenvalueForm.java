package io.fredholm.app.language.analysis;

import io.fredholm.app.language.expression.Affine;
import io.fredholm.app.language.expression.Algebra;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Op;
import io.fredholm.app.language.expression.Printer;
import io.fredholm.app.language.syntax.FormulaException;
import io.fredholm.app.language.syntax.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * An eigenvalue problem as K f = lambda c f, where lambda = (slope m + shift)^power and m is the eigenvalue as typed.
 *
 * @param arrangement the equation c f - K f = 0, free of m
 * @param slope the factor of m
 * @param shift what is added to that
 * @param power 1 for K f = m f, and -1 for f = m K f
 */
public record EigenvalueForm(Arrangement arrangement, double slope, double shift, double power) {
    /** A formula as base^power rest, where only the base holds the eigenvalue. */
    private record Scaling(Expr base, double power, Expr rest) {
        boolean isCompatible(Scaling other) {
            return power == 0 || other.power == 0 || base.equals(other.base);
        }

        Expr commonBase(Scaling other) {
            return power == 0 ? other.base : base;
        }
    }

    /** Separates the one parameter without a value from the equation, or refuses it. */
    public static EigenvalueForm of(Arrangement typed, String name) {
        Span span = typed.span();
        if (!typed.known().isConstant(0)) {
            throw typed.known()
                    .spanOr(span)
                    .error("an eigenvalue problem is homogeneous: remove the terms without the unknown, or use solve");
        }
        if (typed.terms().isEmpty() || typed.coefficient().isConstant(0)) {
            throw span.error("an eigenvalue problem needs the unknown both under an integral and outside it, as in"
                    + " int(k*f(t), t, a, b) = " + name + "*f(x)");
        }
        Scaling outside = scaling(typed.coefficient(), name, span);
        Scaling inside = scaling(typed.terms().get(0).integrand(), name, span);
        List<Term> terms = new ArrayList<>();
        for (Term term : typed.terms()) {
            Scaling scaling = scaling(term.integrand(), name, term.span());
            if (scaling.power() != inside.power() || !scaling.isCompatible(inside) || !scaling.isCompatible(outside)) {
                throw unsupported(name, term.span());
            }
            terms.add(term.withIntegrand(scaling.rest()));
        }
        Affine line = Algebra.replace(outside.commonBase(inside), e -> e.is(Op.PARAMETER) ? Expr.X : null)
                .affine();
        double power = outside.power() - inside.power();
        if (power == 0 || line == null || line.a() == 0) {
            throw unsupported(name, span);
        }
        return new EigenvalueForm(typed.with(outside.rest(), terms), line.a(), line.c(), power);
    }

    /** Writes lambda in terms of the eigenvalue's name. */
    public String factor(String name) {
        return new Printer(name, "").factor(Algebra.power(new Affine(slope, 0, shift).toExpr(), power));
    }

    private static Scaling scaling(Expr e, String name, Span around) {
        Span span = e.spanOr(around);
        if (!e.hasParameter()) {
            return new Scaling(Expr.ONE, 0, e);
        }
        if (Algebra.isGuarded(e) && !Algebra.guard(e).hasParameter()) {
            Scaling inner = scaling(Algebra.guarded(e), name, span);
            return new Scaling(inner.base(), inner.power(), Algebra.where(Algebra.guard(e), inner.rest()));
        }
        if (Algebra.isConstantPower(e)) {
            Scaling inner = scaling(e.argument(0), name, span);
            double p = e.argument(1).value();
            return new Scaling(inner.base(), inner.power() * p, Algebra.power(inner.rest(), p));
        }
        boolean sum = e.is(Op.ADD) || e.is(Op.SUBTRACT);
        if (e.is(Op.PARAMETER) || (sum && !e.hasVariable())) {
            return new Scaling(e, 1, Expr.ONE);
        }
        if (!sum && !e.is(Op.MULTIPLY) && !e.is(Op.DIVIDE)) {
            throw unsupported(name, span);
        }
        Scaling a = scaling(e.argument(0), name, span);
        Scaling b = scaling(e.argument(1), name, span);
        if (!a.isCompatible(b) || (sum && a.power() != b.power())) {
            throw unsupported(name, span);
        }
        double power = sum ? a.power() : a.power() + (e.is(Op.MULTIPLY) ? b.power() : -b.power());
        return new Scaling(a.commonBase(b), power, Algebra.apply(e.op(), a.rest(), b.rest()));
    }

    private static FormulaException unsupported(String name, Span span) {
        return span.error("this nonlinear or generalised eigenvalue problem is not supported: the eigenvalue " + name
                + " must multiply either the unknown or all the integrals. If it is a parameter, give it a value with"
                + " --set");
    }
}
