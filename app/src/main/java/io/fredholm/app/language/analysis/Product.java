package io.fredholm.app.language.analysis;

import io.fredholm.app.language.expression.Algebra;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Op;
import io.fredholm.app.language.expression.Rounding;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;

/**
 * A formula as a constant times powers of distinct bases. A root of a product is split only where the signs on the
 * region allow it. It is changed in place as factors are taken out.
 */
final class Product {
    private static final int LARGEST_SPLIT_POWER = 12;
    private static final int MOST_DECADES = 60;

    private final Region region;
    private final Map<Expr, Double> exponents = new LinkedHashMap<>();
    private double coefficient = 1;

    Product(Expr formula, Region region) {
        this.region = region;
        times(formula, 1);
    }

    Product copy() {
        Product copy = new Product(Expr.constant(coefficient), region);
        copy.exponents.putAll(exponents);
        return copy;
    }

    double coefficient() {
        return coefficient;
    }

    /** Returns the bases that pass the test. */
    List<Expr> bases(Predicate<Expr> test) {
        List<Expr> bases = new ArrayList<>(exponents.keySet());
        bases.removeIf(test.negate());
        return bases;
    }

    static boolean hasBoth(Expr e) {
        return e.hasX() && e.hasY();
    }

    double exponent(Expr base) {
        return exponents.getOrDefault(base, 0.0);
    }

    /** Removes the power of a base, and returns its exponent. */
    double remove(Expr base) {
        double exponent = exponent(base);
        exponents.remove(base);
        return exponent;
    }

    /** Removes the powers of these bases, and returns their product. */
    Expr take(List<Expr> bases) {
        Expr above = Expr.ONE;
        Expr below = Expr.ONE;
        for (Expr base : bases) {
            double exponent = remove(base);
            if (exponent < 0 && Rounding.isWhole(2 * exponent)) {
                below = Algebra.multiply(below, Algebra.power(base, -exponent));
            } else {
                above = Algebra.multiply(above, Algebra.power(base, exponent));
            }
        }
        return Algebra.divide(above, below);
    }

    Expr toExpr() {
        return Algebra.scale(coefficient, copy().take(bases(base -> true)));
    }

    /** Multiplies by a power of a formula. */
    void times(Expr e, double exponent) {
        collect(e, exponent, false);
    }

    /** Multiplies by e^p, or by (-e)^p. */
    private void collect(Expr e, double p, boolean negated) {
        if (e.isConstant()) {
            double value = negated ? -e.value() : e.value();
            coefficient = p == -1 ? coefficient / value : coefficient * Math.pow(value, p);
        } else if (negated && Rounding.isWhole(p)) {
            coefficient *= Math.pow(-1, p);
            collect(e, p, false);
        } else if (!split(e, p, negated)) {
            boolean distance = e.is(Op.DIFFERENCE) && region.sign(e) == (negated ? -1 : 1) && !Rounding.isWhole(p);
            Expr base = distance ? Algebra.apply(Op.ABS, e) : negated ? Algebra.scale(-1, e) : e;
            if (exponents.merge(base, p, Rounding::sum) == 0) {
                exponents.remove(base);
            }
        }
    }

    private boolean split(Expr e, double p, boolean negated) {
        if (e.is(Op.MULTIPLY) || e.is(Op.DIVIDE)) {
            return staysInRange(e, p)
                    && splitProduct(e.argument(0), e.argument(1), p, e.is(Op.MULTIPLY) ? p : -p, negated);
        }
        if (negated) {
            return false;
        }
        if (Algebra.isConstantPower(e) && (Rounding.isWhole(p) || region.sign(e.argument(0)) > 0 || isRoot(e))) {
            collect(e.argument(0), p * e.argument(1).value(), false);
            return true;
        }
        int sign = e.is(Op.ABS) && !e.argument(0).is(Op.DIFFERENCE) ? region.sign(e.argument(0)) : 0;
        if (sign != 0) {
            collect(e.argument(0), p, sign < 0);
        }
        return sign != 0;
    }

    /** The factors of (t/1000)^120 overflow or underflow once they are apart. */
    private static boolean staysInRange(Expr product, double p) {
        for (Expr factor : product.arguments()) {
            if (factor.isConstant()
                    && Math.abs(p) > 1
                    && Math.abs(p * Math.log10(Math.abs(factor.value()))) > MOST_DECADES) {
                return false;
            }
        }
        return Math.abs(p) <= LARGEST_SPLIT_POWER;
    }

    private static boolean isRoot(Expr power) {
        return !Rounding.isWhole(power.argument(1).value());
    }

    private boolean splitProduct(Expr a, Expr b, double p, double q, boolean negated) {
        boolean whole = Rounding.isWhole(p);
        int first = whole ? 1 : region.sign(a);
        int second = first != 0 ? 0 : region.sign(b);
        if (first == 0 && second == 0) {
            return false;
        }
        boolean negateFirst = first != 0 ? first < 0 : negated != (second < 0);
        collect(a, p, negateFirst);
        collect(b, q, negated != negateFirst);
        return true;
    }
}
