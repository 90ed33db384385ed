package io.fredholm.core.operator;

import io.fredholm.core.Integral.Limits;
import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Points;
import io.fredholm.core.RealFunction;
import io.fredholm.core.Roughness;
import io.fredholm.core.data.DataSurvey;
import io.fredholm.core.data.Datum;
import io.fredholm.core.data.Norm;
import io.fredholm.core.quadrature.Panel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TreeSet;
import java.util.function.UnaryOperator;

/** What a few rows of each integral show about their sum K. Making it refuses an integral that does not exist. */
public final class OperatorSurvey {
    private final List<IntegralOperator> operators;
    private final Datum rightSide;
    private final Norm norm;
    private final JacobiWeight neededSpace;
    private final double size;
    private final boolean volterra;

    OperatorSurvey(
            List<IntegralOperator> operators,
            Datum rightSide,
            Norm norm,
            JacobiWeight neededSpace,
            List<Double> breaks) {
        this.operators = operators;
        this.rightSide = rightSide;
        this.norm = norm;
        this.neededSpace = neededSpace;
        double sum = 0;
        for (IntegralOperator operator : operators) {
            sum += operator.quadrature.size();
            if (!neededSpace.equals(JacobiWeight.ONE) || !norm.poles().isEmpty()) {
                requireIntegrableAgainstRightSide(operator.term);
            }
        }
        size = sum;
        volterra = operators.stream().allMatch(each -> each.front.isVolterra(Limits.UP_TO_Y, breaks))
                || operators.stream().allMatch(each -> each.front.isVolterra(Limits.FROM_Y, breaks));
    }

    private void requireIntegrableAgainstRightSide(Term term) {
        Term product = term.withInner(RealFunction.anchored(
                (anchor, offset) -> term.inner().value(anchor, offset) * rightSide.value(anchor, offset)));
        Interval interval = norm.interval();
        List<Double> poles = norm.poles().stream().map(Norm.Pole::point).toList();
        for (double fraction : new double[] {0.0137, 0.9829}) {
            Target target = new Target(interval.lower(), fraction * interval.length());
            if (!Double.isFinite(KernelSurvey.norm(product, poles, target))) {
                double end = neededSpace.alpha() > neededSpace.beta() ? interval.upper() : interval.lower();
                throw rightSide.refusal(
                        "is not integrable",
                        poles.isEmpty() ? end : poles.get(0),
                        ": times the kernel, it grows too fast");
            }
        }
    }

    /** Returns the norm of K, roughly. */
    public double size() {
        return size;
    }

    /** Returns whether K is a compact Volterra operator. It then has no eigenvalue but 0. */
    public boolean isVolterra() {
        return volterra;
    }

    /** Returns the number of half waves of the kernels along a row: fewer unknowns cannot see all their modes. */
    public int oscillations() {
        return operators.stream()
                .mapToInt(each -> each.quadrature.survey().signChanges())
                .max()
                .orElse(0);
    }

    /** Returns how many samples of the kernels it takes to resolve one row. */
    public long samplesPerRow() {
        return operators.stream()
                .filter(each -> !each.term.hasRankOne())
                .mapToLong(each -> each.quadrature.survey().samplesPerRow())
                .sum();
    }

    List<Double> singularPoints(DataSurvey data) {
        TreeSet<Double> points = new TreeSet<>(data.singularPoints());
        Interval interval = norm.interval();
        for (IntegralOperator operator : operators) {
            Term term = operator.term;
            boolean spreads = operator.quadrature.survey().singularDiagonal();
            boolean kinked =
                    term.limits() != Limits.WHOLE || term.roughness().diagonal() == Roughness.Diagonal.PIECEWISE_SMOOTH;
            if ((spreads && term.limits() != Limits.FROM_Y) || (kinked && term.isSingularAt(interval.lower()))) {
                points.add(interval.lower());
            }
            if ((spreads && term.limits() != Limits.UP_TO_Y) || (kinked && term.isSingularAt(interval.upper()))) {
                points.add(interval.upper());
            }
            if (spreads) {
                points.addAll(data.breaks());
            }
        }
        return List.copyOf(points);
    }

    /**
     * Returns how much of K f is put in doubt because a projection misses features of the data. Two projections can
     * agree because both miss a peak, or by chance at a jump; the mean of |datum - its projection| shows either.
     *
     * @param data the survey of the data, whose panels give the points for the mean
     * @param nodes the projection's nodes
     * @param projection maps values at the nodes to values at the nodes of the data's panels
     * @param solutionNorm the size of f
     */
    public double unseenData(DataSurvey data, Points nodes, UnaryOperator<double[]> projection, double solutionNorm) {
        Points points = Panel.nodes(data.panels());
        double[] gaps = gaps(rightSide, nodes, points, projection, 1);
        for (IntegralOperator operator : operators) {
            Datum outer = operator.front.outer;
            if (!outer.isOne()) {
                double amplitude = operator.front.factorSize() * operator.quadrature.bareSize() * solutionNorm;
                double[] more = gaps(outer, nodes, points, projection, amplitude);
                Arrays.setAll(gaps, i -> gaps[i] + more[i]);
            }
        }
        double doubt = 0;
        for (IntegralOperator operator : operators) {
            KernelSurvey kernel = operator.quadrature.survey();
            // A singular kernel makes more of an error that is as narrow as the spacing of the nodes.
            double focus = kernel.singularDiagonal()
                    ? Math.max(Math.log(nodes.size() + 2.0), Math.pow(nodes.size(), -kernel.exponent()))
                    : 1;
            doubt += focus * operator.quadrature.size() * weightedMean(operator.term, data.panels(), points, gaps);
        }
        return doubt;
    }

    private static double[] gaps(
            Datum datum, Points nodes, Points points, UnaryOperator<double[]> projection, double scale) {
        double[] gaps = projection.apply(datum.values(nodes));
        double[] values = datum.values(points);
        Arrays.setAll(gaps, i -> scale * Math.max(0, Math.abs(gaps[i] - values[i]) - 1e-14 * Math.abs(values[i])));
        return gaps;
    }

    private static double weightedMean(Term term, List<Panel> panels, Points points, double[] values) {
        double[] weights = new double[values.length];
        int next = 0;
        for (Panel panel : panels) {
            Arrays.fill(weights, next, next + panel.order(), panel.width() / panel.order());
            next += panel.order();
        }
        term.multiplyByDensity(points, weights);
        double sum = 0;
        double total = Double.MIN_NORMAL;
        for (int i = 0; i < values.length; i++) {
            sum += Math.abs(weights[i]) * values[i];
            total += Math.abs(weights[i]);
        }
        return sum / total;
    }

    /** Returns what the user should know about the norm, and where K is not known to be compact in it. */
    public List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        JacobiWeight space = norm.space();
        if (space.alpha() < neededSpace.alpha() - 0.05 + 1e-9 || space.beta() < neededSpace.beta() - 0.05 + 1e-9) {
            warnings.add(String.format(
                    Locale.ROOT,
                    "the data are unbounded in this space, so no error in it is small; the space %.2f,%.2f suits them",
                    neededSpace.alpha(),
                    neededSpace.beta()));
        }
        for (Norm.Pole pole : norm.poles()) {
            warnings.add("the solution is unbounded at " + pole.point()
                    + "; within a hundredth of the interval from there, errors are weighted down");
        }
        if (!operators.stream().allMatch(this::isCompact)) {
            warnings.add("the operator is not known to be compact in this space: that needs w(x)/u(x) to be integrable,"
                    + " and w(x) (1-x^2)^mu / u(x) for a kernel like abs(x-y)^mu with mu < 0");
        }
        return warnings;
    }

    private boolean isCompact(IntegralOperator operator) {
        double exponent = operator.quadrature.survey().exponent();
        JacobiWeight weight = operator.term.weight();
        JacobiWeight space = norm.space();
        if (space.equals(neededSpace) && !space.equals(JacobiWeight.ONE)) {
            // The user has no better space to choose, so the sharp condition applies: u K (1/u) vanishes at the ends.
            return weight.alpha() + Math.min(exponent, -space.alpha()) > -1
                    && weight.beta() + Math.min(exponent, -space.beta()) > -1;
        }
        return weight.alpha() + exponent - space.alpha() > -1 && weight.beta() + exponent - space.beta() > -1;
    }
}
