package io.fredholm.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.List;

/** The measurements that run another program. Paths are relative to the top of the repository. */
final class Processes {
    private static final int RUNS = 15;

    private Processes() {}

    /** The best warm times of the NumPy baseline, in milliseconds. */
    record Baseline(double dense, double iterative) {}

    /** Runs the baseline at one size, for "jacobi" or "chebyshev" nodes. */
    static Baseline baseline(int n, String nodes) {
        List<Double> times = run("python3", "benchmarks/baseline.py", String.valueOf(n))
                .lines()
                .map(line -> line.split(" +", -1))
                .filter(words -> words[1].equals(nodes))
                .map(words -> Double.parseDouble(words[3]))
                .toList();
        return new Baseline(times.get(0), times.get(1));
    }

    /** Returns the median time of a whole process, after a first run that may build or fill caches. */
    static double milliseconds(String... command) {
        run(command);
        double[] times = new double[RUNS];
        for (int i = 0; i < RUNS; i++) {
            long start = System.nanoTime();
            run(command);
            times[i] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(times);
        return times[RUNS / 2];
    }

    /** Returns what the command prints. */
    static String run(String... command) {
        try {
            Process process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start();
            String output = new String(process.getInputStream().readAllBytes(), UTF_8);
            if (process.onExit().join().exitValue() != 0) {
                throw new IllegalStateException(String.join(" ", command) + " failed");
            }
            return output;
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
