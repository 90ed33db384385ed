package io.fredholm.core.solver;

import io.fredholm.core.InvalidInputException;
import io.fredholm.core.linear.Vectors;
import org.jspecify.annotations.Nullable;

/** The solution of one discrete system, with the system's response to a smooth probe. */
final class Level {
    private static final double RESIDUAL = 1e-15;
    /** A Volterra solution that grows by more than this would lose its early values to GMRES. */
    private static final double FAST_GROWTH = 1e3;

    final DiscreteSystem system;
    final double[] rightSide;
    final double[] values;
    final double norm;
    final Probe probe;

    /** Solves the system, starting from the solution of a coarser one if there is one. */
    Level(DiscreteSystem system, @Nullable Level coarser) {
        this.system = system;
        rightSide = system.problem.rightSide().finiteValues(system.nodes);
        Probe response =
                Probe.smooth(system, coarser == null ? new double[0] : coarser.carry(coarser.probe.response(), system));
        boolean grows = system.problem.operator().isVolterra() && response.gain() > FAST_GROWTH;
        if (grows) {
            system.preferDenseFactors();
        }
        probe = grows ? Probe.smooth(system, new double[0]) : response;
        double[] guess =
                coarser == null ? new double[0] : Vectors.sum(rightSide, coarser.carry(coarser.integralPart(), system));
        values = system.solve(rightSide, guess, RESIDUAL);
        norm = system.norm(values);
        if (norm == Double.POSITIVE_INFINITY) {
            throw grows || probe.gain() < 1e12
                    ? new InvalidInputException("the solution is too large for double precision")
                    : Uniqueness.singular();
        }
    }

    /** Returns K f_n at the nodes. */
    double[] integralPart() {
        return Vectors.difference(values, rightSide);
    }

    /** Returns the projection of values at this level's nodes, at the nodes of another system. */
    double[] carry(double[] nodalValues, DiscreteSystem other) {
        return system.discretization.projectionAt(other.nodes).apply(nodalValues);
    }
}
