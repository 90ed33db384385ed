package io.fredholm.core.solver;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Points;
import io.fredholm.core.linear.Vectors;
import io.fredholm.core.spi.Plugins;
import java.util.List;

/** The function f_n = P v of a solved system, or its iterated form g + K P v. */
class DiscreteApproximation extends NodalFunction implements Approximation {
    private final boolean iterated;

    DiscreteApproximation(DiscreteSystem system, double[] values, boolean iterated, Plugins plugins) {
        super(system, plugins, points -> evaluate(system, values, iterated, points));
        this.iterated = iterated;
    }

    private static double[] evaluate(DiscreteSystem system, double[] values, boolean iterated, Points points) {
        if (!iterated) {
            return system.discretization.projectionAt(points).apply(values);
        }
        double[] rightSide = system.problem.rightSide().values(points);
        return Vectors.sum(rightSide, system.discretization.integralAt(points).apply(values));
    }

    @Override
    public Interval interval() {
        return system.problem.interval();
    }

    @Override
    public JacobiWeight space() {
        return system.problem.space();
    }

    @Override
    public String method() {
        return PluginFaults.named(plugins, system.discretization::description);
    }

    @Override
    public int size() {
        return system.size();
    }

    @Override
    public boolean isIterated() {
        return iterated;
    }

    @Override
    public double conditionNumber() {
        return PluginFaults.named(plugins, system::conditionNumber);
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(PluginFaults.named(plugins, () -> Messages.theory(system.problem, system.method)));
    }
}
