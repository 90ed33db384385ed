package io.fredholm.benchmarks;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.compute.Workers;
import io.fredholm.core.jacobi.GaussJacobi;
import io.fredholm.core.spi.MomentRequest;
import io.fredholm.core.spi.Plugins;
import io.fredholm.kernels.weaksingular.PowerKernel;
import java.util.SplittableRandom;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** On one core: an entry of the moment operator, and a fused multiply-add in a loop that does nothing else. */
@State(Scope.Thread)
public class PeakBenchmark {
    private static final int SIZE = 4096;
    private static final int LANES = 1024;

    private final double[] coefficients = new SplittableRandom(1).doubles(SIZE).toArray();
    private final double[] first = new double[LANES];
    private final double[] second = new double[LANES];
    private final LinearOperator moments = operator();

    /** The weight is not symmetric, so that every entry is computed and none mirrored. */
    private static LinearOperator operator() {
        JacobiWeight weight = new JacobiWeight(0.75, 0.5);
        PowerKernel kernel = new PowerKernel(-0.2);
        Interval interval = Interval.REFERENCE;
        MomentRequest request = new MomentRequest(
                kernel,
                weight,
                interval,
                weight,
                SIZE,
                GaussJacobi.of(weight, SIZE).nodes(interval),
                Workers.of(1));
        return moments(Plugins.load(), request);
    }

    static LinearOperator moments(Plugins plugins, MomentRequest request) {
        return plugins.providers().stream()
                .filter(provider -> provider.serves(request.kernel(), request.weight(), request.interval()))
                .findFirst()
                .orElseThrow()
                .moments(request);
    }

    /** Applies the square operator once. */
    @Benchmark
    @OperationsPerInvocation(SIZE * SIZE)
    public double[] entry() {
        return moments.apply(coefficients);
    }

    /** Runs 16 operations on each pair of entries, in the first-level cache. */
    @Benchmark
    @OperationsPerInvocation(16 * LANES)
    public double[] multiplyAdd() {
        double a = coefficients[0];
        double b = coefficients[1];
        for (int i = 0; i < first.length; i++) {
            double x = fourSteps(fourSteps(first[i], a, b), a, b);
            double y = fourSteps(fourSteps(second[i], b, a), b, a);
            first[i] = x;
            second[i] = y;
        }
        return first;
    }

    private static double fourSteps(double x, double a, double b) {
        return Math.fma(Math.fma(Math.fma(Math.fma(x, a, b), a, b), a, b), a, b);
    }
}
