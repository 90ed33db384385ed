package io.fredholm.app.language.analysis;

import io.fredholm.app.language.expression.Algebra;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Op;
import io.fredholm.app.language.expression.Rounding;
import java.util.HashMap;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** Finds the values of parameters that make a pattern equal to a typed formula. */
final class Unification {
    private Map<String, Double> values = new HashMap<>();

    /** A formula as a factor without variables times the rest. */
    private record Scaled(Expr factor, Expr core) {
        static Scaled of(Expr e) {
            if (!e.hasVariable()) {
                return new Scaled(e, Expr.ONE);
            }
            if (!e.is(Op.MULTIPLY) && !e.is(Op.DIVIDE)) {
                return new Scaled(Expr.ONE, e);
            }
            Scaled a = of(e.argument(0));
            Scaled b = of(e.argument(1));
            return new Scaled(Algebra.apply(e.op(), a.factor, b.factor), Algebra.apply(e.op(), a.core, b.core));
        }
    }

    static Expr withValues(Expr pattern, Map<String, Double> values) {
        return Algebra.replace(pattern, e -> {
            Double value = e.is(Op.PARAMETER) ? values.get(e.name()) : null;
            return value == null ? null : Expr.constant(value);
        });
    }

    Map<String, Double> values() {
        return values;
    }

    /** Tries to match a power, and keeps the values only on success. */
    boolean tryPower(Expr patternBase, Expr patternExponent, Expr base, double exponent) {
        return attempt(() -> matchCores(patternBase, base) && solve(patternExponent, exponent));
    }

    private boolean attempt(BooleanSupplier match) {
        Map<String, Double> before = new HashMap<>(values);
        boolean matched = match.getAsBoolean();
        values = matched ? values : before;
        return matched;
    }

    private boolean match(Expr pattern, Expr typed) {
        Scaled p = Scaled.of(pattern);
        Scaled t = Scaled.of(typed);
        return t.factor.isConstant() && matchCores(p.core, t.core) && solve(p.factor, t.factor.value());
    }

    private boolean matchCores(Expr pattern, Expr typed) {
        if (pattern.op() != typed.op() || pattern.is(Op.FAMILY) || pattern.is(Op.EXTERNAL)) {
            return false;
        }
        boolean commutes = pattern.is(Op.ADD) || pattern.is(Op.MULTIPLY) || pattern.is(Op.MIN) || pattern.is(Op.MAX);
        return attempt(() -> matchArguments(pattern, typed, false))
                || (commutes && attempt(() -> matchArguments(pattern, typed, true)));
    }

    private boolean matchArguments(Expr pattern, Expr typed, boolean swapped) {
        for (int i = 0; i < pattern.arguments().size(); i++) {
            if (!match(pattern.argument(i), typed.argument(swapped ? 1 - i : i))) {
                return false;
            }
        }
        return true;
    }

    /** Solves pattern = value for the one parameter still open, by undoing the arithmetic around it. */
    private boolean solve(Expr pattern, double value) {
        Expr e = withValues(pattern, values);
        if (e.is(Op.PARAMETER)) {
            values.put(e.name(), value);
            return true;
        }
        if (e.op().arity() != 2 || e.argument(0).isConstant() == e.argument(1).isConstant()) {
            return e.isConstant() && Rounding.same(e.value(), value);
        }
        boolean first = e.argument(1).isConstant();
        double known = e.argument(first ? 1 : 0).value();
        double inner = switch (e.op()) {
            case ADD -> value - known;
            case SUBTRACT -> first ? value + known : known - value;
            case MULTIPLY -> value / known;
            case DIVIDE -> first ? value * known : known / value;
            case POWER -> first ? Math.pow(value, 1 / known) : Double.NaN;
            default -> Double.NaN;
        };
        return Double.isFinite(inner) && solve(e.argument(first ? 0 : 1), inner);
    }
}
