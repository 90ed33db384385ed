package io.fredholm.app.language.analysis;

import io.fredholm.app.language.expression.Algebra;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Rounding;
import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Points;
import io.fredholm.core.RealFunction;
import java.util.List;

/**
 * A solution or an eigenfunction inside a formula. Outside its interval it is not a number.
 *
 * @param function the function
 * @param interval where it is defined
 * @param breaks where it may be rough
 * @param error the bound of its error times the weight
 * @param space that weight
 */
public record ComputedFunction(
        RealFunction function, Interval interval, List<Double> breaks, double error, JacobiWeight space)
        implements RoughFunction {
    /** Returns whether the point lies in the interval, up to rounding. */
    boolean covers(double point) {
        double slack = Rounding.SLACK * Math.max(Math.abs(interval.lower()), Math.abs(interval.upper()));
        return point >= interval.lower() - slack && point <= interval.upper() + slack;
    }

    /** Returns the bound of the error at an argument. */
    Expr errorAt(Expr argument) {
        double scale = 2 / interval.length();
        Expr toUpper = Algebra.scale(scale, Algebra.subtract(Expr.constant(interval.upper()), argument));
        Expr fromLower = Algebra.scale(scale, Algebra.subtract(argument, Expr.constant(interval.lower())));
        return Algebra.scale(
                error,
                Algebra.multiply(Algebra.power(toUpper, -space.alpha()), Algebra.power(fromLower, -space.beta())));
    }

    @Override
    public double value(double x) {
        return values(Points.of(x))[0];
    }

    @Override
    public double value(double anchor, double offset) {
        return values(Points.anchored(new double[] {anchor}, new double[] {offset}))[0];
    }

    @Override
    public double[] values(Points points) {
        double[] anchors = new double[points.size()];
        double[] offsets = new double[points.size()];
        for (int i = 0; i < anchors.length; i++) {
            boolean below = !(points.minus(i, interval.lower()) >= 0);
            boolean above = points.minus(i, interval.upper()) > 0;
            anchors[i] = below ? interval.lower() : above ? interval.upper() : points.anchor(i);
            offsets[i] = below || above ? 0 : points.offset(i);
        }
        double[] values = function.values(Points.anchored(anchors, offsets));
        for (int i = 0; i < values.length; i++) {
            values[i] = covers(points.get(i)) ? values[i] : Double.NaN;
        }
        return values;
    }
}
