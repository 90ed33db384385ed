package io.fredholm.benchmarks;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Kernel;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.solver.Solver;
import io.fredholm.core.spi.MomentProvider;
import io.fredholm.core.spi.MomentRequest;
import io.fredholm.core.spi.Plugins;
import java.lang.management.ManagementFactory;
import java.util.List;

/** A provider that stands in for another, and collects the garbage at each step of a solve to see what is held. */
final class LiveMemory implements MomentProvider {
    private final Plugins plugins = Plugins.load();
    private long peak;

    private LiveMemory() {}

    /** Returns the most megabytes that VP holds on the first example, beyond what was held before. */
    static double megabytes(int n, double nodes) {
        LiveMemory probe = new LiveMemory();
        VpBenchmark benchmark = new VpBenchmark();
        benchmark.n = n;
        benchmark.nodes = nodes;
        benchmark.solver = Solver.create(Plugins.of(List.of(probe, probe.plugins.method("vp"))));
        benchmark.configure();
        // The first solve loads classes.
        benchmark.bare();
        long before = held();
        probe.peak = before;
        benchmark.bare();
        return (probe.peak - before) / 1e6;
    }

    private static long held() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getCollectionUsage() != null)
                .mapToLong(pool -> pool.getCollectionUsage().getUsed())
                .sum();
    }

    @Override
    public String name() {
        return "probe";
    }

    @Override
    public String description() {
        return "measures memory";
    }

    @Override
    public boolean serves(Kernel kernel, JacobiWeight weight, Interval interval) {
        return true;
    }

    @Override
    public LinearOperator moments(MomentRequest request) {
        LinearOperator moments = PeakBenchmark.moments(plugins, request);
        return coefficients -> {
            peak = Math.max(peak, held());
            return moments.apply(coefficients);
        };
    }
}
