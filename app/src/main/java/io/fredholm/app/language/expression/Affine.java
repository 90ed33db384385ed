package io.fredholm.app.language.expression;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The form a x + b y + c.
 *
 * @param a the coefficient of the variable of integration
 * @param b the coefficient of the free variable
 * @param c the constant
 */
public record Affine(double a, double b, double c) {
    static @Nullable Affine of(Op op, double value, List<Expr> arguments) {
        return switch (op) {
            case CONSTANT -> new Affine(0, 0, value);
            case X -> new Affine(1, 0, 0);
            case Y -> new Affine(0, 1, 0);
            case DIFFERENCE -> new Affine(1, -1, 0);
            case ADD, SUBTRACT, MULTIPLY, DIVIDE ->
                combine(op, arguments.get(0).affine(), arguments.get(1).affine());
            default -> null;
        };
    }

    private static @Nullable Affine combine(Op op, @Nullable Affine p, @Nullable Affine q) {
        if (p == null || q == null) {
            return null;
        }
        if (op == Op.ADD || op == Op.SUBTRACT) {
            double sign = op == Op.ADD ? 1 : -1;
            return new Affine(
                    Rounding.sum(p.a, sign * q.a), Rounding.sum(p.b, sign * q.b), Rounding.sum(p.c, sign * q.c));
        }
        if (q.isConstant()) {
            return new Affine(op.apply(p.a, q.c), op.apply(p.b, q.c), op.apply(p.c, q.c));
        }
        return op == Op.MULTIPLY && p.isConstant() ? combine(op, q, p) : null;
    }

    /** Returns whether neither variable occurs. */
    public boolean isConstant() {
        return a == 0 && b == 0;
    }

    /** Returns whether the form is a multiple of x - y plus a constant. */
    public boolean isAlongDiagonal() {
        return a != 0 && Rounding.sum(a, b) == 0;
    }

    /** Returns the value, which is zero if it differs from zero only by rounding. */
    public double at(double x, double y) {
        return Rounding.sum(Rounding.sum(a * x, b * y), c);
    }

    /** Returns the form as a formula, in terms of x - y where possible. */
    public Expr toExpr() {
        Expr linear = isAlongDiagonal()
                ? Algebra.scale(a, Expr.DIFFERENCE)
                : Algebra.add(Algebra.scale(a, Expr.X), Algebra.scale(b, Expr.Y));
        if (c == 0 || linear.isConstant()) {
            return c == 0 ? linear : Expr.constant(c);
        }
        return Expr.node(Op.ADD, List.of(linear, Expr.constant(c)), null);
    }
}
