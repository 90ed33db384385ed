package io.fredholm.core.operator;

import io.fredholm.core.Integral.Limits;
import io.fredholm.core.Roughness;
import io.fredholm.core.adaptive.AdaptiveRule;
import io.fredholm.core.quadrature.Panel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Integrates one term over one panel for one target, adaptively. The panel is cut at the diagonal and at the kernel's
 * rough lines, and each stretch is measured from the end at which trouble is expected. It belongs to one thread.
 */
final class NearField {
    /** Pieces for one row; a kernel that does not depend on y has only one row, and can afford more. */
    private static final int MAX_PIECES = 1 << 12;

    private static final int MAX_PIECES_FOR_RANK_ONE = 1 << 20;

    /**
     * An end of a stretch.
     *
     * @param offset its offset from the panel's anchor
     * @param difference x - y there
     * @param rough whether the integrand may be rough there
     * @param singular whether it is expected to be singular there
     */
    private record Knot(double offset, double difference, boolean rough, boolean singular) {}

    private final Term term;
    private final boolean singularDiagonal;
    private final PanelIntegrand integrand;
    final AdaptiveRule rule;

    NearField(Term term, boolean singularDiagonal) {
        this.term = term;
        this.singularDiagonal = singularDiagonal;
        integrand = new PanelIntegrand(term);
        int maxPieces = term.hasRankOne() ? MAX_PIECES_FOR_RANK_ONE : MAX_PIECES;
        rule = new AdaptiveRule(
                integrand, term.interval().length(), term.roughness().frequency(), maxPieces);
    }

    int signChanges() {
        return integrand.signChanges();
    }

    /** Returns count Chebyshev moments of the panel. */
    double[] moments(Panel panel, Target target, int count) {
        double left = target.differenceFrom(panel.anchor(), panel.from());
        return moments(panel, target.y(), left, target.differenceFrom(panel.anchor(), panel.to()), count);
    }

    /** Returns count Chebyshev moments of the panel, at whose ends x - y is left and right. */
    double[] moments(Panel panel, double y, double left, double right, int count) {
        integrand.begin(panel, y, count);
        List<Knot> knots = knots(panel, y, left, right);
        for (int i = 1; i < knots.size(); i++) {
            Knot first = knots.get(i - 1);
            Knot second = knots.get(i);
            boolean excluded = (term.limits() == Limits.UP_TO_Y && first.difference >= 0)
                    || (term.limits() == Limits.FROM_Y && second.difference <= 0);
            if (!excluded) {
                stretch(panel, first, second);
            }
        }
        return integrand.moments();
    }

    private List<Knot> knots(Panel panel, double y, double left, double right) {
        List<Knot> knots = new ArrayList<>(4);
        if (left < 0 && right > 0 && !term.hasRankOne()) {
            double offset = -left < right ? panel.from() - left : panel.to() - right;
            knots.add(new Knot(offset, 0, true, singularDiagonal));
        }
        for (Roughness.Line line : term.roughness().lines()) {
            double offset = (line.slope() * y + line.intercept()) - panel.anchor();
            double difference = left + (offset - panel.from());
            if (panel.from() < offset && offset < panel.to() && left < difference && difference < right) {
                knots.add(new Knot(offset, difference, true, false));
            }
        }
        if (knots.size() > 1) {
            knots.sort(Comparator.comparingDouble(Knot::difference));
        }
        knots.add(0, edge(panel, panel.from(), left));
        knots.add(edge(panel, panel.to(), right));
        return knots;
    }

    private Knot edge(Panel panel, double offset, double difference) {
        boolean atAnchor = offset == 0;
        boolean singular = (atAnchor && term.isSingularAt(panel.anchor())) || (difference == 0 && singularDiagonal);
        return new Knot(offset, difference, atAnchor || difference == 0, singular);
    }

    private void stretch(Panel panel, Knot first, Knot second) {
        // Near the diagonal the differences are the more precise measure; near the anchor, the offsets.
        boolean byDifference =
                Math.max(-first.difference, second.difference) <= 4 * Math.max(-first.offset, second.offset)
                        && Math.min(Math.abs(first.difference), Math.abs(second.difference)) < 4 * panel.width();
        double length = byDifference ? second.difference - first.difference : second.offset - first.offset;
        if (!(length > 0)) {
            return;
        }
        boolean fromFirst = first.rough || isNearDiagonal(first.difference, length);
        boolean fromSecond = second.rough || isNearDiagonal(-second.difference, length);
        if (fromFirst && fromSecond) {
            integrateFrom(first, 1, length / 2);
            integrateFrom(second, -1, length / 2);
        } else if (fromSecond) {
            integrateFrom(second, -1, length);
        } else {
            integrateFrom(first, 1, length);
        }
    }

    private boolean isNearDiagonal(double gap, double length) {
        return singularDiagonal && gap > 0 && gap < length / 3;
    }

    private void integrateFrom(Knot knot, int direction, double length) {
        double gap = direction * knot.difference;
        if (!knot.rough && isNearDiagonal(gap, length)) {
            integrand.measureFrom(knot.offset - knot.difference, 0, direction);
            rule.integrate(gap, gap + length, true, 0);
        } else {
            integrand.measureFrom(knot.offset, knot.difference, direction);
            double clearance = Math.abs(knot.difference == 0 ? knot.offset : knot.difference);
            rule.integrate(0, length, knot.singular || isNearDiagonal(gap, length), clearance);
        }
    }
}
