package io.fredholm.core.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.ejml.data.DMatrixRMaj;
import org.hipparchus.complex.Complex;

/**
 * The eigenvalues of largest modulus of an operator with a norm near 1, by the Rayleigh-Ritz method on a Krylov space
 * that grows from several random vectors. A space from b vectors holds at most b copies of a multiple eigenvalue, so
 * when it shows b it is rebuilt from more.
 */
public final class BlockArnoldi {
    private static final int FIRST_BLOCK = 3;
    /** The operator is known to a few rounding errors; this leaves room for their growth in the space. */
    private static final double NOISE = 4e-15;

    private static final double CLUSTER = 1e-7;

    /**
     * An eigenvalue and its vector.
     *
     * @param value the eigenvalue
     * @param vector the eigenvector
     * @param uncertainty the error of the eigenvalue due to rounding and the residual, times its condition number
     */
    public record Mode(Complex value, ComplexVector vector, double uncertainty) {}

    private final UnaryOperator<double[]> operator;
    private final int size;
    private final List<double[]> basis = new ArrayList<>();
    private final List<double[]> images = new ArrayList<>();
    private int nextImage;
    private boolean converged;

    private BlockArnoldi(UnaryOperator<double[]> operator, int size, int block) {
        this.operator = operator;
        this.size = size;
        SplittableRandom random = new SplittableRandom(1903);
        for (int i = 0; i < Math.min(block, size); i++) {
            double[] start = new double[size];
            Arrays.setAll(start, j -> random.nextDouble(-1, 1));
            extend(start);
        }
    }

    /**
     * Returns up to count modes by falling modulus, without those that cannot be told from zero.
     *
     * @param tolerance the residual to aim at, relative to each eigenvalue
     */
    public static List<Mode> leading(UnaryOperator<double[]> operator, int size, int count, double tolerance) {
        for (int block = FIRST_BLOCK; ; block *= 3) {
            BlockArnoldi space = new BlockArnoldi(operator, size, Math.min(block, count));
            List<Mode> modes = space.search(count, tolerance);
            if (block >= count || space.basis.size() >= size || largestCluster(modes) < block) {
                return modes;
            }
        }
    }

    private static long largestCluster(List<Mode> modes) {
        long largest = 0;
        for (Mode mode : modes) {
            double radius = CLUSTER * mode.value.norm() + 10 * mode.uncertainty;
            largest = Math.max(
                    largest,
                    modes.stream()
                            .filter(other -> other.value.subtract(mode.value).norm() <= radius)
                            .count());
        }
        return largest;
    }

    private List<Mode> search(int count, double tolerance) {
        int limit = Math.min(size, 240 + 3 * count);
        for (int dimension = 2 * count + 16; ; dimension += dimension / 2) {
            while (basis.size() < Math.min(dimension, limit) && nextImage < images.size()) {
                extend(images.get(nextImage++).clone());
            }
            List<Mode> modes = ritz(count, tolerance);
            if (converged || basis.size() >= limit || nextImage == images.size()) {
                return modes;
            }
        }
    }

    /** Adds what is new in the vector to the basis, unless that is only rounding. */
    private void extend(double[] vector) {
        for (int pass = 0; pass < 2; pass++) {
            for (double[] known : basis) {
                Vectors.addMultiple(-Vectors.dot(known, vector), known, vector);
            }
        }
        double length = Vectors.length(vector);
        if (length > NOISE / 4) {
            double[] unit = Vectors.scaled(1 / length, vector);
            basis.add(unit);
            images.add(operator.apply(unit));
        }
    }

    private List<Mode> ritz(int count, double tolerance) {
        int dimension = basis.size();
        DMatrixRMaj projected = new DMatrixRMaj(dimension, dimension);
        for (int i = 0; i < dimension; i++) {
            for (int j = 0; j < dimension; j++) {
                projected.unsafe_set(i, j, Vectors.dot(basis.get(i), images.get(j)));
            }
        }
        HessenbergEigen eigen = new HessenbergEigen(projected);
        List<Complex> values = eigen.eigenvalues();
        converged = !values.isEmpty();
        values.removeIf(value -> value.getImaginary() < 0 || value.norm() <= 4 * NOISE);
        values.sort(Comparator.comparingDouble(value -> -value.norm()));
        List<Mode> modes = new ArrayList<>();
        for (int i = 0; i < values.size() && modes.size() < count; i++) {
            Complex value = values.get(i);
            HessenbergEigen.Eigenvector small = eigen.eigenvector(value);
            ComplexVector vector = small.vector().map(coordinates -> combine(basis, coordinates));
            ComplexVector image = small.vector().map(coordinates -> combine(images, coordinates));
            double residual = image.minus(vector.times(value)).length();
            if (value.norm() > 4 * NOISE * small.condition()) {
                converged &= residual <= Math.max(tolerance * value.norm(), 2 * NOISE);
                double uncertainty = Math.max(residual, NOISE / 2) * small.condition();
                modes.add(new Mode(value, vector, uncertainty));
                if (value.getImaginary() > 0) {
                    modes.add(new Mode(value.conjugate(), vector.conjugate(), uncertainty));
                }
            }
        }
        return modes;
    }

    private double[] combine(List<double[]> vectors, double[] coordinates) {
        double[] sum = new double[size];
        for (int j = 0; j < coordinates.length; j++) {
            Vectors.addMultiple(coordinates[j], vectors.get(j), sum);
        }
        return sum;
    }
}
