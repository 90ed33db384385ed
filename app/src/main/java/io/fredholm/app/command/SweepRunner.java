package io.fredholm.app.command;

import io.fredholm.app.output.Console;
import io.fredholm.app.output.Destination;
import io.fredholm.app.output.Progress;
import io.fredholm.core.FredholmException;
import jakarta.inject.Inject;
import java.util.List;
import java.util.function.Function;

/** Answers a request at each point of its sweep, or at its only point. */
final class SweepRunner {
    private final Console console;

    @Inject
    SweepRunner(Console console) {
        this.console = console;
    }

    /** Writes the answers in order, under these columns, and returns whether all of them can be trusted. */
    boolean run(Request request, List<String> columns, Function<Instance, Answer> solve, Destination destination) {
        int size = request.sweep().size();
        SweepReport report = new SweepReport(request, columns, destination, console);
        try (Progress progress = new Progress(console, size)) {
            if (size == 1) {
                report.add(0, solve.apply(request.at(0)));
            } else {
                InOrder.run(
                        size,
                        Math.min(size, request.threads()),
                        index -> attempt(request, index, solve, report),
                        step -> {
                            step.run();
                            progress.advance();
                        });
            }
        }
        return report.finish();
    }

    /** Solves at one point, and returns the step that reports it. */
    private static Runnable attempt(Request request, int index, Function<Instance, Answer> solve, SweepReport report) {
        try {
            Answer answer = solve.apply(request.at(index));
            return () -> report.add(index, answer);
        } catch (FredholmException failure) {
            return () -> report.addFailure(index, failure);
        }
    }
}
