package io.fredholm.app.library;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.fredholm.core.Equation;
import io.fredholm.core.Integral;
import io.fredholm.core.Kernel;
import io.fredholm.core.solver.Solution;
import io.fredholm.core.solver.Solver;
import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.KernelFamily;
import io.fredholm.core.spi.Plugins;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The library as an embedding program uses it. It is tested here because this module has every plugin. */
class ConcurrencyTest {
    private static final int THREADS = 4;
    private static final Solver SOLVER = Solver.create().withTolerance(1e-6);

    /** One integral has a provider, and the other needs quadrature. */
    private static Equation equation() {
        KernelFamily power = Plugins.load().family("power");
        Kernel served = power.create(Arguments.of("power", power.parameters(), Map.of("mu", 0.5)));
        return Equation.on(0, 2)
                .minus(Integral.of(served).withWeight(1.5, 1.5).times(0.1))
                .plus(Integral.of((x, y, difference) -> Math.exp(-Math.abs(difference))))
                .equalTo(Math::cos);
    }

    private static List<Double> results(Solution solution) {
        return List.of(
                solution.value(0),
                solution.value(0.7),
                solution.integral().value(),
                solution.errorEstimate(),
                solution.conditionNumber());
    }

    private static <T> void assertSameOnEveryThread(T expected, Supplier<T> work) throws Exception {
        CyclicBarrier start = new CyclicBarrier(THREADS);
        Callable<T> task = () -> {
            start.await();
            return work.get();
        };
        ExecutorService pool = Executors.newFixedThreadPool(THREADS);
        try {
            for (Future<T> result : pool.invokeAll(Collections.nCopies(THREADS, task))) {
                assertThat(result.get()).isEqualTo(expected);
            }
        } finally {
            pool.shutdownNow();
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"vp", "lagrange", "panel"})
    void sharedSolverAndSharedSolutionGiveTheBitsOfOneThread(String method) throws Exception {
        Equation equation = equation();
        Solver solver = SOLVER.withMethod(method).iterated().withThreads(3);
        List<Double> expected = results(solver.withThreads(1).solve(equation));
        assertSameOnEveryThread(expected, () -> results(solver.solve(equation)));
        Solution untouched = solver.solve(equation);
        assertSameOnEveryThread(expected, () -> results(untouched));
    }

    @ParameterizedTest
    @ValueSource(strings = {"vp", "lagrange", "panel"})
    void interruptEndsALongSolveEarly(String method) {
        // With helpers, the count of values would depend on the scheduler.
        Solver solver = SOLVER.withMethod(method).withThreads(1);
        assertEndsEarly(equation -> solver.solve(equation, 1024));
        assertEndsEarly(equation -> solver.eigenvalues(equation, 3, 1024));
    }

    /** The kernel interrupts the solve in its midst, and counts the values that are still asked for. */
    private static void assertEndsEarly(Consumer<Equation> solve) {
        int interruptAt = 200_000;
        Thread caller = Thread.currentThread();
        AtomicLong calls = new AtomicLong();
        Equation equation = Equation.on(0, 1)
                .plus(Integral.of((x, y, difference) -> {
                    if (calls.incrementAndGet() == interruptAt) {
                        caller.interrupt();
                    }
                    return 1 / Math.sqrt(Math.abs(difference));
                }))
                .equalTo(y -> 1);
        boolean flagStaysSet;
        try {
            assertThatThrownBy(() -> solve.accept(equation)).isInstanceOf(CancellationException.class);
        } finally {
            flagStaysSet = Thread.interrupted();
        }
        assertThat(flagStaysSet).isTrue();
        assertThat(calls.get()).isLessThan(2L * interruptAt);
    }
}
