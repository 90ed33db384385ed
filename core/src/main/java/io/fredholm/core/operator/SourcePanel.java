package io.fredholm.core.operator;

import io.fredholm.core.Integral;
import io.fredholm.core.Points;
import io.fredholm.core.adaptive.LegendreRule;
import io.fredholm.core.adaptive.Resolution;
import io.fredholm.core.quadrature.Panel;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One panel under one term's integral sign: all that does not depend on the target, and the far-field rules. */
final class SourcePanel {
    final Panel panel;
    final LegendreRule rule;
    /** The offsets of the nodes and then of the guard points. */
    final double[] offsets;

    final double[] xs;

    private final Term term;
    private final QuadratureSetting setting;
    private final double[] density;
    private final boolean densityIsResolved;
    private volatile @Nullable WholePanel wholePanel;
    private volatile @Nullable ProductRule productRule;

    /** The weights of the nodes for a kernel that does not depend on y, and their unresolved error. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    record WholePanel(double[] weights, double error) {}

    /** The integrals of the density times each product of two Lagrange polynomials. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    private record ProductRule(double[][] gram, double mass, boolean isSound) {}

    SourcePanel(Term term, Panel panel, QuadratureSetting setting) {
        this.term = term;
        this.setting = setting;
        this.panel = panel;
        rule = LegendreRule.of(panel.order());
        int count = panel.order() + LegendreRule.GUARDS;
        offsets = new double[count];
        xs = new double[count];
        density = new double[count];
        for (int j = 0; j < count; j++) {
            offsets[j] = panel.from() + panel.width() * rule.fraction(j);
            xs[j] = Term.rounded(panel.anchor(), offsets[j]);
            density[j] = 1;
        }
        if (term.hasDensity() && panel.order() >= 4) {
            double[] anchors = new double[count];
            Arrays.fill(anchors, panel.anchor());
            term.multiplyByDensity(Points.anchored(anchors, offsets), density);
            Resolution resolution = rule.judge(density, 0);
            densityIsResolved = resolution.quadratureError() <= 1e-15 * resolution.size();
        } else {
            densityIsResolved = true;
        }
    }

    /**
     * Adds the panel's weights to the row, if the kernel's samples at the nodes and guards show that they suffice.
     *
     * @param samples the kernel's samples, from index start; they are overwritten
     * @return whether they sufficed
     */
    boolean addFarField(double[] samples, int start, double tolerance, double[] row, int column) {
        int order = panel.order();
        if (!densityIsResolved && addByProductRule(samples, start, tolerance, row, column)) {
            return true;
        }
        for (int j = 0; j < density.length; j++) {
            samples[start + j] *= density[j];
        }
        double width = panel.width();
        if (!(rule.judge(samples, start).quadratureError() * width <= tolerance)) {
            return false;
        }
        for (int j = 0; j < order; j++) {
            row[column + j] += width * rule.weight(j) * samples[start + j];
        }
        return true;
    }

    /** Where the density is rough and the kernel is not, the kernel's interpolant is integrated against it exactly. */
    private boolean addByProductRule(double[] samples, int start, double tolerance, double[] row, int column) {
        ProductRule product = productRule;
        if (product == null) {
            product = productRule();
            productRule = product;
        }
        if (!product.isSound || !(rule.judge(samples, start).interpolationError() * product.mass <= tolerance)) {
            return false;
        }
        for (int i = 0; i < panel.order(); i++) {
            double kernel = samples[start + i];
            double[] gramRow = product.gram[i];
            for (int j = 0; j < gramRow.length; j++) {
                row[column + j] += kernel * gramRow[j];
            }
        }
        return true;
    }

    private ProductRule productRule() {
        int order = panel.order();
        NearField field = new NearField(term.densityAlone(), false);
        field.rule.setTolerance(1e-15 * rule.judge(density, 0).size() * panel.width());
        double[] moments = field.moments(panel, aloof(), 2 * order - 1);
        double[][] halfDone = new double[order][order];
        double[] line = new double[order];
        for (int a = 0; a < order; a++) {
            for (int b = 0; b < order; b++) {
                line[b] = (moments[a + b] + moments[Math.abs(a - b)]) / 2;
            }
            rule.addNodalWeights(line, halfDone[a], 0);
        }
        double[][] gram = new double[order][order];
        for (int j = 0; j < order; j++) {
            for (int a = 0; a < order; a++) {
                line[a] = halfDone[a][j];
            }
            rule.addNodalWeights(line, gram[j], 0);
        }
        double mass = field.rule.absoluteIntegral();
        return new ProductRule(gram, mass, Double.isFinite(mass) && field.rule.error() <= 1e-14 * mass);
    }

    /** Returns the weights for a kernel that does not depend on y, to near rounding. */
    WholePanel wholePanel(double tolerance) {
        WholePanel known = wholePanel;
        return known != null ? known : integrateWholePanel(tolerance);
    }

    private synchronized WholePanel integrateWholePanel(double tolerance) {
        WholePanel known = wholePanel;
        if (known == null) {
            NearField field = new NearField(term.withLimits(Integral.Limits.WHOLE), false);
            field.rule.setTolerance(tolerance);
            double[] moments = OscillatoryPanel.moments(term, panel, setting)
                    .orElseGet(() -> field.moments(panel, aloof(), panel.order()));
            double[] weights = new double[panel.order()];
            rule.addNodalWeights(moments, weights, 0);

            known = new WholePanel(weights, field.rule.error());
            wholePanel = known;
        }
        return known;
    }

    /** Returns a target for a kernel that ignores it. */
    private Target aloof() {
        return new Target(panel.anchor(), 0);
    }
}
