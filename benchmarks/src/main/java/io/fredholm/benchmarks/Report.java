package io.fredholm.benchmarks;

import io.fredholm.benchmarks.Processes.Baseline;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;

/** Runs the benchmarks and the baseline one after the other, and prints their times and ratios. */
public final class Report {
    private static final List<String> SECTIONS =
            List.of("paper", "kernels", "growth", "threads", "auto", "start", "peak");

    private Report() {}

    /** Runs the sections that the arguments name, or else all. */
    public static void main(String[] arguments) {
        line("Java " + Runtime.version(), Runtime.getRuntime().availableProcessors() + " cores");
        for (String section : arguments.length == 0 ? SECTIONS : List.of(arguments)) {
            switch (section) {
                case "paper" -> paper();
                case "kernels" -> kernels();
                case "growth" -> growth();
                case "threads" -> threads();
                case "auto" -> auto();
                case "start" -> start();
                case "peak" -> peak();
                default -> throw new IllegalArgumentException("there is no section " + section + " among " + SECTIONS);
            }
        }
    }

    private static Trial vp() {
        return new Trial(VpBenchmark.class, "bare");
    }

    private static void paper() {
        heading("VP on example 1", "ms", "dense ms", "iter. ms", "vs dense", "vs iter.", "with est.");
        for (int n : new int[] {64, 1024, 4096}) {
            for (String nodes : List.of("jacobi", "chebyshev")) {
                double exponent = nodes.equals("jacobi") ? 0.75 : -0.5;
                double time = vp().with("n", n).with("nodes", exponent).milliseconds();
                double estimated = new Trial(VpBenchmark.class, "estimated")
                        .with("n", n)
                        .with("nodes", exponent)
                        .milliseconds();
                Baseline numpy = Processes.baseline(n, nodes);
                line(
                        "n = " + n + ", " + nodes + " nodes",
                        time,
                        numpy.dense(),
                        numpy.iterative(),
                        numpy.dense() / time,
                        numpy.iterative() / time,
                        estimated);
            }
        }
    }

    private static void kernels() {
        heading("Kernels, n = 4096", "ms", "against ms", "ratio");
        ratio("logarithm against power", vp().with("kernel", "log").milliseconds(), vp().milliseconds());
        ratio(
                "omega = 1e6 against 100",
                vp().with("kernel", 1e6).milliseconds(),
                vp().with("kernel", 100).milliseconds());
    }

    private static void growth() {
        heading("Growth", "n = 40960", "n = 4096", "ratio");
        for (double nodes : new double[] {0.75, -0.5}) {
            ratio(
                    "ms, alpha = beta = " + nodes,
                    vp().with("nodes", nodes).with("n", 40960).milliseconds(),
                    vp().with("nodes", nodes).milliseconds());
            ratio("MB held", LiveMemory.megabytes(40960, nodes), LiveMemory.megabytes(4096, nodes));
        }
    }

    private static void threads() {
        heading("Threads, n = 4096", "one, ms", "two, ms", "ratio");
        for (double nodes : new double[] {0.75, -0.5}) {
            ratio(
                    "alpha = beta = " + nodes,
                    vp().with("nodes", nodes).with("threads", 1).milliseconds(),
                    vp().with("nodes", nodes).with("threads", 2).milliseconds());
        }
        Trial loop = new Trial(PeakBenchmark.class, "multiplyAdd");
        ratio(
                "the machine: ps for each FMA",
                1e9 * loop.milliseconds(),
                1e9 * loop.onThreads(2).milliseconds() / 2);
    }

    private static void auto() {
        heading("auto to 1e-10, with parsing", "ms", "dense ms", "ratio");
        List<Double> times = new ArrayList<>();
        for (ReferenceCase problem : ReferenceCase.all()) {
            double time = new Trial(AutoBenchmark.class, "solve")
                    .with("name", problem.name())
                    .milliseconds();
            times.add(time);
            line(problem.name(), time);
        }
        Collections.sort(times);
        ratio(
                "median against n = 256",
                times.get(times.size() / 2),
                Processes.baseline(256, "jacobi").dense());
        ratio(
                "slowest against n = 1024",
                times.get(times.size() - 1),
                Processes.baseline(1024, "jacobi").dense());
    }

    private static void start() {
        heading("The whole process", "ms", "Python ms", "ratio");
        // A version manager's shim would add its own start to Python's.
        String python = Processes.run("python3", "-c", "import sys; print(sys.executable)")
                .strip();
        ratio(
                "Love's equation against imports",
                Processes.milliseconds(
                        "./fredholm", "solve", ReferenceCase.named("love").equation()),
                Processes.milliseconds(python, "-c", "import scipy.linalg, scipy.special"));
    }

    private static void peak() {
        heading("One core", "entry, ps", "FMA, ps", "ratio");
        ratio(
                "moment operator against peak",
                1e9 * new Trial(PeakBenchmark.class, "entry").milliseconds(),
                1e9 * new Trial(PeakBenchmark.class, "multiplyAdd").milliseconds());
    }

    private static void ratio(String label, double value, double other) {
        line(label, value, other, value / other);
    }

    private static void heading(String label, Object... columns) {
        System.out.println();
        line(label, columns);
    }

    private static void line(String label, Object... cells) {
        StringBuilder text = new StringBuilder(String.format(Locale.ROOT, "%-34s", label));
        for (Object cell : cells) {
            text.append(
                    cell instanceof Double number
                            ? String.format(Locale.ROOT, "%12.3f", number)
                            : String.format(Locale.ROOT, "%12s", cell));
        }
        System.out.println(text);
    }
}
