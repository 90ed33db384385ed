package io.fredholm.benchmarks;

import io.fredholm.core.Equation;
import io.fredholm.core.Integral;
import io.fredholm.core.Kernel;
import io.fredholm.core.solver.Approximation;
import io.fredholm.core.solver.Solution;
import io.fredholm.core.solver.Solver;
import io.fredholm.kernels.log.LogKernel;
import io.fredholm.kernels.oscillatory.CosineKernel;
import io.fredholm.kernels.weaksingular.PowerKernel;
import java.util.Map;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The VP method at a fixed size on the paper's first example, or on that equation with another kernel. */
@State(Scope.Benchmark)
public class VpBenchmark {
    @Param("4096")
    int n;

    /** Both exponents of the nodes' weight. */
    @Param("0.75")
    double nodes;

    /** "power", "log", or the frequency of a cosine. */
    @Param("power")
    String kernel = "power";

    /** The number of threads; 0 for one on each core. */
    @Param("0")
    int threads;

    Solver solver = Solver.create();

    /** Sets up the solver, which keeps nothing from one solve to the next. */
    @Setup
    public void configure() {
        solver = solver.withMethod("vp", Map.of("theta", 0.1, "alpha", nodes, "beta", nodes))
                .withSpace(0.7, 0.7);
        solver = threads == 0 ? solver : solver.withThreads(threads);
    }

    /** What the baseline does: nodes, starting moments and the linear solve. */
    @Benchmark
    public Approximation bare() {
        return solver.approximate(equation(), n);
    }

    /** The same with an error estimate and the test for uniqueness, which the baseline does not have. */
    @Benchmark
    public Solution estimated() {
        return solver.solve(equation(), n);
    }

    private Equation equation() {
        Kernel values = switch (kernel) {
            case "power" -> new PowerKernel(-0.2);
            case "log" -> new LogKernel();
            default -> new CosineKernel(Double.parseDouble(kernel));
        };
        return Equation.on(-1, 1)
                .minus(Integral.of(values).withWeight(0.75, 0.75).times(1 / (2 * Math.PI)))
                .equalTo(y -> Math.exp(Math.cos(2 * y)) + Math.pow(Math.abs(y - 0.6), 2.5))
                .withBreaks(0.6);
    }
}
