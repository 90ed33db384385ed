package io.fredholm.app.language.analysis;

import io.fredholm.app.language.analysis.Critical.Kind;
import io.fredholm.app.language.expression.Affine;
import io.fredholm.app.language.expression.Algebra;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.core.Interval;
import io.fredholm.core.InvalidInputException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.TreeSet;

/** Finds the points of an interval at which a formula in one variable has a kink, a jump, a pole or a narrow peak. */
final class Features {
    /** The most rough points that a formula may have. */
    static final int LIMIT = 2000;

    /** A peak or a front is narrow if it is over within this share of the interval. */
    private static final double REACH = 1.0 / 64;

    /** The change within that reach from which an argument counts as steep; a sine or cosine never changes so much. */
    private static final double STEEP_CHANGE = 2.5;

    /**
     * One such point.
     *
     * @param sharpness the inverse of the width of a smooth peak, and zero for anything else
     */
    record Feature(double at, Kind kind, double sharpness) {}

    private final Interval range;
    private final double reach;

    /** Searches a range, and measures narrowness against a length. */
    Features(Interval range, double length) {
        this.range = range;
        reach = REACH * length;
    }

    Features(Interval interval) {
        this(interval, interval.length());
    }

    /** Returns the points of a formula in either variable that lie inside the range, in ascending order. */
    List<Double> breaks(Expr formula) {
        List<Double> points = new ArrayList<>();
        for (Critical critical : Critical.allOf(formula)) {
            for (Feature feature : of(critical)) {
                points.add(feature.at());
            }
        }
        return distinctInside(points);
    }

    /** Sorts the points, and drops those outside and those that differ from an end or each other only by rounding. */
    List<Double> distinctInside(Collection<Double> points) {
        List<Double> distinct = new ArrayList<>();
        double previous = range.lower();
        for (double point : new TreeSet<>(points)) {
            if (point > previous
                    && point < range.upper()
                    && !isNear(point, previous)
                    && !isNear(point, range.upper())) {
                distinct.add(point);
                previous = point;
            }
        }
        if (distinct.size() > LIMIT) {
            throw tooMany();
        }
        return distinct;
    }

    static InvalidInputException tooMany() {
        return new InvalidInputException(
                "the formula has too many kinks, jumps and peaks on the interval: the limit is " + LIMIT);
    }

    private static boolean isNear(double a, double b) {
        return Math.abs(a - b) <= 4 * Math.ulp(b);
    }

    /** Returns the points that one critical subformula causes, the ends of the range included. */
    List<Feature> of(Critical critical) {
        Expr argument = Algebra.substitute(critical.argument(), Expr.X, Expr.X);
        Affine line = argument.affine();
        List<Feature> features = new ArrayList<>();
        if (line != null) {
            addLinear(line, critical.kind(), features);
        } else {
            addSampled(new Samples(argument, range), critical.kind(), features);
        }
        return features;
    }

    private void addLinear(Affine line, Kind kind, List<Feature> features) {
        if (line.a() == 0 || (kind == Kind.STEEP && Math.abs(line.a()) * reach < STEEP_CHANGE)) {
            return;
        }
        double first = line.at(range.lower(), 0);
        double last = line.at(range.upper(), 0);
        for (double level : levels(kind, Math.min(first, last), Math.max(first, last))) {
            double root =
                    first == level ? range.lower() : last == level ? range.upper() : (level - line.c()) / line.a();
            if (range.contains(root)) {
                features.add(new Feature(root + 0.0, kind, 0));
            }
        }
    }

    private static List<Double> levels(Kind kind, double least, double most) {
        if (kind != Kind.STAIRS) {
            return List.of(0.0);
        }
        if (most - least > LIMIT + 1) {
            throw tooMany();
        }
        List<Double> levels = new ArrayList<>();
        for (int i = 0; i <= Math.floor(most) - Math.ceil(least); i++) {
            levels.add(Math.ceil(least) + i);
        }
        return levels;
    }

    private void addSampled(Samples samples, Kind kind, List<Feature> features) {
        for (double level : levels(kind, samples.least(), samples.most())) {
            for (double root : samples.roots(level)) {
                if (kind != Kind.STEEP || change(samples, root) > STEEP_CHANGE) {
                    features.add(new Feature(root, kind, 0));
                }
            }
        }
        for (double extremum : samples.extrema()) {
            double change = change(samples, extremum);
            double depth = Math.abs(samples.valueAt(extremum));
            if (kind == Kind.STEEP && change > STEEP_CHANGE) {
                features.add(new Feature(extremum, kind, Math.sqrt(change) / reach));
            } else if (kind == Kind.SINGULAR && depth > 0 && change > STEEP_CHANGE * depth) {
                features.add(new Feature(extremum, depth < 1e-13 * change ? kind : Kind.STEEP, 0));
            }
        }
    }

    private double change(Samples samples, double point) {
        double here = samples.valueAt(point);
        double below = Math.abs(samples.valueAt(Math.max(range.lower(), point - reach)) - here);
        double above = Math.abs(samples.valueAt(Math.min(range.upper(), point + reach)) - here);
        return Double.isNaN(below) ? above : above > below ? above : below;
    }
}
