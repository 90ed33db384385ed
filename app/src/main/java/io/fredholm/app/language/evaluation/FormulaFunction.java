package io.fredholm.app.language.evaluation;

import io.fredholm.app.language.expression.Algebra;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.core.Interval;
import io.fredholm.core.Points;
import io.fredholm.core.RealFunction;
import java.util.Arrays;
import java.util.List;

/** A formula in one variable as a function. It keeps its relative accuracy near the ends, the breaks and zero. */
public final class FormulaFunction implements RealFunction {
    /** On an interval this many lengths away from zero, rounding a point to a double costs too many digits. */
    private static final double REMOTE = 1000;

    /** Below this size, a modest power of the variable may underflow. */
    private static final double MINUTE = 1e-30;

    private final Tape tape;
    private final Program program;
    private final double[] anchors;
    private final boolean remote;

    /** Compiles a formula in either variable, with the points inside the interval at which it may be rough. */
    public FormulaFunction(Expr formula, Interval interval, List<Double> breaks) {
        tape = new Tape(formula.hasY() ? Algebra.substitute(formula, Expr.X, Expr.X) : formula);
        boolean[] watched = new boolean[tape.size()];
        for (int i = 0; i < watched.length; i++) {
            watched[i] = Cancellation.canOccur(tape.step(i).op());
        }
        program = new Program(tape, watched);
        anchors = Arrays.copyOf(new double[] {interval.lower(), interval.upper(), 0}, breaks.size() + 3);
        for (int i = 0; i < breaks.size(); i++) {
            anchors[i + 3] = breaks.get(i);
        }
        Arrays.sort(anchors);
        remote = isRemote(interval);
    }

    /** Returns whether the interval lies so far from zero that its points need their offsets. */
    public static boolean isRemote(Interval interval) {
        return Math.abs(interval.lower()) > REMOTE * interval.length();
    }

    @Override
    public double value(double x) {
        return values(Points.of(x))[0];
    }

    @Override
    public double value(double anchor, double offset) {
        return values(Points.anchored(new double[] {anchor}, new double[] {offset}))[0];
    }

    @Override
    public double[] values(Points points) {
        double[] values = new double[points.size()];
        Workspace space = program.acquire();
        try {
            tape.evaluate(Double.NaN, Double.NaN, Double.NaN, false, space.scalars);
            for (int from = 0; from < values.length; from += Workspace.CHUNK) {
                int to = Math.min(values.length, from + Workspace.CHUNK);
                chunk(space, to - from == values.length ? points : points.slice(from, to), values, from);
            }
        } finally {
            space.release();
        }
        return values;
    }

    private void chunk(Workspace space, Points points, double[] values, int from) {
        double[] x = space.registers[Program.X];
        for (int i = 0; i < points.size(); i++) {
            x[i] = points.get(i);
        }
        program.run(space, points.size(), points, values, from);
        Increments careful = null;
        for (int i = 0; i < points.size(); i++) {
            if (space.doubtful[i] || remote || (x[i] != 0 && Math.abs(x[i]) < MINUTE)) {
                careful = careful == null ? new Increments(tape, Double.NaN) : careful;
                double anchor = anchor(points, i);
                values[from + i] = careful.value(anchor, points.minus(i, anchor), x[i]);
            }
        }
    }

    /** Returns the point's own anchor, unless it has none or one of this function's is nearer. */
    private double anchor(Points points, int i) {
        double x = points.get(i);
        int found = Arrays.binarySearch(anchors, x);
        int above = Math.min(found >= 0 ? found : -found - 1, anchors.length - 1);
        double nearest = above > 0 && x - anchors[above - 1] < anchors[above] - x ? anchors[above - 1] : anchors[above];
        boolean ownIsNearer = Math.abs(points.offset(i)) <= Math.abs(points.minus(i, nearest));
        return points.offset(i) != 0 && ownIsNearer ? points.anchor(i) : nearest;
    }
}
