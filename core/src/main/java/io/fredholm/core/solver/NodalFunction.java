package io.fredholm.core.solver;

import io.fredholm.core.Interval;
import io.fredholm.core.InvalidInputException;
import io.fredholm.core.Points;
import io.fredholm.core.RealFunction;
import io.fredholm.core.spi.Plugins;
import java.util.function.Function;

/** A function that a discretization makes from values at its nodes, evaluated a batch of points at a time. */
class NodalFunction implements RealFunction {
    /** Bounds the matrix of a quadrature. */
    private static final int BATCH = 1024;

    final DiscreteSystem system;
    final Plugins plugins;
    private final Function<Points, double[]> evaluation;

    NodalFunction(DiscreteSystem system, Plugins plugins, Function<Points, double[]> evaluation) {
        this.system = system;
        this.plugins = plugins;
        this.evaluation = evaluation;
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
        Interval interval = system.problem.interval();
        for (int i = 0; i < points.size(); i++) {
            if (!(points.minus(i, interval.lower()) >= 0 && points.minus(i, interval.upper()) <= 0)) {
                throw new InvalidInputException("the point " + points.get(i) + " lies outside the interval ["
                        + interval.lower() + ", " + interval.upper() + "]");
            }
        }
        return PluginFaults.named(plugins, () -> evaluate(points));
    }

    private double[] evaluate(Points points) {
        double[] values = new double[points.size()];
        for (int from = 0; from < values.length; from += BATCH) {
            int to = Math.min(values.length, from + BATCH);
            System.arraycopy(evaluation.apply(points.slice(from, to)), 0, values, from, to - from);
        }
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i]) && system.problem.isSingularCorner(points.get(i))) {
                values[i] = Double.NaN;
            } else if (Double.isNaN(values[i])) {
                values[i] = divergence(points.get(i));
            }
        }
        return values;
    }

    /** Where infinite parts meet, the function is unbounded, with the sign that it has next to the point. */
    private double divergence(double point) {
        Interval interval = system.problem.interval();
        double step = (point < interval.upper() ? 1e-60 : -1e-60) * interval.length();
        double beside = evaluation.apply(Points.anchored(new double[] {point}, new double[] {step}))[0];
        if (Double.isNaN(beside)) {
            system.problem.requireFiniteOperator(Points.of(point));
            throw system.method.fault("gave a value that is not a number at " + point);
        }
        return Math.copySign(Double.POSITIVE_INFINITY, beside);
    }
}
