package io.fredholm.app.language.analysis;

import io.fredholm.app.language.expression.Affine;
import io.fredholm.app.language.expression.Algebra;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Op;
import io.fredholm.app.language.expression.Rounding;
import io.fredholm.core.Integral.Limits;
import io.fredholm.core.Interval;

/** The square or the triangle of the points (x, y) that an integral covers. */
record Region(Interval interval, Limits limits) {
    /** Returns 1 if the formula is sure never to be negative here, -1 if never positive, and otherwise 0. */
    int sign(Expr e) {
        Affine line = e.affine();
        if (line != null) {
            return signAtCorners(line);
        }
        return switch (e.op()) {
            case ABS, EXP, COSH, NORMPDF -> 1;
            case MULTIPLY, DIVIDE -> sign(e.argument(0)) * sign(e.argument(1));
            case ADD, SUBTRACT -> {
                int first = sign(e.argument(0));
                int second = sign(e.argument(1));
                yield first == (e.is(Op.ADD) ? second : -second) ? first : 0;
            }
            case POWER -> signOfPower(e);
            default -> 0;
        };
    }

    private int signOfPower(Expr e) {
        double exponent = e.argument(1).value();
        if (!Algebra.isConstantPower(e)) {
            return 0;
        }
        return Rounding.isWhole(exponent) && exponent % 2 != 0 ? sign(e.argument(0)) : 1;
    }

    private int signAtCorners(Affine line) {
        double a = interval.lower();
        double b = interval.upper();
        double below = limits == Limits.FROM_Y ? line.at(a, a) : line.at(a, b);
        double above = limits == Limits.UP_TO_Y ? line.at(a, a) : line.at(b, a);
        double least = Math.min(Math.min(line.at(a, a), line.at(b, b)), Math.min(below, above));
        double most = Math.max(Math.max(line.at(a, a), line.at(b, b)), Math.max(below, above));
        return least >= 0 ? 1 : most <= 0 ? -1 : 0;
    }

    /** Returns a point of the region that is nothing special, as {x, y}; the share is between 0 and 1. */
    double[] probe(double share) {
        double low = interval.lower() + 0.4137 * share * interval.length();
        double high = interval.lower() + (0.5 + 0.4711 * share) * interval.length();
        boolean below = limits == Limits.UP_TO_Y || (limits == Limits.WHOLE && share < 0.5);
        return below ? new double[] {low, high} : new double[] {high, low};
    }
}
