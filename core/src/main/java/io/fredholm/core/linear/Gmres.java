package io.fredholm.core.linear;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * GMRES without restarts for x - K x = b. The Krylov space is built from K itself, which keeps its vectors accurate
 * when K is small. For a compact K the number of steps does not grow with the size.
 */
public final class Gmres {
    private static final double EPSILON = Math.ulp(1.0);

    /**
     * The outcome.
     *
     * @param solution the best x found
     * @param converged whether the residual met the tolerance, or fell to rounding in the product of the matrix and x
     */
    @SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed.
    public record Result(double[] solution, boolean converged) {}

    private final UnaryOperator<double[]> kernel;
    private final List<double[]> basis = new ArrayList<>();
    /** The columns of the triangular factor. */
    private final List<double[]> columns = new ArrayList<>();

    private final double[] cosines;
    private final double[] sines;
    private final double[] rotatedRightSide;
    private double matrixNorm = 1;

    private Gmres(UnaryOperator<double[]> kernel, int maxSteps) {
        this.kernel = kernel;
        cosines = new double[maxSteps];
        sines = new double[maxSteps];
        rotatedRightSide = new double[maxSteps + 1];
    }

    /** Solves until the residual is at most the tolerance times the length of b. */
    public static Result solve(UnaryOperator<double[]> kernel, double[] b, double tolerance, int maxSteps) {
        double unit = Vectors.max(b);
        if (unit < Double.MIN_NORMAL) {
            return new Result(b.clone(), true);
        }
        Result result = new Gmres(kernel, maxSteps).run(Vectors.scaled(1 / unit, b), tolerance);
        return new Result(Vectors.scaled(unit, result.solution), result.converged);
    }

    private Result run(double[] b, double tolerance) {
        double length = Vectors.length(b);
        basis.add(Vectors.scaled(1 / length, b));
        rotatedRightSide[0] = length;
        double[] coordinates;
        double residual;
        boolean converged;
        do {
            step();
            coordinates = backSubstitute();
            residual = Math.abs(rotatedRightSide[columns.size()]);
            converged =
                    residual <= Math.max(tolerance * length, EPSILON / 4 * matrixNorm * Vectors.length(coordinates));
        } while (!converged && columns.size() < cosines.length && Double.isFinite(residual));
        double[] solution = new double[b.length];
        for (int j = 0; j < coordinates.length; j++) {
            Vectors.addMultiple(coordinates[j], basis.get(j), solution);
        }
        return new Result(solution, converged);
    }

    private void step() {
        int k = columns.size();
        double[] next = kernel.apply(basis.get(k));
        double[] column = new double[k + 2];
        double before = Vectors.length(next);
        matrixNorm = Math.max(matrixNorm, before);
        orthogonalize(next, column);
        if (Vectors.length(next) < 1e-3 * before) {
            orthogonalize(next, column);
        }
        double rest = Vectors.length(next);
        basis.add(rest > Double.MIN_NORMAL ? Vectors.scaled(-1 / rest, next) : next);
        column[k] += 1;
        column[k + 1] = rest;
        for (int j = 0; j < k; j++) {
            double upper = cosines[j] * column[j] + sines[j] * column[j + 1];
            column[j + 1] = cosines[j] * column[j + 1] - sines[j] * column[j];
            column[j] = upper;
        }
        // A pivot that is exactly zero stands for one at the level of rounding, so a singular system gives a huge x.
        column[k] = column[k] == 0 ? EPSILON * EPSILON : column[k];
        double pivot = Math.hypot(column[k], rest);
        cosines[k] = column[k] / pivot;
        sines[k] = rest / pivot;
        column[k] = pivot;
        columns.add(column);
        rotatedRightSide[k + 1] = -sines[k] * rotatedRightSide[k];
        rotatedRightSide[k] *= cosines[k];
    }

    private void orthogonalize(double[] vector, double[] column) {
        for (int j = 0; j < basis.size(); j++) {
            double overlap = Vectors.dot(basis.get(j), vector);
            Vectors.addMultiple(-overlap, basis.get(j), vector);
            column[j] -= overlap;
        }
    }

    private double[] backSubstitute() {
        double[] coordinates = new double[columns.size()];
        System.arraycopy(rotatedRightSide, 0, coordinates, 0, coordinates.length);
        for (int j = coordinates.length - 1; j >= 0; j--) {
            double[] column = columns.get(j);
            coordinates[j] /= column[j];
            for (int i = 0; i < j; i++) {
                coordinates[i] -= column[i] * coordinates[j];
            }
        }
        return coordinates;
    }
}
