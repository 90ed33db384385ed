package io.fredholm.core.solver;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Points;
import io.fredholm.core.RealFunction;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.data.Norm;
import io.fredholm.core.linear.BlockArnoldi.Mode;
import io.fredholm.core.linear.ComplexVector;
import io.fredholm.core.linear.Vectors;
import io.fredholm.core.quadrature.Quadrature;
import io.fredholm.core.spi.Plugins;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hipparchus.complex.Complex;

/**
 * The eigenfunctions K P v / lambda of some modes, normalised on first use. Those of a multiple real eigenvalue are
 * made orthogonal to each other; a defective one has too few, and one of them is repeated.
 */
final class Eigenfunctions {
    private static final int PHASE_POINTS = 509;

    /** The values at the nodes divided by the eigenvalue, the function's weighted maximum, and the relative error of its scale. */
    private record Normalised(ComplexVector values, double norm, double scaleError) {}

    private final DiscreteSystem system;
    private final Plugins plugins;
    private final List<EstimatedMode> modes;
    private final List<Normalised> known = new ArrayList<>();

    Eigenfunctions(DiscreteSystem system, Plugins plugins, List<EstimatedMode> modes) {
        this.system = system;
        this.plugins = plugins;
        this.modes = modes;
    }

    RealFunction part(int index, boolean imaginary) {
        ComplexVector values = normalised(index).values;
        double[] part = imaginary ? values.imaginary() : values.real();
        return new NodalFunction(
                system,
                plugins,
                points -> system.discretization.integralAt(points).apply(part));
    }

    /** Returns the absolute error in the weighted maximum norm. */
    double error(int index) {
        Normalised function = normalised(index);
        return (modes.get(index).functionError() + function.scaleError) * function.norm;
    }

    private synchronized Normalised normalised(int index) {
        while (known.size() <= index) {
            known.add(PluginFaults.named(plugins, () -> normalise(known.size())));
        }
        return known.get(index);
    }

    private Normalised normalise(int index) {
        Mode mode = modes.get(index).mode();
        ComplexVector values = mode.vector();
        for (int earlier = 0; earlier < index && values.isReal(); earlier++) {
            EstimatedMode other = modes.get(earlier);
            if (ModeComparison.distance(mode, other.mode())
                    <= other.error() + modes.get(index).error()) {
                ComplexVector unit =
                        known.get(earlier).values.times(other.mode().value());
                double overlap = innerProduct(unit, values, mode.value()).value();
                values = values.minus(unit.times(new Complex(overlap)));
                if (!isEigenvector(values.real(), modes.get(index))) {
                    return known.get(earlier);
                }
            }
        }
        Quadrature squares = innerProduct(values, values, mode.value());
        boolean isSquareIntegrable = squares.errorEstimate() < squares.value();
        double length = isSquareIntegrable ? Math.sqrt(squares.value()) : system.norm(values.moduli());
        ComplexVector unit = values.times(phase(values).conjugate().divide(length));
        double scaleError = isSquareIntegrable ? squares.errorEstimate() / squares.value() : 0;
        return new Normalised(unit.times(mode.value().reciprocal()), system.norm(unit.moduli()), scaleError);
    }

    private boolean isEigenvector(double[] values, EstimatedMode estimated) {
        double[] weighted = Vectors.times(values, system.weights);
        double[] residual = system.applyWeighted(weighted);
        Vectors.addMultiple(-estimated.mode().value().getReal(), weighted, residual);
        return Vectors.max(residual) < (1e3 * estimated.error() + 1e-10 * estimated.modulus()) * Vectors.max(weighted);
    }

    /** Returns the real part of the inner product. Only the iterated form follows a function that is unbounded. */
    private Quadrature innerProduct(ComplexVector first, ComplexVector second, Complex eigenvalue) {
        Norm norm = system.problem.norm();
        boolean bounded = norm.space().equals(JacobiWeight.ONE) && norm.poles().isEmpty();
        Complex factor = bounded ? Complex.ONE : eigenvalue.reciprocal();
        RealFunction product = new NodalFunction(system, plugins, points -> {
            LinearOperator operator =
                    bounded ? system.discretization.projectionAt(points) : system.discretization.integralAt(points);
            ComplexVector a = first.times(factor).map(operator::apply);
            ComplexVector b = second.times(factor).map(operator::apply);
            return Vectors.sum(Vectors.times(a.real(), b.real()), Vectors.times(a.imaginary(), b.imaginary()));
        });
        return Quadrature.of(
                product, system.problem.interval(), system.problem.data().breaks(), system.problem.tolerance() / 100);
    }

    /** Returns the phase at the first point of a fixed grid where the function is near its largest size. */
    private Complex phase(ComplexVector values) {
        Interval interval = system.problem.interval();
        double[] grid = new double[PHASE_POINTS];
        Arrays.setAll(grid, i -> interval.lower() + interval.length() * (i + 0.5) / PHASE_POINTS);
        ComplexVector samples = values.map(system.discretization.projectionAt(Points.of(grid))::apply);
        double[] moduli = samples.moduli();
        double threshold = 0.9 * Vectors.max(moduli);
        int i = 0;
        while (moduli[i] < threshold) {
            i++;
        }
        return threshold > 0 ? new Complex(samples.real()[i], samples.imaginary()[i]).divide(moduli[i]) : Complex.ONE;
    }
}
