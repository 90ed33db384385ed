package io.fredholm.app.language.analysis;

import io.fredholm.app.language.evaluation.FormulaFunction;
import io.fredholm.app.language.expression.Affine;
import io.fredholm.app.language.expression.Algebra;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Op;
import io.fredholm.app.language.expression.Rounding;
import io.fredholm.core.Interval;
import io.fredholm.core.Points;
import java.util.List;

/**
 * The Jacobi weight (b-x)^alpha (x-a)^beta in a product, found in powers of linear and quadratic factors that vanish at
 * an end.
 *
 * @param rest the product without the weight
 */
record Weight(double alpha, double beta, Product rest) {
    /** A higher power is smooth enough to stay an ordinary factor. */
    private static final double LARGEST_EXPONENT = 10;

    /** Finds the weight; whole powers count towards it only if that is asked for. */
    static Weight of(Product product, Interval interval, boolean wholePowers) {
        Weight weight = new Weight(0, 0, product.copy());
        for (Expr base : product.bases(e -> !e.hasY() && degree(e) <= 2)) {
            if (wholePowers || !Rounding.isWhole(product.exponent(base))) {
                weight = weight.absorb(base, interval);
            }
        }
        boolean usable = Math.min(weight.alpha, weight.beta) > -1
                && Math.max(weight.alpha, weight.beta) <= LARGEST_EXPONENT
                && Double.isFinite(Math.log(Math.abs(weight.rest.coefficient())));
        return usable ? weight : new Weight(0, 0, product.copy());
    }

    /** Returns the degree of a polynomial, and infinity for anything else. */
    private static double degree(Expr e) {
        if (e.affine() != null) {
            return e.isConstant() ? 0 : 1;
        }
        if (e.is(Op.ADD) || e.is(Op.SUBTRACT)) {
            return Math.max(degree(e.argument(0)), degree(e.argument(1)));
        }
        if (e.is(Op.MULTIPLY) || (e.is(Op.DIVIDE) && e.argument(1).isConstant())) {
            return degree(e.argument(0)) + degree(e.argument(1));
        }
        return e.is(Op.POWER) && e.argument(1).isConstant(2) ? 2 * degree(e.argument(0)) : Double.POSITIVE_INFINITY;
    }

    private Weight absorb(Expr base, Interval interval) {
        double length = interval.length();
        double[] values = endsAndMiddle(base, interval);
        boolean left = values[0] == 0;
        boolean right = values[2] == 0;
        if (!(left || right) || !(values[1] > 0)) {
            return this;
        }
        double p = rest.remove(base);
        Affine line = base.affine();
        if (left && right) {
            rest.times(Expr.constant(4 * values[1] / length / length), p);
        } else if (line != null) {
            rest.times(Expr.constant(Math.abs(line.a())), p);
        } else {
            double far = values[left ? 2 : 0] / length;
            double slope = (2 * values[1] / length - far) / (left ? -length / 2 : length / 2);
            Expr distance = Algebra.subtract(Expr.X, Expr.constant(left ? interval.upper() : interval.lower()));
            rest.times(Algebra.add(Expr.constant(far), Algebra.scale(slope, distance)), p);
        }
        return new Weight(alpha + (right ? p : 0), beta + (left ? p : 0), rest);
    }

    private static double[] endsAndMiddle(Expr base, Interval interval) {
        double a = interval.lower();
        double b = interval.upper();
        double half = interval.length() / 2;
        Affine line = base.affine();
        return line != null
                ? new double[] {line.at(a, 0), line.at(a + half, 0), line.at(b, 0)}
                : new FormulaFunction(base, interval, List.of())
                        .values(Points.anchored(new double[] {a, a, b}, new double[] {0, half, 0}));
    }
}
