package io.fredholm.core.solver;

import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.linear.BlockArnoldi.Mode;
import io.fredholm.core.linear.ComplexVector;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One mode of a fine level, seen from a coarse one.
 *
 * @param partner the coarse mode with the nearest eigenvalue, if one is left
 * @param change how far the eigenvalue moved
 * @param residual by how much the two operators differ on the eigenfunction, whose norm is 1
 * @param gap the distance of the eigenvalue from 0 and from the nearest one that can be told from it
 */
record ModeComparison(Mode mode, @Nullable Mode partner, double change, double residual, double gap) {

    /** Compares the first count modes of the fine level. */
    static List<ModeComparison> of(EigenLevel coarse, EigenLevel fine, int count) {
        LevelPair pair = new LevelPair(coarse.system(), fine.system());
        var restriction = fine.system().discretization.projectionAt(coarse.system().nodes);
        List<Mode> unmatched = new ArrayList<>(coarse.modes());
        List<ModeComparison> comparisons = new ArrayList<>();
        for (Mode mode : fine.modes().subList(0, Math.min(count, fine.modes().size()))) {
            Mode partner = unmatched.stream()
                    .min(Comparator.comparingDouble(other -> distance(mode, other)))
                    .orElse(null);
            unmatched.remove(partner);
            ComplexVector f = mode.vector();
            ComplexVector image = f.times(mode.value());
            double residual = residual(pair, restriction, fine.system(), f.real(), image.real());
            if (!f.isReal()) {
                residual += residual(pair, restriction, fine.system(), f.imaginary(), image.imaginary());
            }
            double modulus = mode.value().norm();
            // Eigenvalues can agree by chance; those of a symmetric operator are no better than the squared residual.
            double change = partner == null
                    ? modulus
                    : Math.max(distance(mode, partner), residual * Math.min(1, residual / modulus));
            comparisons.add(new ModeComparison(mode, partner, change, residual, gap(mode, fine.modes(), change)));
        }
        return comparisons;
    }

    private static double residual(
            LevelPair pair, LinearOperator restriction, DiscreteSystem fine, double[] values, double[] image) {
        double change = pair.change(restriction.apply(values), values, image);
        double eigenvalue = fine.norm(image);
        // The layers are those of K f, and f itself has them divided by the eigenvalue.
        double negligible = Math.max(
                change * eigenvalue, 1e-14 * Math.pow(fine.problem.operator().size(), 2));
        double layers = fine.blindSpots().error(values, image, negligible);
        return layers <= negligible ? change : layers / eigenvalue;
    }

    static double distance(Mode first, Mode second) {
        return first.value().subtract(second.value()).norm();
    }

    private static double gap(Mode mode, List<Mode> modes, double change) {
        double gap = mode.value().norm();
        for (Mode other : modes) {
            double distance = distance(mode, other);
            gap = distance > 3 * change + 10 * mode.uncertainty() ? Math.min(gap, distance) : gap;
        }
        return gap;
    }
}
