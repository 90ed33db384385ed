package io.fredholm.benchmarks;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * One JMH run of one benchmark, in a new JVM with a heap of 256 MB: 10 s to warm up, and then the best of ten means over
 * 0.3 s. The baseline reports its best run too.
 */
final class Trial {
    private final ChainedOptionsBuilder options;

    Trial(Class<?> benchmark, String method) {
        options = new OptionsBuilder()
                .include(benchmark.getName() + "." + method + "$")
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.MILLISECONDS)
                .forks(1)
                .jvmArgs("-Xms256m", "-Xmx256m", "-XX:+UseSerialGC")
                .warmupIterations(10)
                .warmupTime(TimeValue.seconds(1))
                .measurementIterations(10)
                .measurementTime(TimeValue.milliseconds(300))
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    Trial with(String parameter, Object value) {
        options.param(parameter, value.toString());
        return this;
    }

    /** Runs the benchmark on this many threads at once, each with a state of its own. */
    Trial onThreads(int threads) {
        options.threads(threads);
        return this;
    }

    double milliseconds() {
        try {
            return new Runner(options.build())
                    .runSingle()
                    .getPrimaryResult()
                    .getStatistics()
                    .getMin();
        } catch (RunnerException failure) {
            throw new IllegalStateException(failure);
        }
    }
}
