package io.fredholm.core.solver;

import io.fredholm.core.quadrature.Quadrature;
import io.fredholm.core.spi.Plugins;
import java.util.List;
import org.apache.commons.numbers.gamma.Beta;

/** An approximation with its verdict. */
final class EstimatedSolution extends DiscreteApproximation implements Solution {
    /**
     * What is known about the accuracy.
     *
     * @param error the absolute error in the weighted maximum norm
     * @param norm the size of the solution in that norm
     */
    record Verdict(double error, double norm, List<String> warnings) {}

    private final Verdict verdict;

    EstimatedSolution(DiscreteSystem system, double[] values, boolean iterated, Plugins plugins, Verdict verdict) {
        super(system, values, iterated, plugins);
        this.verdict = verdict;
    }

    @Override
    public double errorEstimate() {
        return verdict.error;
    }

    @Override
    public double norm() {
        return verdict.norm;
    }

    @Override
    public boolean converged() {
        return verdict.error <= system.problem.tolerance() * verdict.norm;
    }

    @Override
    public Quadrature integral() {
        double relative =
                Math.max(1e-15, Math.min(1e-6, 0.1 * verdict.error / Math.max(verdict.norm, Double.MIN_NORMAL)));
        Quadrature integral = Quadrature.of(this, interval(), breaks(), relative);
        double gamma = space().alpha();
        double delta = space().beta();
        double integralOfInverseWeight = gamma < 1 && delta < 1
                ? interval().length() * Math.pow(2, -gamma - delta) * Beta.value(1 - gamma, 1 - delta)
                : Double.POSITIVE_INFINITY;
        double inherited = verdict.error == 0 ? 0 : verdict.error * integralOfInverseWeight;
        return new Quadrature(integral.value(), integral.errorEstimate() + inherited);
    }

    @Override
    public List<Double> breaks() {
        return system.problem.data().breaks();
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(verdict.warnings);
    }
}
