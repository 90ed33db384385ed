package io.fredholm.app.language.analysis;

import io.fredholm.app.language.expression.Affine;
import io.fredholm.app.language.expression.Algebra;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Op;
import io.fredholm.app.language.syntax.Span;
import io.fredholm.app.language.syntax.Unsupported;
import io.fredholm.core.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An equation rearranged as coefficient(y) f(y) + integrals of f + known(y) = 0. */
public final class Arrangement {
    private final Span span;
    private final List<Term> terms = new ArrayList<>();
    private final List<Expr> otherLimits = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private Expr coefficient = Expr.ZERO;
    private Expr known = Expr.ZERO;

    private Arrangement(Span span) {
        this.span = span;
    }

    /** Rearranges left = right, which was typed at the span, or refuses what is not a linear integral equation. */
    public static Arrangement of(Expr left, Expr right, Span span) {
        Arrangement result = new Arrangement(span);
        for (Map.Entry<Expr, Expr> entry :
                LinearForm.of(Algebra.subtract(left, right), span).entrySet()) {
            Expr atom = entry.getKey();
            if (atom.is(Op.INTEGRAL)) {
                result.addIntegral(atom.definite(), entry.getValue(), atom.spanOr(span));
            } else if (atom.is(Op.UNKNOWN)) {
                result.requireFreeVariable(atom);
                result.coefficient = Algebra.add(result.coefficient, entry.getValue());
            } else {
                result.known = Algebra.add(result.known, entry.getValue());
            }
        }
        return result;
    }

    private void requireFreeVariable(Expr unknown) {
        Affine line = unknown.argument(0).affine();
        if (line == null || line.a() != 0 || line.b() != 1 || line.c() != 0) {
            Span place = unknown.spanOr(span);
            throw place.error("the unknown at another argument, as in " + place.text() + ", is not supported: outside"
                    + " an integral it takes the free variable, and inside one a linear function of the variables");
        }
    }

    private void addIntegral(Expr.Definite definite, Expr front, Span place) {
        if (definite.lower().hasUnknown() || definite.upper().hasUnknown()) {
            throw place.error("the equation is nonlinear: the unknown stands in a limit of this integral");
        }
        if (definite.lower().hasParameter() || definite.upper().hasParameter()) {
            throw place.error("the eigenvalue cannot stand in a limit: give every name there a value with --set");
        }
        int before = terms.size();
        for (Map.Entry<Expr, Expr> entry : LinearForm.of(definite.body(), place).entrySet()) {
            Expr atom = entry.getKey();
            if (atom.is(Op.INTEGRAL)) {
                throw atom.spanOr(place).error(Unsupported.DOUBLE_INTEGRAL);
            } else if (!atom.is(Op.UNKNOWN)) {
                known = Algebra.add(known, Algebra.multiply(front, integrate(entry.getValue(), definite, place)));
            } else if (atom.hasX()) {
                terms.add(term(atom, Algebra.multiply(front, entry.getValue()), definite, place));
            } else {
                requireFreeVariable(atom);
                Expr integral = integrate(entry.getValue(), definite, place);
                coefficient = Algebra.add(coefficient, Algebra.multiply(front, integral));
            }
        }
        if (terms.size() == before) {
            otherLimits.addAll(List.of(definite.lower(), definite.upper()));
            warnings.add("in " + place.text() + " the unknown does not depend on the variable of integration");
        }
    }

    private static Expr integrate(Expr body, Expr.Definite definite, Span place) {
        if (body.hasParameter()) {
            throw place.error("the eigenvalue must stand in front of this integral, not under it");
        }
        boolean varies =
                body.hasY() || definite.lower().hasY() || definite.upper().hasY();
        Expr.Definite part = new Expr.Definite(body, definite.lower(), definite.upper());
        return body.isConstant(0) ? body : DefiniteIntegral.at(part, varies ? Expr.Y : Expr.ZERO, place);
    }

    /** Makes the argument of the unknown the variable of integration, as a convolution with f(y - x) needs. */
    private Term term(Expr unknown, Expr integrand, Expr.Definite definite, Span place) {
        Expr argument = unknown.argument(0);
        List<Expr> limits = List.of(definite.lower(), definite.upper());
        Affine line = argument.affine();
        if (argument.is(Op.X)) {
            return new Term(integrand, definite.lower(), definite.upper(), limits, place);
        }
        if (line == null || line.a() == 0) {
            throw unknown.spanOr(place)
                    .error("the unknown at another argument is not supported unless that is linear, as in f(t-s):"
                            + " substitute the argument as the variable of integration");
        }
        Expr typedVariable = new Affine(1 / line.a(), -line.b() / line.a(), -line.c() / line.a()).toExpr();
        return new Term(
                Algebra.scale(1 / line.a(), Algebra.substitute(integrand, typedVariable, Expr.Y)),
                Algebra.substitute(argument, definite.lower(), Expr.Y),
                Algebra.substitute(argument, definite.upper(), Expr.Y),
                limits,
                place);
    }

    /** Returns this arrangement with another coefficient and other integrands. */
    Arrangement with(Expr newCoefficient, List<Term> newTerms) {
        Arrangement result = new Arrangement(span);
        result.coefficient = newCoefficient;
        result.known = known;
        result.terms.addAll(newTerms);
        result.otherLimits.addAll(otherLimits);
        result.warnings.addAll(warnings);
        return result;
    }

    /** Returns the interval that the constant limits span, if they span one. */
    public Optional<Interval> impliedInterval() {
        List<Expr> typed = new ArrayList<>(otherLimits);
        List<Expr> substituted = new ArrayList<>();
        for (Term term : terms) {
            typed.addAll(term.typedLimits());
            substituted.addAll(List.of(term.lower(), term.upper()));
        }
        return hull(typed).or(() -> hull(substituted));
    }

    private static Optional<Interval> hull(List<Expr> limits) {
        double least = Double.POSITIVE_INFINITY;
        double most = Double.NEGATIVE_INFINITY;
        for (Expr limit : limits) {
            least = limit.isConstant() ? Math.min(least, limit.value()) : least;
            most = limit.isConstant() ? Math.max(most, limit.value()) : most;
        }
        return least < most ? Optional.of(new Interval(least, most)) : Optional.empty();
    }

    /** Refuses an equation in which the unknown stands only under integrals. */
    public void requireSecondKind() {
        if (coefficient.isConstant(0)) {
            throw span.error(terms.isEmpty() ? "the unknown cancels out of this equation" : Unsupported.FIRST_KIND);
        }
    }

    /** Refuses an integral of the unknown; for use when neither the limits nor the user give an interval. */
    public void requireNoIntegral() {
        if (!terms.isEmpty()) {
            Term term = terms.get(0);
            throw term.span()
                    .error(
                            term.lower().isConstant() && term.upper().isConstant()
                                    ? "the interval is empty: the two limits of this integral are equal"
                                    : "the limits do not give the range of the free variable: add --interval A,B");
        }
    }

    Span span() {
        return span;
    }

    Expr coefficient() {
        return coefficient;
    }

    Expr known() {
        return known;
    }

    List<Term> terms() {
        return terms;
    }

    List<String> warnings() {
        return warnings;
    }
}
