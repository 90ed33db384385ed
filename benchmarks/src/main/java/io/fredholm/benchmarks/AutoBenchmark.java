package io.fredholm.benchmarks;

import io.fredholm.app.language.EquationReader;
import io.fredholm.core.solver.Solution;
import io.fredholm.core.solver.Solver;
import io.fredholm.core.spi.Plugins;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** From the text of a reference equation to its solution, with the automatic choice and the default tolerance. */
@State(Scope.Benchmark)
public class AutoBenchmark {
    @Param("love")
    String name = "love";

    private final Plugins plugins = Plugins.load();
    private final EquationReader reader = new EquationReader(plugins);
    private final Solver solver = Solver.create(plugins);
    private ReferenceCase problem = ReferenceCase.named(name);

    /** Finds the text. */
    @Setup
    public void find() {
        problem = ReferenceCase.named(name);
    }

    /** Parses and solves; a solve that misses the tolerance has no time. */
    @Benchmark
    public Solution solve() {
        Solution solution = solver.solve(
                reader.read(problem.equation(), problem.parameters().keySet())
                        .bind(problem.parameters(), problem.interval())
                        .equation());
        if (!solution.converged()) {
            throw new IllegalStateException(name + ": " + solution.warnings());
        }
        return solution;
    }
}
