package io.fredholm.app.command;

import io.fredholm.app.language.ParsedEquation;
import io.fredholm.app.language.Quantity;
import io.fredholm.app.options.NumberReader;
import io.fredholm.app.options.Option;
import io.fredholm.app.options.Options;
import io.fredholm.app.options.Sweep;
import io.fredholm.core.solver.Solver;
import java.util.List;
import java.util.Map;

/**
 * A problem whose parameters have yet to take their values.
 *
 * @param quantities those of --eval, by their formulas as typed
 * @param solver the solver with its defaults
 * @param warnings what the user has been told already
 */
record Request(
        Options options,
        ParsedEquation equation,
        Map<String, Quantity> quantities,
        Sweep sweep,
        Solver solver,
        List<String> warnings) {
    private static final int MAX_THREADS = 1024;

    /** Returns how many threads the work may use. */
    int threads() {
        return options.find(Option.THREADS)
                .map(count -> new NumberReader(Map.of()).count(count, MAX_THREADS))
                .orElse(Runtime.getRuntime().availableProcessors());
    }

    /** Returns the problem at a point of the sweep. The points share the threads. */
    Instance at(int index) {
        return new Instance(this, sweep.point(index), Math.max(1, threads() / sweep.size()));
    }

    /** Returns the unknown at an argument, as in f(0.25). */
    String unknownAt(String argument) {
        return equation.unknown() + "(" + argument + ")";
    }

    /** Returns the unknown at its variable, as in f(x). */
    String unknown() {
        return unknownAt(equation.variable());
    }
}
