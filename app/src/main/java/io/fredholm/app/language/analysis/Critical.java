package io.fredholm.app.language.analysis;

import io.fredholm.app.language.expression.Algebra;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Op;
import io.fredholm.app.language.expression.Rounding;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/** A subformula whose zeros or extrema make the whole formula rough, such as the u of abs(u), 1/u or exp(u). */
record Critical(Expr argument, Kind kind) {
    private static final int LARGEST_MILD_POWER = 16;

    /** The kinds of roughness, from the mildest. */
    enum Kind {
        /** A front or a peak where the argument has a zero or an extremum, if it changes fast there. */
        STEEP,
        /** A kink or a jump where the argument is zero. */
        KINK,
        /** A jump where the argument is whole. */
        STAIRS,
        /** A singularity where the argument is zero, and a peak where it nearly is. */
        SINGULAR
    }

    /** Returns those of a formula, the inner ones first. */
    static List<Critical> allOf(Expr formula) {
        List<Critical> all = new ArrayList<>();
        for (Expr node : new LinkedHashSet<>(formula.find(Expr::hasVariable))) {
            collect(node, all);
        }
        return all;
    }

    private static void collect(Expr node, List<Critical> all) {
        switch (node.op()) {
            case ABS, SIGN, POSITIVE, HEAVISIDE -> add(node.argument(0), Kind.KINK, all);
            case MIN, MAX -> add(Algebra.subtract(node.argument(0), node.argument(1)), Kind.KINK, all);
            case FLOOR -> add(node.argument(0), Kind.STAIRS, all);
            case DIVIDE, LOG, GAMMA, LGAMMA, EXPN, BESSELY, BESSELK -> add(node.lastArgument(), Kind.SINGULAR, all);
            case LOG1P -> add(Algebra.add(Expr.ONE, node.argument(0)), Kind.SINGULAR, all);
            case BETA -> add(Algebra.multiply(node.argument(0), node.argument(1)), Kind.SINGULAR, all);
            case FAMILY -> add(node.lastArgument(), Kind.SINGULAR, all);
            case POWER -> power(node.argument(0), node.argument(1), all);
            case ATAN2 -> angle(node.argument(0), node.argument(1), all);
            case BESSELJ, BESSELI -> add(node.argument(1), isWhole(node.argument(0)) ? Kind.STEEP : Kind.SINGULAR, all);
            case COSH, SINC, NORMPDF -> bell(node.argument(0), all);
            case EXP, EXPM1, SINH, TANH, ASINH, ERF, ERFC, ERFCX, NORMCDF, AIRYAI ->
                add(node.argument(0), Kind.STEEP, all);
            case EXTERNAL -> {
                for (double point : ((RoughFunction) node.function()).breaks()) {
                    add(Algebra.subtract(node.argument(0), Expr.constant(point)), Kind.KINK, all);
                }
            }
            default -> {}
        }
    }

    private static void power(Expr base, Expr exponent, List<Critical> all) {
        if (!isWhole(exponent) || exponent.value() < 0) {
            add(base, Kind.SINGULAR, all);
        }
        if (!exponent.isConstant()) {
            add(Algebra.multiply(exponent, Algebra.apply(Op.LOG, base)), Kind.STEEP, all);
        } else if (Math.abs(exponent.value()) > LARGEST_MILD_POWER && base.affine() == null) {
            add(Algebra.multiply(exponent, base), Kind.STEEP, all);
        }
    }

    /** Along a curve the width of a peak is needed too, which the minimum of the square shows. */
    private static void bell(Expr argument, List<Critical> all) {
        add(argument, Kind.STEEP, all);
        if (Product.hasBoth(argument) && argument.affine() == null) {
            add(Algebra.power(argument, 2), Kind.STEEP, all);
        }
    }

    private static void angle(Expr rise, Expr run, List<Critical> all) {
        if (run.isConstant() && run.value() > 0) {
            add(Algebra.divide(rise, run), Kind.STEEP, all);
        } else {
            add(rise, Kind.KINK, all);
            add(run, Kind.SINGULAR, all);
        }
    }

    private static boolean isWhole(Expr e) {
        return e.isConstant() && Rounding.isWhole(e.value());
    }

    /** Adds the argument; where only its zeros matter, each of its factors that can vanish. */
    private static void add(Expr argument, Kind kind, List<Critical> all) {
        if (!argument.hasVariable()) {
            return;
        }
        boolean byZeros = (kind == Kind.KINK || kind == Kind.SINGULAR) && argument.affine() == null;
        if (byZeros && argument.is(Op.MULTIPLY)) {
            add(argument.argument(0), kind, all);
            add(argument.argument(1), kind, all);
        } else if (byZeros && (argument.is(Op.DIVIDE) || argument.is(Op.ABS) || Algebra.isConstantPower(argument))) {
            add(argument.argument(0), kind, all);
        } else if (!(byZeros && (argument.is(Op.EXP) || argument.is(Op.COSH)))) {
            all.add(new Critical(argument, kind));
        }
    }

    /** Returns this one with a fixed value of the free variable. */
    Critical atRow(double y) {
        return new Critical(Algebra.substitute(argument, Expr.X, Expr.constant(y)), kind);
    }
}
