package io.fredholm.app.language.analysis;

import io.fredholm.app.language.analysis.Critical.Kind;
import io.fredholm.app.language.analysis.Features.Feature;
import io.fredholm.app.language.expression.Affine;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Op;
import io.fredholm.app.language.expression.Rounding;
import io.fredholm.core.Interval;
import io.fredholm.core.Roughness;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;

/** Where a formula in x and y is rough: on the diagonal, along other lines, along curves, at fixed x or y. */
final class KernelHints {
    /** The interval is at most this many times as long as a peak along a curve is wide. */
    static final int MOST_WIDTHS = 20_000;

    private static final int ROWS = 8;

    private final Interval interval;
    private final Features features;
    private final List<Double> breaks = new ArrayList<>();
    private final List<Roughness.Line> lines = new ArrayList<>();

    /** For each row, the rough points that lie on no line. */
    private final Map<Integer, SortedSet<Double>> curvePoints = new HashMap<>();

    private final boolean dependsOnY;
    private final double frequency;
    private Kind diagonal = Kind.STEEP;
    private double sharpness;
    private double steepness;
    private boolean atEnds;

    KernelHints(Expr kernel, Interval interval) {
        this.interval = interval;
        features = new Features(interval);
        dependsOnY = kernel.hasY();
        frequency = Frequency.of(kernel, interval);
        for (Critical critical : Critical.allOf(kernel)) {
            examine(critical);
        }
        for (Expr member : kernel.find(e -> e.is(Op.FAMILY) && isPlainCall(e))) {
            for (Roughness.Line line : member.kernel().roughness().lines()) {
                addLine(line.slope(), line.intercept(), Kind.KINK);
            }
        }
    }

    /** Returns whether a family's kernel is taken at x and y themselves. */
    static boolean isPlainCall(Expr family) {
        return family.argument(0).is(Op.X) && family.argument(1).is(Op.Y);
    }

    Roughness roughness() {
        Roughness roughness = switch (diagonal) {
            case STEEP -> isCurved() ? Roughness.unknown() : Roughness.smooth();
            case KINK, STAIRS -> Roughness.piecewiseSmooth();
            case SINGULAR -> Roughness.unknown();
        };
        for (Roughness.Line line : lines) {
            roughness = roughness.alongLine(line.slope(), line.intercept());
        }
        roughness = atEnds ? roughness.atEnds() : roughness;
        return (dependsOnY ? roughness : roughness.independentOfY()).oscillating(Math.max(frequency, sharpness()));
    }

    /** Returns the fixed points, and the values of y at which a rough line meets an end or the diagonal. */
    List<Double> breaks() {
        return breaks;
    }

    /** Returns whether the kernel is rough along a curve, which cannot be declared to the solver. */
    boolean isCurved() {
        return !curvePoints.isEmpty();
    }

    /** Returns whether a peak or a band along a curve is so narrow that every sample of the solver may miss it. */
    boolean isTooNarrow() {
        return Math.max(sharpness(), steepness) * interval.length() > MOST_WIDTHS;
    }

    /** Returns the inverse of the width of the narrowest peak along a curve or band between two, or zero. */
    private double sharpness() {
        double widest = 0;
        for (SortedSet<Double> points : curvePoints.values()) {
            double narrowest = Double.POSITIVE_INFINITY;
            double previous = Double.NEGATIVE_INFINITY;
            for (double point : points) {
                narrowest = isClose(point, previous) ? narrowest : Math.min(narrowest, point - previous);
                previous = point;
            }
            widest = Double.isFinite(narrowest) ? Math.max(widest, narrowest) : widest;
        }
        return widest > 0 && Frequency.isFast(1 / widest, interval) ? Math.max(sharpness, 1 / widest) : sharpness;
    }

    private void examine(Critical critical) {
        Expr argument = critical.argument();
        double slope = commonSlope(argument);
        atEnds |= critical.kind() != Kind.STEEP && argument.hasX() && slope != 1 && vanishesAtCorner(argument);
        if (argument.hasX() != argument.hasY()) {
            for (Feature feature : features.of(critical)) {
                breaks.add(feature.at());
            }
        } else if (Double.isFinite(slope)) {
            addParallelLines(critical, slope);
        } else {
            followRows(critical);
        }
    }

    private boolean vanishesAtCorner(Expr e) {
        double a = interval.lower();
        double b = interval.upper();
        return e.valueAt(a, a) == 0 || e.valueAt(a, b) == 0 || e.valueAt(b, a) == 0 || e.valueAt(b, b) == 0;
    }

    /** Returns s if the formula depends on x - s y alone, and otherwise NaN. */
    private static double commonSlope(Expr e) {
        Affine line = e.affine();
        if (line != null) {
            return line.isAlongDiagonal() ? 1 : -line.b() / line.a();
        }
        double common = Double.NaN;
        boolean first = true;
        for (Expr argument : e.arguments()) {
            if (argument.hasVariable()) {
                double slope = commonSlope(argument);
                common = first || Rounding.same(common, slope) ? slope : Double.NaN;
                first = false;
            }
        }
        return common;
    }

    private void addParallelLines(Critical critical, double slope) {
        double least = interval.lower() - Math.max(slope * interval.lower(), slope * interval.upper());
        double most = interval.upper() - Math.min(slope * interval.lower(), slope * interval.upper());
        if (least < most && Double.isFinite(most - least)) {
            for (Feature feature : new Features(new Interval(least, most), interval.length()).of(critical.atRow(0))) {
                if (least < feature.at() && feature.at() < most) {
                    addLine(slope, feature.at(), feature.kind());
                }
            }
        }
    }

    /** Finds the rough points on a few rows, and takes two on neighbouring rows as a line if a third lies between. */
    private void followRows(Critical critical) {
        double spacing = interval.length() / ROWS;
        List<Feature> above = features.of(critical.atRow(row(0)));
        for (int i = 0; i < ROWS; i++) {
            List<Feature> here = above;
            above = i + 1 < ROWS ? features.of(critical.atRow(row(i + 1))) : List.of();
            boolean few = !above.isEmpty() && above.size() <= ROWS && !here.isEmpty();
            List<Feature> between = few ? features.of(critical.atRow(row(i) + spacing / 2)) : List.of();
            for (Feature feature : here) {
                if (!explain(feature, row(i)) && !findLine(feature, row(i), spacing, between, above)) {
                    curvePoints.computeIfAbsent(i, row -> new TreeSet<>()).add(feature.at());
                    sharpness = Math.max(sharpness, feature.sharpness());
                    steepness = Math.max(steepness, slope(critical, feature.at(), row(i)));
                }
                if (feature.sharpness() > 0) {
                    breaks.addAll(Samples.linearRoots(critical.argument()));
                }
            }
        }
        if (critical.kind() == Kind.KINK) {
            breaks.addAll(Samples.linearRoots(critical.argument()));
        }
    }

    /** Returns the inverse of the width of a front, which a formula such as 1 - tanh(u)^2 turns into a peak. */
    private double slope(Critical critical, double x, double y) {
        double step = interval.length() / MOST_WIDTHS;
        double change =
                critical.argument().valueAt(x + step, y) - critical.argument().valueAt(x - step, y);
        return critical.kind() == Kind.STEEP && Double.isFinite(change) ? Math.abs(change) / (2 * step) : 0;
    }

    private double row(int index) {
        return interval.lower() + (index + 0.437) / ROWS * interval.length();
    }

    /** Returns whether the point lies on the diagonal, at an end or on a known line. */
    private boolean explain(Feature feature, double y) {
        if (isClose(feature.at(), y)) {
            addLine(1, 0, feature.kind());
            return true;
        }
        boolean known = feature.at() == interval.lower() || feature.at() == interval.upper();
        for (Roughness.Line line : lines) {
            known |= isClose(feature.at(), line.slope() * y + line.intercept());
        }
        return known;
    }

    private boolean findLine(Feature start, double y, double spacing, List<Feature> between, List<Feature> above) {
        for (Feature end : above) {
            for (Feature middle : between) {
                if (isClose(middle.at(), (start.at() + end.at()) / 2)) {
                    double slope = tidy((end.at() - start.at()) / spacing);
                    double intercept = start.at() - slope * y;
                    addLine(slope, isClose(intercept, 0) ? 0 : intercept, start.kind());
                    return true;
                }
            }
        }
        return false;
    }

    private static double tidy(double slope) {
        return Math.abs(slope - Math.rint(slope)) < 1e-9 ? Math.rint(slope) + 0.0 : slope;
    }

    private boolean isClose(double a, double b) {
        return Math.abs(a - b) <= 1e-9 * interval.length() + 8 * Math.ulp(a);
    }

    private void addLine(double slope, double intercept, Kind kind) {
        if (slope == 1 && intercept == 0) {
            diagonal = kind.compareTo(diagonal) > 0 ? kind : diagonal;
            return;
        }
        for (Roughness.Line line : lines) {
            if (Rounding.same(line.slope(), slope) && Rounding.same(line.intercept(), intercept)) {
                return;
            }
        }
        if (lines.size() == Features.LIMIT) {
            throw Features.tooMany();
        }
        lines.add(new Roughness.Line(slope, intercept));
        breaks.add(Rounding.sum(interval.lower(), -intercept) / slope);
        breaks.add(Rounding.sum(interval.upper(), -intercept) / slope);
        breaks.add(intercept / (1 - slope));
    }
}
