package io.fredholm.core.solver;

import io.fredholm.core.linear.BlockArnoldi;
import io.fredholm.core.linear.BlockArnoldi.Mode;
import io.fredholm.core.linear.ComplexVector;
import io.fredholm.core.linear.Vectors;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.hipparchus.complex.Complex;

/**
 * The leading modes of one discrete system.
 *
 * @param modes by falling modulus, each vector holding values at the nodes with the norm 1
 * @param scale the size of the operator
 */
record EigenLevel(DiscreteSystem system, List<Mode> modes, double scale) {
    /** Modes beyond those wanted give the last one its gap, and its partner if two change places. */
    private static final int SPARE = 2;

    static EigenLevel of(DiscreteSystem system, int count) {
        double[] ones = Vectors.over(system.weights, system.weights);
        double scale = Math.max(system.problem.operator().size(), Vectors.max(system.applyWeighted(ones)));
        List<Mode> modes = new ArrayList<>();
        if (scale > Double.MIN_NORMAL) {
            double tolerance = 1e-3 * system.problem.tolerance();
            AtomicInteger steps = new AtomicInteger(-20 * count);
            for (Mode mode : BlockArnoldi.leading(
                    vector -> {
                        // A search that goes on for long spends its time on the eigenvalues of the projected matrix.
                        system.problem.countArithmetic(steps.incrementAndGet() > 0 ? 2e7 : 0);
                        return Vectors.scaled(1 / scale, system.applyWeighted(vector));
                    },
                    system.size(),
                    count + SPARE,
                    tolerance)) {
                Complex unit = new Complex(1 / Vectors.max(mode.vector().moduli()));
                ComplexVector values = mode.vector().times(unit).map(vector -> Vectors.over(vector, system.weights));
                modes.add(new Mode(mode.value().multiply(scale), values, mode.uncertainty() * scale));
            }
        }
        return new EigenLevel(system, modes, scale);
    }

    /** Returns the first count eigenfunctions, each in units of the error allowed in its image. */
    List<double[]> demands(int count, double relativeError) {
        List<double[]> functions = new ArrayList<>();
        for (Mode mode : modes.subList(0, Math.min(count, modes.size()))) {
            double modulus = mode.value().norm();
            // Rounding in an eigenvector grows as its eigenvalue shrinks; no mesh can do better than that.
            double allowed = Math.max(relativeError * modulus, mode.uncertainty() * (scale / modulus));
            functions.add(Vectors.scaled(1 / allowed, mode.vector().real()));
            double[] image = mode.vector().times(mode.value()).real();
            double[] marks = system.blindSpots().marks(mode.vector().real(), image);
            functions.add(Vectors.scaled(1 / (modulus * Math.max(allowed, 1e-13 * scale)), marks));
            if (mode.value().getImaginary() != 0) {
                functions.add(Vectors.scaled(1 / allowed, mode.vector().imaginary()));
            }
        }
        return functions;
    }
}
