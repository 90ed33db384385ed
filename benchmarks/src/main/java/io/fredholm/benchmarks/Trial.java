package io.fredholm.benchmarks;

import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** One JMH run of one benchmark, in a new JVM with a heap of 256 MB: 4 s to warm up, and the mean of the next 2 s. */
final class Trial {
    private final ChainedOptionsBuilder options;

    /** What one operation takes; the bytes are all that it allocates, which bounds what it holds at one time. */
    record Cost(double milliseconds, double bytes) {}

    Trial(Class<?> benchmark, String method) {
        options = new OptionsBuilder()
                .include(benchmark.getName() + "." + method + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .jvmArgs("-Xms256m", "-Xmx256m", "-XX:+UseSerialGC")
                .warmupIterations(4)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(4)
                .measurementTime(TimeValue.milliseconds(500))
                .addProfiler(GCProfiler.class)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    Trial with(String parameter, Object value) {
        options.param(parameter, value.toString());
        return this;
    }

    Cost cost() {
        try {
            RunResult result = new Runner(options.build()).runSingle();
            double bytes = Objects.requireNonNull(result.getSecondaryResults().get("gc.alloc.rate.norm"))
                    .getScore();
            return new Cost(result.getPrimaryResult().getScore(), bytes);
        } catch (RunnerException failure) {
            throw new IllegalStateException(failure);
        }
    }

    double milliseconds() {
        return cost().milliseconds;
    }
}
