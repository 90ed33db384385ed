package io.fredholm.core.solver;

import io.fredholm.core.Interval;
import io.fredholm.core.Points;
import io.fredholm.core.RealFunction;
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
 * made orthogonal to each other.
 */
final class Eigenfunctions {
    private static final int PHASE_POINTS = 509;

    /** The values at the nodes divided by the eigenvalue, and the function's weighted maximum. */
    private record Normalised(ComplexVector values, double norm) {}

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

    double norm(int index) {
        return normalised(index).norm;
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
                values = values.minus(unit.times(new Complex(innerProduct(unit.real(), values.real()))));
            }
        }
        double squares = innerProduct(values.real(), values.real())
                + (values.isReal() ? 0 : innerProduct(values.imaginary(), values.imaginary()));
        ComplexVector unit = values.times(phase(values).conjugate().divide(Math.sqrt(squares)));
        return new Normalised(unit.times(mode.value().reciprocal()), system.norm(unit.moduli()));
    }

    private double innerProduct(double[] first, double[] second) {
        RealFunction product = new NodalFunction(system, plugins, points -> {
            var projection = system.discretization.projectionAt(points);
            return Vectors.times(projection.apply(first), projection.apply(second));
        });
        double tolerance = system.problem.tolerance();
        return Quadrature.of(
                        product,
                        system.problem.interval(),
                        system.problem.data().breaks(),
                        tolerance)
                .value();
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
