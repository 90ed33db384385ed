package io.fredholm.app.language.analysis;

import io.fredholm.app.language.evaluation.FormulaFunction;
import io.fredholm.app.language.expression.Affine;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.core.Interval;
import io.fredholm.core.Points;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * A formula in x on a grid, from which its roots and extrema are found. The grid resolves the formula's oscillation,
 * and holds the root of every linear part, since that is where narrow features are centred. The extrema are added to
 * it, so that two close roots are both seen.
 */
final class Samples {
    private static final int CELLS = 128;
    private static final int MOST_CELLS = 1 << 14;

    /** Bounds the grid times the size of the formula, so that no formula takes long. */
    private static final double BUDGET = 1e6;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    private final Expr formula;
    private final NavigableMap<Double, Double> samples = new TreeMap<>();
    private final List<Double> extrema = new ArrayList<>();

    Samples(Expr formula, Interval range) {
        this.formula = formula;
        double[] grid = grid(range);
        double[] values = new FormulaFunction(formula, range, List.of()).values(Points.of(grid));
        for (int i = 0; i < grid.length; i++) {
            samples.put(grid[i], values[i]);
        }
        for (int i = 1; i + 1 < grid.length && extrema.size() * formula.size() < BUDGET / 10; i++) {
            double rise = values[i] - values[i - 1];
            boolean turns = Math.signum(rise) * (values[i + 1] - values[i]) <= 0;
            if (turns && Math.abs(rise) > 1e-13 * Math.abs(values[i])) {
                addExtremum(grid[i - 1], grid[i], grid[i + 1], Math.signum(rise));
            }
        }
    }

    private double[] grid(Interval range) {
        double wanted = 3 * Frequency.of(formula, range) * range.length();
        int cells = (int) Math.max(CELLS, Math.min(wanted, Math.min(MOST_CELLS, BUDGET / formula.size())));
        List<Double> roots = linearRoots(formula);
        double[] grid = new double[cells + 1 + roots.size()];
        int count = 0;
        for (double root : roots) {
            if (range.lower() < root && root < range.upper()) {
                grid[count++] = root;
            }
        }
        double cell = range.length() / cells;
        double[] special = Arrays.copyOf(grid, count);
        for (int i = 0; i <= cells; i++) {
            double point = i == cells ? range.upper() : range.lower() + i * cell;
            if (i == 0 || i == cells || isApart(point, special, cell / 4)) {
                grid[count++] = point;
            }
        }
        Arrays.sort(grid, 0, count);
        return Arrays.copyOf(grid, count);
    }

    private static boolean isApart(double point, double[] others, double distance) {
        for (double other : others) {
            if (Math.abs(point - other) < distance) {
                return false;
            }
        }
        return true;
    }

    /** Returns the roots of the parts of a formula that are linear in one variable, each once. */
    static List<Double> linearRoots(Expr formula) {
        Set<Double> roots = new TreeSet<>();
        for (Expr part : formula.find(e -> e.hasX() != e.hasY())) {
            Affine line = part.affine();
            double root = line == null ? Double.NaN : -line.c() / (line.a() + line.b()) + 0.0;
            if (Double.isFinite(root)) {
                roots.add(root);
            }
        }
        return new ArrayList<>(roots);
    }

    /** Searches by golden sections, and keeps the point of the grid unless another is clearly better. */
    private void addExtremum(double from, double guess, double to, double sign) {
        double low = from;
        double high = to;
        for (int i = 0; i < 64; i++) {
            double left = high - GOLDEN * (high - low);
            double right = low + GOLDEN * (high - low);
            boolean leftIsBetter = sign * valueAt(left) > sign * valueAt(right);
            low = leftIsBetter ? low : left;
            high = leftIsBetter ? right : high;
        }
        double value = valueAt(low);
        boolean better = sign * (value - valueAt(guess)) > 1e-14 * Math.abs(value);
        extrema.add(better ? low : guess);
        if (better) {
            samples.put(low, value);
        }
    }

    double valueAt(double x) {
        return formula.valueAt(x, Double.NaN);
    }

    List<Double> extrema() {
        return extrema;
    }

    double least() {
        return -bound(-1);
    }

    double most() {
        return bound(1);
    }

    private double bound(double sign) {
        double bound = Double.NEGATIVE_INFINITY;
        for (double value : samples.values()) {
            bound = sign * value > bound ? sign * value : bound;
        }
        return bound;
    }

    /** Returns the points at which the formula crosses or touches the level; of a stretch on it, the first. */
    List<Double> roots(double level) {
        List<Double> roots = new ArrayList<>();
        double previous = Double.NaN;
        double previousSign = Double.NaN;
        for (Map.Entry<Double, Double> sample : samples.entrySet()) {
            double sign = Math.signum(sample.getValue() - level);
            if (sign == 0 && previousSign != 0) {
                roots.add(sample.getKey());
            } else if (sign * previousSign < 0) {
                roots.add(bisect(previous, sample.getKey(), level, sign));
            }
            previous = sample.getKey();
            previousSign = sign;
        }
        return roots;
    }

    private double bisect(double from, double to, double level, double finalSign) {
        double low = from;
        double high = to;
        for (int i = 0; i < 200 && Math.nextUp(low) < high; i++) {
            double middle = low + (high - low) / 2;
            boolean passed = finalSign * (valueAt(middle) - level) >= 0;
            low = passed ? low : middle;
            high = passed ? middle : high;
        }
        return Math.abs(valueAt(low) - level) < Math.abs(valueAt(high) - level) ? low : high;
    }
}
