package io.fredholm.app.language.expression;

import io.fredholm.core.Kernel;
import io.fredholm.core.RealFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Builds formulas in a normal form. Constants are folded and stand first in a product; whatever is linear in x - y is
 * written in terms of that difference; and a condition that is a factor becomes a guard around the whole product, so
 * that {@code (t > s)/sqrt(t-s)} is zero where the root is undefined.
 */
public final class Algebra {
    private Algebra() {}

    /** Returns a + b. */
    public static Expr add(Expr a, Expr b) {
        return apply(Op.ADD, a, b);
    }

    /** Returns a - b. */
    public static Expr subtract(Expr a, Expr b) {
        return apply(Op.SUBTRACT, a, b);
    }

    /** Returns a b. */
    public static Expr multiply(Expr a, Expr b) {
        return apply(Op.MULTIPLY, a, b);
    }

    /** Returns a / b. */
    public static Expr divide(Expr a, Expr b) {
        return apply(Op.DIVIDE, a, b);
    }

    /** Returns a multiple. */
    public static Expr scale(double factor, Expr e) {
        return multiply(Expr.constant(factor), e);
    }

    /** Returns a constant power. */
    public static Expr power(Expr base, double exponent) {
        return apply(Op.POWER, base, Expr.constant(exponent));
    }

    /** Returns the value where the condition holds, and zero elsewhere. */
    public static Expr where(Expr condition, Expr value) {
        return apply(Op.IF, condition, value, Expr.ZERO);
    }

    /** Returns a function, given by its values, at the argument. */
    public static Expr external(RealFunction function, Expr argument) {
        return build(Op.EXTERNAL, List.of(argument), function);
    }

    /** Returns a plugin's kernel at two arguments. */
    public static Expr family(Kernel kernel, Expr first, Expr second) {
        return build(Op.FAMILY, List.of(first, second, subtract(first, second)), kernel);
    }

    /** Returns the operation applied to the arguments. */
    public static Expr apply(Op op, Expr... arguments) {
        return build(op, List.of(arguments), null);
    }

    /** Returns the formula with other formulas in place of its variables. */
    public static Expr substitute(Expr e, Expr x, Expr y) {
        return replace(e, part -> switch (part.op()) {
            case X -> x;
            case Y -> y;
            case DIFFERENCE -> subtract(x, y).at(part.span());
            default -> part.hasVariable() ? null : part;
        });
    }

    /** Returns the formula with each outermost part replaced for which the rule gives something other than null. */
    public static Expr replace(Expr e, Function<Expr, @Nullable Expr> rule) {
        Expr replacement = rule.apply(e);
        if (replacement != null || e.arguments().isEmpty()) {
            return replacement == null ? e : replacement;
        }
        List<Expr> arguments = new ArrayList<>();
        for (Expr argument : e.arguments()) {
            arguments.add(replace(argument, rule));
        }
        return build(e.op(), arguments, e.payload()).at(e.span());
    }

    private static Expr build(Op op, List<Expr> arguments, @Nullable Object payload) {
        Expr plain = Expr.node(op, arguments, payload);
        Expr a = arguments.get(0);
        Expr b = plain.lastArgument();
        if (op == Op.IF) {
            return a.isConstant()
                    ? arguments.get(a.value() != 0 ? 1 : 2)
                    : arguments.get(1).equals(b) ? b : plain;
        }
        if (a.isConstant() && b.isConstant() && (op == Op.ADD || op == Op.SUBTRACT)) {
            return Expr.constant(Rounding.sum(a.value(), op == Op.ADD ? b.value() : -b.value()));
        }
        if (a.isConstant() && b.isConstant() && op != Op.UNKNOWN && op != Op.INTEGRAL) {
            return Expr.constant(plain.valueAt(0, 0));
        }
        return switch (op) {
            case ADD, SUBTRACT -> sum(plain, a, b);
            case MULTIPLY -> product(plain, a, b);
            case DIVIDE -> quotient(plain, a, b);
            case POWER -> power(plain, a, b);
            case ABS -> magnitude(plain, a);
            default -> plain;
        };
    }

    private static Expr sum(Expr plain, Expr a, Expr b) {
        if (b.isConstant(0)) {
            return a;
        }
        if (a.isConstant(0)) {
            return plain.is(Op.ADD) ? b : scale(-1, b);
        }
        Affine form = plain.affine();
        if (form == null) {
            return plain;
        }
        boolean cancels = (plain.hasX() && form.a() == 0) || (plain.hasY() && form.b() == 0);
        return cancels || form.isAlongDiagonal() ? form.toExpr() : plain;
    }

    private static Expr product(Expr plain, Expr a, Expr b) {
        if (b.isConstant()) {
            return multiply(b, a);
        }
        if (a.isConstant(1) || (a.isConstant(0) && !b.hasUnknown())) {
            return a.isConstant(1) ? b : a;
        }
        if (a.isConstant() && isMultiple(b)) {
            return scale(a.value() * b.argument(0).value(), b.argument(1));
        }
        if (isGuarded(a) || isGuarded(b)) {
            return isGuarded(a) ? where(guard(a), multiply(guarded(a), b)) : where(guard(b), multiply(a, guarded(b)));
        }
        return a.equals(b) ? power(a, 2) : plain;
    }

    private static Expr quotient(Expr plain, Expr a, Expr b) {
        if (b.isConstant(1) || (a.isConstant(0) && !b.hasUnknown())) {
            return a;
        }
        return isGuarded(a) ? where(guard(a), divide(guarded(a), b)) : plain;
    }

    private static Expr power(Expr plain, Expr base, Expr exponent) {
        if (base.isConstant(Math.E)) {
            return apply(Op.EXP, exponent);
        }
        if (exponent.isConstant(1) || exponent.isConstant(0)) {
            return exponent.isConstant(1) ? base : Expr.ONE;
        }
        if (isEvenPower(plain) && isMultiple(base) && base.argument(0).isConstant(-1)) {
            return power(base.argument(1), exponent.value());
        }
        if (exponent.isConstant() && !Rounding.isWhole(exponent.value()) && isEvenPower(base)) {
            return power(apply(Op.ABS, base.argument(0)), base.argument(1).value() * exponent.value());
        }
        return plain;
    }

    private static Expr magnitude(Expr plain, Expr a) {
        if (isMultiple(a)) {
            return scale(Math.abs(a.argument(0).value()), apply(Op.ABS, a.argument(1)));
        }
        if (a.is(Op.DIVIDE) && a.argument(1).isConstant()) {
            return divide(apply(Op.ABS, a.argument(0)), apply(Op.ABS, a.argument(1)));
        }
        return a.is(Op.ABS) || isEvenPower(a) ? a : plain;
    }

    /** Returns whether the formula is a constant times something. */
    public static boolean isMultiple(Expr e) {
        return e.is(Op.MULTIPLY) && e.argument(0).isConstant();
    }

    /** Returns whether the formula is a power with a constant exponent. */
    public static boolean isConstantPower(Expr e) {
        return e.is(Op.POWER) && e.argument(1).isConstant();
    }

    static boolean isEvenPower(Expr e) {
        return isConstantPower(e) && e.argument(1).value() % 2 == 0;
    }

    /** Returns whether the formula is zero except where some condition holds. */
    public static boolean isGuarded(Expr e) {
        return isStep(e)
                || (e.is(Op.IF) && (e.argument(1).isConstant(0) || e.argument(2).isConstant(0)));
    }

    /** Returns whether the formula is a comparison. */
    public static boolean isStep(Expr e) {
        return e.is(Op.POSITIVE) || e.is(Op.HEAVISIDE);
    }

    /** Returns the condition of a guarded formula. */
    public static Expr guard(Expr e) {
        if (isStep(e)) {
            return e;
        }
        Expr condition = e.argument(0);
        if (e.argument(2).isConstant(0)) {
            return condition;
        }
        return isStep(condition)
                ? apply(condition.is(Op.POSITIVE) ? Op.HEAVISIDE : Op.POSITIVE, scale(-1, condition.argument(0)))
                : apply(Op.HEAVISIDE, scale(-1, apply(Op.ABS, condition)));
    }

    /** Returns the value of a guarded formula where its condition holds. */
    public static Expr guarded(Expr e) {
        return isStep(e) ? Expr.ONE : e.argument(e.argument(2).isConstant(0) ? 1 : 2);
    }

    /** Returns the terms of a sum, each with its sign; any other formula is its own only term. */
    public static List<Expr> terms(Expr e) {
        List<Expr> terms = new ArrayList<>();
        addTerms(e, 1, terms);
        return terms;
    }

    private static void addTerms(Expr e, double factor, List<Expr> terms) {
        if (e.is(Op.ADD) || e.is(Op.SUBTRACT)) {
            addTerms(e.argument(0), factor, terms);
            addTerms(e.argument(1), e.is(Op.ADD) ? factor : -factor, terms);
        } else if (isMultiple(e)) {
            addTerms(e.argument(1), factor * e.argument(0).value(), terms);
        } else if (e.is(Op.DIVIDE) && e.argument(1).isConstant()) {
            addTerms(e.argument(0), factor / e.argument(1).value(), terms);
        } else {
            terms.add(scale(factor, e));
        }
    }
}
