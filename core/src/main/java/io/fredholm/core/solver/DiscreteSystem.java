package io.fredholm.core.solver;

import io.fredholm.core.InvalidInputException;
import io.fredholm.core.Points;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.compute.Workers;
import io.fredholm.core.data.Norm;
import io.fredholm.core.linear.DenseSystem;
import io.fredholm.core.linear.Gmres;
import io.fredholm.core.linear.Vectors;
import io.fredholm.core.operator.PreparedProblem;
import io.fredholm.core.spi.Discretization;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The system v - K P v = b of one discretization. It is solved in the unknowns u(y_i) v_i, by GMRES, and by dense
 * factors if that stalls or costs more than they do. It belongs to one solve.
 */
final class DiscreteSystem {
    private static final int MAX_STEPS = 600;
    private static final long MAX_ENTRIES_PER_SOLVE = 4_000_000_000L;
    /** Beyond this size, a matrix that is not stored takes too long to form. */
    private static final int MAX_FALLBACK_SIZE = 2000;
    /** Factorizing a stored matrix costs about one product with it for this many unknowns. */
    private static final int UNKNOWNS_PER_PRODUCT = 8;

    final PreparedProblem problem;
    final ChosenMethod method;
    final Discretization discretization;
    final Points nodes;
    final double[] weights;
    private final LinearOperator kernel;
    private @Nullable DenseSystem dense;
    private @Nullable BlindSpots blindSpots;
    private boolean stalled;

    DiscreteSystem(PreparedProblem problem, ChosenMethod method, Discretization discretization) {
        this.problem = problem;
        this.method = method;
        this.discretization = discretization;
        nodes = discretization.nodes();
        for (int i = 0; i < nodes.size(); i++) {
            if (!(nodes.minus(i, problem.interval().lower()) > 0
                    && nodes.minus(i, problem.interval().upper()) < 0)) {
                throw method.fault("put a node at " + nodes.get(i) + ", which is not inside the interval");
            }
        }
        weights = problem.norm().weights(nodes);
        Arrays.setAll(weights, i -> Math.max(weights[i], 1e-280));
        kernel = discretization.integralAtNodes();
    }

    int size() {
        return nodes.size();
    }

    /** Returns the distance of node i from the one before it. */
    double spacing(int i) {
        return nodes.offset(i) - nodes.minus(i - 1, nodes.anchor(i));
    }

    double norm(double[] values) {
        return Norm.max(weights, values);
    }

    /** Returns whether all nodes are well under half a wave of the kernels apart, so that no mode is out of sight. */
    boolean seesEveryWave() {
        double widest = 0;
        for (int i = 1; i < size(); i++) {
            widest = Math.max(widest, spacing(i));
        }
        return widest * problem.operator().oscillations()
                <= 0.8 * problem.interval().length();
    }

    /** Returns whether K makes about as much of a constant as of any function, as a kernel of one sign does. */
    boolean seemsOfOneSign() {
        return Vectors.max(applyWeighted(Vectors.over(weights, weights)))
                >= problem.operator().size() / 2;
    }

    BlindSpots blindSpots() {
        if (blindSpots == null) {
            blindSpots = new BlindSpots(this);
        }
        return blindSpots;
    }

    /** Returns whether a solve has ended without convergence. */
    boolean hasStalled() {
        return stalled;
    }

    /** Returns U K P U^-1 times the vector, where U holds the norm's weights. */
    double[] applyWeighted(double[] vector) {
        Workers.checkInterrupt();
        problem.countArithmetic((double) size() * size() / (method.isAdaptive() ? 1 : 4));
        double[] image = kernel.apply(Vectors.over(vector, weights));
        if (image.length != vector.length) {
            throw method.fault("gave " + image.length + " values for " + vector.length + " nodes");
        }
        if (!Double.isFinite(Vectors.dot(image, weights)) && Vectors.max(vector) < 1e100) {
            // Faulty data are the likelier cause, and the surveys name them.
            problem.requireFiniteOperator(nodes);
            throw method.fault("gave a value that is not a finite number");
        }
        return Vectors.times(image, weights);
    }

    /** Returns v, with a residual of at most the tolerance relative to b. */
    double[] solve(double[] b, double tolerance) {
        return solve(b, new double[0], tolerance);
    }

    /** Returns v, starting from a guess unless that is empty. */
    double[] solve(double[] b, double[] guess, double tolerance) {
        double[] weighted = Vectors.times(b, weights);
        if (dense == null) {
            double[] start = guess.length == 0 ? new double[b.length] : Vectors.times(guess, weights);
            double[] residual = guess.length == 0 ? weighted : residual(weighted, start);
            double gain = Vectors.max(weighted) / Vectors.max(residual);
            if (!(gain >= 1)) {
                start = new double[b.length];
                residual = weighted;
                gain = 1;
            }
            Gmres.Result result =
                    Gmres.solve(this::applyWeighted, residual, Math.min(tolerance * gain, 0.1), maxSteps());
            if (result.converged() || !canFactorize()) {
                stalled |= !result.converged();
                return Vectors.over(Vectors.sum(start, result.solution()), weights);
            }
        }
        return solveDensely(weighted);
    }

    /** From now on uses dense factors if the size allows. They keep each entry of a fast-growing solution accurate. */
    void preferDenseFactors() {
        if (dense == null && canFactorize()) {
            dense = factorize();
        }
    }

    private boolean canFactorize() {
        long affordable = (long) Math.sqrt(Runtime.getRuntime().maxMemory() / 64.0);
        return size()
                <= Math.min(affordable, kernel.storedRows().isPresent() ? DenseSystem.MAX_SIZE : MAX_FALLBACK_SIZE);
    }

    private DenseSystem factorize() {
        problem.countArithmetic(Math.pow(size(), 3) / UNKNOWNS_PER_PRODUCT);
        double[][] rows = kernel.storedRows()
                .map(this::weighted)
                .orElseGet(() -> DenseSystem.rowsOf(this::applyWeighted, size()));
        return new DenseSystem(rows, problem.workers());
    }

    private double[][] weighted(double[][] rows) {
        double[][] weighted = new double[size()][];
        Arrays.setAll(weighted, i -> Vectors.over(Vectors.scaled(weights[i], rows[i]), weights));
        return weighted;
    }

    private double[] solveDensely(double[] weighted) {
        DenseSystem factors = dense != null ? dense : factorize();
        dense = factors;
        double[] x = factors.solve(weighted);
        for (int step = 0; step < 2 && Vectors.max(x) < 1e300; step++) {
            Vectors.addMultiple(1, factors.solve(residual(weighted, x)), x);
        }
        return Vectors.over(x, weights);
    }

    private double[] residual(double[] b, double[] x) {
        double[] residual = Vectors.sum(b, applyWeighted(x));
        Vectors.addMultiple(-1, x, residual);
        return residual;
    }

    private int maxSteps() {
        if (kernel.storedRows().isPresent() && canFactorize()) {
            // Each level has several right sides, and the factors serve them all.
            return 40 + size() / (4 * UNKNOWNS_PER_PRODUCT);
        }
        if (stalled) {
            return 30;
        }
        long affordable = Runtime.getRuntime().maxMemory() / (32L * size());
        if (kernel.storedRows().isPresent()) {
            affordable = Math.min(affordable, MAX_ENTRIES_PER_SOLVE / size() / size());
        }
        return (int) Math.max(30, Math.min(Math.min(size() + 2, MAX_STEPS), affordable));
    }

    double conditionNumber() {
        if (size() > DenseSystem.MAX_SIZE) {
            throw new InvalidInputException("the exact condition number needs a dense matrix; the limit for that is "
                    + DenseSystem.MAX_SIZE + " unknowns, not " + size());
        }
        return factorize().conditionNumber();
    }
}
