package io.fredholm.core.operator;

import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Points;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.data.Spans;
import io.fredholm.core.jacobi.JacobiPolynomials;
import io.fredholm.core.linear.Vectors;
import io.fredholm.core.quadrature.Panel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Applies one term, with the factor in front of it, to piecewise and global polynomials by quadrature. */
final class TermQuadrature {
    private static final int TARGETS_PER_BLOCK = 16;
    private static final int MOST_PEAK_ROWS = 24;
    /** A global polynomial is represented on panels of this order, each with at most RADIANS of its oscillation. */
    private static final int ORDER = 24;

    private static final double RADIANS = 16;
    /** Larger matrices are recomputed at each use, a few rows at a time. */
    private static final long STORED_ENTRIES =
            Math.min(1 << 27, Runtime.getRuntime().maxMemory() / 32);

    private final Term term;
    private final QuadratureSetting setting;
    private final Function<Points, double[]> front;
    private final Lazy<KernelSurvey> survey;
    private final Lazy<Scale> scale = new Lazy<>(this::measure);
    private final Map<Panel, SourcePanel> sources = new ConcurrentHashMap<>();

    /** The largest weighted values, on the survey's rows, of the whole term's norm and of the factor in front. */
    private record Scale(double size, double front) {}

    /** Creates the quadrature, where front gives the factor in front of the integral at some targets. */
    TermQuadrature(Term term, Function<Points, double[]> front, QuadratureSetting setting) {
        this.term = term;
        this.front = front;
        this.setting = setting;
        survey = new Lazy<>(() -> KernelSurvey.of(term, setting.data().get().breaks()));
    }

    KernelSurvey survey() {
        return survey.get();
    }

    /** Returns the term's norm as an operator, from a few rows. */
    double size() {
        return scale.get().size;
    }

    /** Returns the norm of the integral without the factor in front. */
    double bareSize() {
        return Arrays.stream(survey().norms()).max().orElseThrow();
    }

    private Scale measure() {
        Points targets = KernelSurvey.targets(term.interval());
        double[] fronts = front.apply(targets);
        double[] weights = setting.norm().weights(targets);
        double size = 0;
        double largest = 0;
        for (int i = 0; i < fronts.length; i++) {
            largest = Math.max(largest, Math.abs(weights[i] * fronts[i]));
            size = Math.max(size, Math.abs(weights[i] * fronts[i]) * survey().norms()[i]);
        }
        return size < 0.1 ? withPeaks(new Scale(size, largest)) : new Scale(size, largest);
    }

    /** A term that the survey's rows show as small may have all of its size in a peak at an end or a break. */
    private Scale withPeaks(Scale surveyed) {
        List<Double> breaks = setting.data().get().breaks();
        List<Panel> sides = Spans.halves(term.interval(), breaks, 1);
        Scale peak = surveyed;
        for (Panel side : sides.subList(0, Math.min(sides.size(), MOST_PEAK_ROWS))) {
            Target target = new Target(side.anchor(), 1e-12 * (side.from() + side.to()));
            Points point = Points.anchored(new double[] {target.anchor()}, new double[] {target.offset()});
            double factor = Math.abs(setting.norm().weights(point)[0] * front.apply(point)[0]);
            double size =
                    Math.min(1, factor * (term.hasRankOne() ? bareSize() : KernelSurvey.norm(term, breaks, target)));
            if (size > Math.max(peak.size, 1e4 * surveyed.size)) {
                peak = new Scale(size, Math.max(factor, peak.front));
            }
        }
        return peak;
    }

    /** Adds fronts[i] times the integral's weights at target i to row i. */
    void addRows(List<Panel> panels, Points targets, double[] fronts, double[][] rows) {
        SourcePanel[] prepared = new SourcePanel[panels.size()];
        double[] sourceWeights = new double[prepared.length];
        for (int s = 0; s < prepared.length; s++) {
            Panel panel = panels.get(s);
            prepared[s] = sources.computeIfAbsent(panel, key -> new SourcePanel(term, key, setting));
            sourceWeights[s] =
                    Math.min(1, setting.norm().weights(panel.withOrder(1).nodes())[0]);
        }
        // Errors compete with the identity; but beside a large operator, rounding hides a part of them anyway.
        double allowed = setting.accuracy() * Math.max(Math.min(size(), 1), 1e-3 * size());
        double forWholePanels = allowed / Math.max(scale.get().front, Double.MIN_NORMAL);
        double[] weights = setting.norm().weights(targets);
        boolean singular = survey().singularDiagonal();
        setting.workers().forEachRange(rows.length, TARGETS_PER_BLOCK, (from, to) -> {
            RowBuilder builder = new RowBuilder(term, singular, prepared, sourceWeights, forWholePanels);
            double[] row = new double[rows[from].length];
            for (int i = from; i < to; i++) {
                if (fronts[i] != 0) {
                    builder.build(Target.of(targets, i), Math.min(allowed / Math.abs(fronts[i]), 1e300), row);
                    Vectors.addMultiple(fronts[i], row, rows[i]);
                    if (weights[i] > 0 && builder.error() != 0) {
                        setting.worstError().accumulate(weights[i] * Math.abs(fronts[i]) * builder.error());
                    }
                }
            }
            setting.work().add(builder.samples());
        });
    }

    /** Returns the operator from the coefficients of a polynomial to fronts[i] times its integral at target i. */
    LinearOperator moments(JacobiWeight basis, int count, Points targets, double[] fronts) {
        List<Panel> panels = panelsForDegree(count - 1);
        Points nodes = Panel.nodes(panels);
        LinearOperator series = JacobiPolynomials.of(basis).series(count, nodes, term.interval(), setting.workers());
        LinearOperator integral;
        if (term.hasRankOne()) {
            double unit = scale.get().front > 0 ? scale.get().front : 1;
            LinearOperator row =
                    matrix(panels, KernelSurvey.targets(term.interval()).slice(2, 3), new double[] {unit});
            integral = values -> Vectors.scaled(row.apply(values)[0] / unit, fronts);
        } else if ((long) targets.size() * nodes.size() <= STORED_ENTRIES) {
            integral = matrix(panels, targets, fronts);
        } else {
            integral = values -> recomputed(panels, targets, fronts, values);
        }
        return coefficients -> integral.apply(series.apply(coefficients));
    }

    private LinearOperator matrix(List<Panel> panels, Points targets, double[] fronts) {
        double[][] rows = new double[targets.size()]
                [panels.stream().mapToInt(Panel::order).sum()];
        addRows(panels, targets, fronts, rows);
        return LinearOperator.ofRows(rows, setting.workers());
    }

    private double[] recomputed(List<Panel> panels, Points targets, double[] fronts, double[] values) {
        double[] product = new double[targets.size()];
        int step = 4 * TARGETS_PER_BLOCK;
        for (int from = 0; from < product.length; from += step) {
            int to = Math.min(product.length, from + step);
            double[] part = matrix(panels, targets.slice(from, to), Arrays.copyOfRange(fronts, from, to))
                    .apply(values);
            System.arraycopy(part, 0, product, from, part.length);
        }
        return product;
    }

    /** Cuts the data's panels evenly in the angle arccos(t), in which a polynomial oscillates evenly. */
    private List<Panel> panelsForDegree(int degree) {
        List<Panel> panels = new ArrayList<>();
        for (Panel base : setting.data().get().panels()) {
            double first = angle(base.anchor(), base.from());
            double sweep = angle(base.anchor(), base.to()) - first;
            int parts = Math.max(1, (int) Math.ceil(sweep * degree / RADIANS));
            int order = base.width() > term.interval().length() / 100
                    ? ORDER
                    : (int) (10 + 3 * Math.sqrt(sweep * degree) + sweep * degree / 4);
            double from = base.from();
            for (int part = 1; part <= parts; part++) {
                double to = part == parts ? base.to() : offsetAt(first + sweep * part / parts, base.anchor());
                panels.add(new Panel(base.anchor(), from, to, Math.min(ORDER, Math.max(order, base.order()))));
                from = to;
            }
        }
        return panels;
    }

    private double angle(double anchor, double offset) {
        double fromLower = Math.max(0, (anchor - term.interval().lower()) + offset);
        double toUpper = Math.max(0, (term.interval().upper() - anchor) - offset);
        return 2 * Math.atan2(Math.sqrt(fromLower), Math.sqrt(toUpper));
    }

    private double offsetAt(double angle, double anchor) {
        double sine = Math.sin(angle / 2);
        return (term.interval().lower() - anchor) + term.interval().length() * sine * sine;
    }
}
