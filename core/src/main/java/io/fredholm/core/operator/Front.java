package io.fredholm.core.operator;

import io.fredholm.core.Integral.Limits;
import io.fredholm.core.Interval;
import io.fredholm.core.Points;
import io.fredholm.core.data.BlowUp;
import io.fredholm.core.data.Datum;
import io.fredholm.core.data.Spans;
import io.fredholm.core.quadrature.Panel;
import java.util.List;

/**
 * The factor in front of one integral, and what the whole term does at an end. There the term can be a limit of the
 * form 0 times infinity, as (1/y) int_0^y f(x) dx is at 0; it is then evaluated a negligible step inside.
 */
final class Front {
    private static final double STEP_INSIDE = 1e-150;

    private static final int ROWS_TO_SHOW_ZERO = 100;

    final Datum outer;
    private final double factor;
    private final Term term;
    private final Lazy<End> lower = new Lazy<>(() -> examine(1));
    private final Lazy<End> upper = new Lazy<>(() -> examine(-1));

    /**
     * The term at an end.
     *
     * @param vanishes whether its range is empty there, and its norm tends to 0
     * @param isLimit whether it has a finite limit that its value at the end itself does not give
     */
    private record End(BlowUp blowUp, boolean vanishes, boolean isLimit) {}

    Front(Term term, Datum outer, double factor) {
        this.term = term;
        this.outer = outer;
        this.factor = factor;
    }

    /** Returns the growth of the term at the lower end, for the direction 1, or at the upper end, for -1. */
    BlowUp blowUp(int direction) {
        BlowUp own = outer.isOne() ? BlowUp.NONE : end(direction).blowUp;
        return own.exponent() > 0 ? own : corner(direction);
    }

    /**
     * A kernel like 1/(x+y) at a corner, whose rows grow like a logarithm, is a bounded operator only in a weighted
     * space. The one halfway between bounded and barely integrable functions is the natural choice.
     */
    BlowUp corner(int direction) {
        Interval interval = term.interval();
        double anchor = direction > 0 ? interval.lower() : interval.upper();
        double exponent = direction > 0 ? term.weight().beta() : term.weight().alpha();
        boolean possible = term.roughness().isRoughAtEnds()
                || Math.abs(exponent + term.roughness().exponent() + 1) < 1e-9;
        if (!possible || !term.roughness().dependsOnY()) {
            return BlowUp.NONE;
        }
        double growth = rowNorm(anchor, direction * 1e-60 * interval.length())
                / rowNorm(anchor, direction * 1e-30 * interval.length());
        return growth > 1.5 && growth < 2.5 ? new BlowUp((1 + Math.min(0, exponent)) / 2, 0) : BlowUp.NONE;
    }

    /**
     * Returns whether the term has these variable limits, or a kernel that is zero beyond them, and a norm that tends
     * to 0 where its range starts.
     */
    boolean isVolterra(Limits limits, List<Double> breaks) {
        int direction = limits == Limits.UP_TO_Y ? 1 : -1;
        if (term.limits() != Limits.WHOLE) {
            return term.limits() == limits && end(direction).vanishes;
        }
        Interval interval = term.interval();
        Term beyond = term.withLimits(limits == Limits.UP_TO_Y ? Limits.FROM_Y : Limits.UP_TO_Y);
        List<Panel> sides = Spans.halves(interval, breaks, 1);
        for (int i = 0; i < ROWS_TO_SHOW_ZERO + sides.size(); i++) {
            // The multiples of the golden ratio spread evenly, however soon the search ends.
            double y = i < ROWS_TO_SHOW_ZERO
                    ? interval.lower() + interval.length() * ((0.37 + i * 0.6180339887498949) % 1)
                    : sides.get(i - ROWS_TO_SHOW_ZERO).nodes().get(0);
            double step = direction * 1e-3 * interval.length();
            boolean plainlyNonzero = term.kernel().value(y + step, y, step) != 0;
            if (plainlyNonzero || KernelSurvey.norm(beyond, breaks, new Target(y, 0)) != 0) {
                return false;
            }
        }
        return new Front(term.withLimits(limits), outer, factor).isVolterra(limits, breaks);
    }

    /** Returns whether the range is empty at this end, and the term has a limit there that is not 0. */
    boolean averagesAt(int direction) {
        return term.limits() == (direction > 0 ? Limits.UP_TO_Y : Limits.FROM_Y) && end(direction).isLimit;
    }

    double factorSize() {
        return Math.abs(factor);
    }

    private End end(int direction) {
        return direction > 0 ? lower.get() : upper.get();
    }

    private End examine(int direction) {
        Interval interval = term.interval();
        double anchor = direction > 0 ? interval.lower() : interval.upper();
        boolean empty = term.limits() == (direction > 0 ? Limits.UP_TO_Y : Limits.FROM_Y);
        BlowUp own = outer.isOne() ? BlowUp.NONE : BlowUp.of(outer, anchor, direction, interval);
        if (!empty && own.exponent() == 0) {
            return new End(own, false, false);
        }
        double shallow = rowNorm(anchor, direction * 1e-30 * interval.length());
        double deep = rowNorm(anchor, direction * 1e-60 * interval.length());
        if (deep > 1.5 * shallow || own.lostShare() > 0) {
            BlowUp whole = BlowUp.of(distance -> rowNorm(anchor, direction * distance), anchor, interval);
            return new End(own.lostShare() > 0 ? own : whole, false, false);
        }
        boolean vanishes = empty && deep <= 0.95 * shallow;
        return new End(BlowUp.NONE, vanishes, !vanishes);
    }

    private double rowNorm(double anchor, double offset) {
        return Math.abs(outer.value(anchor, offset)) * KernelSurvey.norm(term, List.of(), new Target(anchor, offset));
    }

    /** Returns the targets at which to evaluate the term in place of the given ones. */
    Points adjusted(Points targets) {
        if (outer.isOne() && term.limits() == Limits.WHOLE) {
            return targets;
        }
        double[] anchors = new double[targets.size()];
        double[] offsets = new double[anchors.length];
        for (int i = 0; i < anchors.length; i++) {
            int direction = inward(targets, i);
            boolean moves = direction != 0 && end(direction).isLimit;
            anchors[i] = moves ? targets.get(i) : targets.anchor(i);
            offsets[i] = moves ? direction * STEP_INSIDE * term.interval().length() : targets.offset(i);
        }
        return Points.anchored(anchors, offsets);
    }

    /** Returns the whole factor in front at each of the adjusted targets. */
    double[] values(Points targets) {
        double[] values = outer.values(targets);
        for (int i = 0; i < values.length; i++) {
            int direction = term.limits() == Limits.WHOLE ? 0 : inward(targets, i);
            values[i] = factor == 0 || (direction != 0 && end(direction).vanishes) ? 0 : factor * values[i];
        }
        return values;
    }

    /** Returns 1 at the lower end, -1 at the upper end, and 0 inside. */
    private int inward(Points targets, int i) {
        if (targets.minus(i, term.interval().lower()) == 0) {
            return 1;
        }
        return targets.minus(i, term.interval().upper()) == 0 ? -1 : 0;
    }
}
