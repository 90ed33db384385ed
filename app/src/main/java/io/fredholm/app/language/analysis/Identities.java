package io.fredholm.app.language.analysis;

import io.fredholm.app.language.evaluation.FormulaFunction;
import io.fredholm.app.language.expression.Affine;
import io.fredholm.app.language.expression.Algebra;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Op;
import io.fredholm.core.Integral.Limits;
import io.fredholm.core.Interval;
import java.util.List;

/** The identities by which a factor can be rewritten to bring out a family, or factors of one variable. */
final class Identities {
    /** An exponential that changes by at most e^MILD across the interval is split into factors of x and of y. */
    private static final double MILD = 3;

    /** Factors of x and of y that change by more than e^STEEP are joined, since they may overflow apart. */
    private static final double STEEP = 20;

    private Identities() {}

    /** Returns terms whose sum is the formula, or none if there is no other way to write it. */
    static List<Expr> terms(Expr e, Region region) {
        if (e.is(Op.LOG)) {
            return logarithm(e.argument(0), region);
        }
        if (e.is(Op.SIN) || e.is(Op.COS)) {
            return additionFormula(e, region);
        }
        return (e.is(Op.ADD) || e.is(Op.SUBTRACT)) && e.affine() == null ? Algebra.terms(e) : List.of();
    }

    /** Writes log(c |x-y|^p) as log c + p log|x-y|. */
    private static List<Expr> logarithm(Expr argument, Region region) {
        Product product = new Product(argument, region);
        Expr distance = Algebra.apply(Op.ABS, Expr.DIFFERENCE);
        double signed = product.remove(Expr.DIFFERENCE);
        double exponent = product.remove(distance) + signed;
        double constant = product.coefficient() * (signed % 2 == 0 ? 1 : region.sign(Expr.DIFFERENCE));
        if (!product.bases(base -> true).isEmpty() || !(constant > 0)) {
            return List.of();
        }
        return List.of(Expr.constant(Math.log(constant)), Algebra.scale(exponent, Algebra.apply(Op.LOG, distance)));
    }

    /** Separates a fast oscillation in x from its phase. Under variable limits the phase must be constant or slow. */
    private static List<Expr> additionFormula(Expr e, Region region) {
        Interval interval = region.interval();
        Affine line = e.argument(0).affine();
        if (line == null || (line.b() == 0 && line.c() == 0) || FormulaFunction.isRemote(interval)) {
            return List.of();
        }
        if (!Frequency.isFast(line.a(), interval)
                || (Frequency.isFast(line.b(), interval) && region.limits() != Limits.WHOLE)) {
            return List.of();
        }
        Expr fast = Algebra.scale(line.a(), Expr.X);
        Expr slow = Algebra.scale(line.b(), Expr.Y);
        Expr cosine = shifted(Op.COS, slow, line.c());
        Expr sine = shifted(Op.SIN, slow, line.c());
        return List.of(
                Algebra.multiply(Algebra.apply(Op.COS, fast), e.is(Op.COS) ? cosine : sine),
                Algebra.multiply(Algebra.apply(Op.SIN, fast), e.is(Op.COS) ? Algebra.scale(-1, sine) : cosine));
    }

    /** Returns the sine or cosine of slow + shift, with the shift brought into one period before it is added. */
    private static Expr shifted(Op op, Expr slow, double shift) {
        return Algebra.apply(op, Algebra.add(slow, Expr.constant(Math.atan2(Math.sin(shift), Math.cos(shift)))));
    }

    /** Splits or joins the exponentials of linear forms. */
    static Product withTidyExponentials(Product product, Interval interval) {
        Product tidy = product.copy();
        Expr sum = Expr.ZERO;
        for (Expr base : product.bases(e -> e.is(Op.EXP) && e.argument(0).affine() != null)) {
            sum = Algebra.add(sum, Algebra.scale(tidy.remove(base), base.argument(0)));
        }
        Affine line = sum.affine();
        if (line == null || line.a() == 0 || line.b() == 0) {
            return product;
        }
        double inX = Math.abs(line.a()) * interval.length();
        double inY = Math.abs(line.b()) * interval.length();
        double origin = interval.contains(0) ? 0 : interval.lower();
        if (Math.max(inX, inY) <= MILD) {
            Expr from = Expr.constant(origin);
            tidy.times(Expr.constant(Math.exp(line.at(origin, origin))), 1);
            tidy.times(Algebra.apply(Op.EXP, Algebra.scale(line.a(), Algebra.subtract(Expr.X, from))), 1);
            tidy.times(Algebra.apply(Op.EXP, Algebra.scale(line.b(), Algebra.subtract(Expr.Y, from))), 1);
            return tidy;
        }
        tidy.times(Algebra.apply(Op.EXP, sum), 1);
        return Math.min(inX, inY) > STEEP ? tidy : product;
    }
}
