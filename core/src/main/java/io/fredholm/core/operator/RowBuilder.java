package io.fredholm.core.operator;

import io.fredholm.core.Integral.Limits;
import io.fredholm.core.InvalidDataException;
import io.fredholm.core.Roughness;
import io.fredholm.core.adaptive.LegendreRule;
import io.fredholm.core.quadrature.Panel;
import java.util.Arrays;

/**
 * Makes the rows of one term on a list of panels. The kernel is sampled at the nodes of all the far panels in one call;
 * a panel on which those samples fail their test joins the near ones, which are integrated adaptively. It belongs to
 * one thread.
 */
final class RowBuilder {
    private final Term term;
    private final boolean singularDiagonal;
    private final SourcePanel[] sources;
    private final double[] sourceWeights;
    private final double wholePanelTolerance;
    private final NearField near;
    /** x - y at the ends of each panel. */
    private final double[] lefts;

    private final double[] rights;
    /** Where each panel's samples start, or -1 if it has none. */
    private final int[] starts;

    private final double[] xs;
    private final double[] differences;
    private final double[] samples;
    private double wholePanelError;
    private long farSamples;

    /**
     * Creates a builder.
     *
     * @param sourceWeights for each panel, the factor on the tolerance: below 1 where the solution may be unbounded
     * @param wholePanelTolerance the tolerance for a kernel that does not depend on y, whose rows share their weights
     */
    RowBuilder(
            Term term,
            boolean singularDiagonal,
            SourcePanel[] sources,
            double[] sourceWeights,
            double wholePanelTolerance) {
        this.term = term;
        this.singularDiagonal = singularDiagonal;
        this.sources = sources;
        this.sourceWeights = sourceWeights;
        this.wholePanelTolerance = wholePanelTolerance;
        near = new NearField(term, singularDiagonal);
        lefts = new double[sources.length];
        rights = new double[sources.length];
        starts = new int[sources.length];
        int count = 0;
        for (SourcePanel source : sources) {
            count += term.roughness().dependsOnY() ? source.xs.length : 0;
        }
        xs = new double[count];
        differences = new double[count];
        samples = new double[count];
    }

    /** Returns the last row's error beyond the tolerance. */
    double error() {
        return near.rule.error() + wholePanelError;
    }

    /** Returns the number of samples of the kernel so far. */
    long samples() {
        return farSamples + near.rule.samples();
    }

    /** Sets the row. If the kernel is undefined all along it, as sin(x*y)/y is at 0, the row next to it is taken. */
    void build(Target target, double tolerance, double[] row) {
        try {
            build(target, target.y(), tolerance, row);
        } catch (InvalidDataException undefined) {
            double step = 1e-100 * term.interval().length();
            build(
                    target,
                    Term.rounded(target.y(), target.y() < term.interval().upper() ? step : -step),
                    tolerance,
                    row);
        }
    }

    private void build(Target target, double y, double tolerance, double[] row) {
        Arrays.fill(row, 0);
        near.rule.reset();
        wholePanelError = 0;
        measureEdges(target);
        sampleFarPanels(target, y);
        int column = 0;
        for (int s = 0; s < sources.length; s++) {
            SourcePanel source = sources[s];
            double allowed = tolerance * sourceWeights[s];
            if (!term.roughness().dependsOnY() && isInside(s)) {
                addWholePanel(s, row, column);
            } else if (!isOutside(s)
                    && (starts[s] < 0 || !source.addFarField(samples, starts[s], allowed, row, column))) {
                near.rule.setTolerance(allowed);
                double[] moments = near.moments(source.panel, y, lefts[s], rights[s], source.panel.order());
                source.rule.addNodalWeights(moments, row, column);
            }
            column += source.panel.order();
        }
    }

    private void addWholePanel(int s, double[] row, int column) {
        SourcePanel.WholePanel whole = sources[s].wholePanel(wholePanelTolerance * sourceWeights[s]);
        System.arraycopy(whole.weights(), 0, row, column, whole.weights().length);
        wholePanelError += whole.error();
    }

    /**
     * Neighbours with different anchors disagree about their common edge by a rounding error, and a singular kernel has
     * far more than that much mass in such a gap. So the second takes its edge from the first.
     */
    private void measureEdges(Target target) {
        for (int s = 0; s < sources.length; s++) {
            Panel panel = sources[s].panel;
            lefts[s] = target.differenceFrom(panel.anchor(), panel.from());
            rights[s] = target.differenceFrom(panel.anchor(), panel.to());
            if (s > 0 && panel.from() < 0 && Math.abs(lefts[s] - rights[s - 1]) < -1e-14 * panel.from()) {
                lefts[s] = sources[s - 1].panel.anchor() == panel.anchor() ? lefts[s] : rights[s - 1];
            }
        }
    }

    private boolean isOutside(int s) {
        return (term.limits() == Limits.UP_TO_Y && lefts[s] >= 0) || (term.limits() == Limits.FROM_Y && rights[s] <= 0);
    }

    private boolean isInside(int s) {
        return term.limits() == Limits.WHOLE || (term.limits() == Limits.UP_TO_Y ? rights[s] <= 0 : lefts[s] >= 0);
    }

    private void sampleFarPanels(Target target, double y) {
        int count = 0;
        for (int s = 0; s < sources.length; s++) {
            starts[s] = isFar(s, y) ? count : -1;
            if (starts[s] >= 0) {
                SourcePanel source = sources[s];
                int size = source.panel.order() + LegendreRule.GUARDS;
                System.arraycopy(source.xs, 0, xs, count, size);
                for (int j = 0; j < size; j++) {
                    differences[count + j] = target.differenceFrom(source.panel.anchor(), source.offsets[j]);
                }
                count += size;
            }
        }
        if (count > 0) {
            term.kernel().values(xs, y, differences, count, samples);
            farSamples += count;
        }
    }

    private boolean isFar(int s, double y) {
        Panel panel = sources[s].panel;
        Roughness roughness = term.roughness();
        if (!roughness.dependsOnY() || !isInside(s) || panel.order() < 4) {
            return false;
        }
        double gap = Math.max(lefts[s], -rights[s]);
        boolean smoothAcross = roughness.diagonal() == Roughness.Diagonal.SMOOTH;
        if (singularDiagonal ? gap < panel.width() / 8 : (gap < 0 && !smoothAcross)) {
            return false;
        }
        for (int i = 0; i < roughness.lines().size(); i++) {
            Roughness.Line line = roughness.lines().get(i);
            double offset = (line.slope() * y + line.intercept()) - panel.anchor();
            if (panel.from() < offset && offset < panel.to()) {
                return false;
            }
        }
        return true;
    }
}
