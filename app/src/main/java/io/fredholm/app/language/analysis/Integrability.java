package io.fredholm.app.language.analysis;

import io.fredholm.app.language.evaluation.FormulaFunction;
import io.fredholm.app.language.expression.Algebra;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Op;
import io.fredholm.app.language.expression.Printer;
import io.fredholm.app.language.syntax.Span;
import io.fredholm.core.Interval;
import io.fredholm.core.RealFunction;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Refuses an integrand that grows like a power of -1 or below. The growth is measured at each pole that the formula
 * shows, so that sin(x-y)/(x-y) passes and 1/sin(x-y) does not.
 */
final class Integrability {
    private static final double[] ROWS = {0.3183, 0.8284};
    private static final double NEAR = 0x1p-70;
    private static final double NEARER = 0x1p-110;
    private static final double BORDER = -1 + 1e-9;

    /** A pole at x on the row y, seen from one side. */
    private record Pole(Expr row, double x, double y, int side) {}

    private Integrability() {}

    static boolean holds(Expr integrand, Interval interval) {
        return find(integrand, interval) == null;
    }

    static void require(Expr integrand, Interval interval, Span integral) {
        Pole pole = find(integrand, interval);
        if (pole == null) {
            return;
        }
        Span span = pole
                .row()
                .find(e -> e.hasX() && e.span() != null && exponent(function(e, interval), pole, interval) <= BORDER)
                .stream()
                .findFirst()
                .map(e -> e.spanOr(integral))
                .orElse(integral);
        RealFunction row = function(pole.row(), interval);
        double exponent = exponent(row, pole, interval);
        double step = NEAR * interval.length();
        if (exponent > -1 - 1e-9
                && row.value(pole.x(), step) * row.value(pole.x(), -step) < 0
                && isInside(pole, interval)) {
            throw span.error("the kernel is not integrable: " + span.text()
                    + " is a Cauchy kernel, and principal values are not supported");
        }
        boolean diagonal = Math.abs(pole.x() - pole.y()) < 1e-9 * interval.length();
        throw span.error("the kernel is not integrable: " + span.text() + " needs an exponent above -1"
                + (diagonal ? "" : " at " + Printer.number(pole.x())));
    }

    private static boolean isInside(Pole pole, Interval interval) {
        return interval.lower() < pole.x() && pole.x() < interval.upper();
    }

    private static @Nullable Pole find(Expr integrand, Interval interval) {
        if (integrand.find(Integrability::mayGrowLikePower).isEmpty()) {
            return null;
        }
        for (double share : ROWS) {
            double y = interval.lower() + share * interval.length();
            Pole pole = findOnRow(Algebra.substitute(integrand, Expr.X, Expr.constant(y)), y, interval);
            if (pole != null) {
                return pole;
            }
        }
        return null;
    }

    private static boolean mayGrowLikePower(Expr e) {
        return switch (e.op()) {
            case DIVIDE, GAMMA, EXPN, BESSELY, BESSELK -> e.lastArgument().hasX();
            case POWER -> e.hasX() && e.argument(1).value() < 0;
            default -> e.is(Op.FAMILY);
        };
    }

    private static @Nullable Pole findOnRow(Expr row, double y, Interval interval) {
        RealFunction function = function(row, interval);
        for (Critical critical : Critical.allOf(row)) {
            if (critical.kind() != Critical.Kind.SINGULAR) {
                continue;
            }
            for (Features.Feature feature : new Features(interval).of(critical)) {
                for (int side = -1; side <= 1; side += 2) {
                    Pole pole = new Pole(row, feature.at(), y, side);
                    boolean outward = feature.at() == (side < 0 ? interval.lower() : interval.upper());
                    if (!outward && exponent(function, pole, interval) <= BORDER) {
                        return pole;
                    }
                }
            }
        }
        return null;
    }

    private static RealFunction function(Expr e, Interval interval) {
        return new FormulaFunction(e, interval, List.of());
    }

    /** Returns the power of the distance like which the function behaves at the pole, or NaN. */
    private static double exponent(RealFunction function, Pole pole, Interval interval) {
        double unit = pole.side() * interval.length();
        double near = function.value(pole.x(), NEAR * unit);
        double nearer = function.value(pole.x(), NEARER * unit);
        if (Double.isInfinite(nearer) && Double.isFinite(function.value(pole.x(), 1e-3 * unit))) {
            return Double.NEGATIVE_INFINITY;
        }
        return near == 0 ? Double.NaN : Math.log(Math.abs(nearer / near)) / Math.log(NEARER / NEAR);
    }
}
