package io.fredholm.app.command;

import io.fredholm.app.language.BoundEquation;
import io.fredholm.app.language.CallSpec;
import io.fredholm.app.language.EquationReader;
import io.fredholm.app.options.Entry;
import io.fredholm.app.options.NumberReader;
import io.fredholm.app.options.Option;
import io.fredholm.app.options.Options;
import io.fredholm.app.output.Digits;
import io.fredholm.core.Equation;
import io.fredholm.core.Interval;
import io.fredholm.core.InvalidDataException;
import io.fredholm.core.solver.Solver;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A problem with values for its parameters. It turns the text of the options into what the solver takes. */
final class Instance {
    static final int MAX_POINTS = 1_000_000;
    static final int MAX_BREAKS = 400;

    /** A bound on any size, far above what a method accepts, so that the method states its own limit. */
    static final int MAX_SIZE = 1 << 24;

    private final Request request;
    private final Options options;
    private final NumberReader numbers;
    private final int threads;

    Instance(Request request, Map<String, Double> parameters, int threads) {
        this.request = request;
        this.options = request.options();
        this.numbers = new NumberReader(parameters);
        this.threads = threads;
    }

    Request request() {
        return request;
    }

    NumberReader numbers() {
        return numbers;
    }

    Map<String, Double> parameters() {
        return numbers.parameters();
    }

    /** Returns the equation with these values. */
    BoundEquation bind() {
        return request.equation().bind(parameters(), interval());
    }

    /** Returns the range of the free variable, if an option gives it. */
    @Nullable
    Interval interval() {
        return options.find(Option.INTERVAL)
                .map(entry -> {
                    double[] ends = numbers.pair(entry);
                    return entry.read(text -> new Interval(ends[0], ends[1]));
                })
                .orElse(null);
    }

    /** Runs work on the equation and its breaks. A fault in the data is reported at its place in the formula. */
    <T> T withEquation(BoundEquation bound, Function<Equation, T> work) {
        Equation equation = bound.equation().withBreaks(numbers.list(options.items(Option.BREAKS), MAX_BREAKS));
        try {
            return work.apply(equation);
        } catch (InvalidDataException fault) {
            throw bound.locate(fault);
        }
    }

    double tolerance() {
        return options.find(Option.TOL).map(numbers::number).orElse(Solver.DEFAULT_TOLERANCE);
    }

    /** Returns the solver for the one method that the options name. */
    Solver solver() {
        return iterated(solver(single(Option.METHOD)));
    }

    /** Returns the solver for a method, or for the automatic choice, with the tolerance and the space. */
    Solver solver(Optional<Entry> method) {
        Solver solver = request.solver().withThreads(threads).withTolerance(tolerance());
        if (options.has(Option.SPACE)) {
            double[] exponents = numbers.pair(options.find(Option.SPACE).orElseThrow());
            solver = solver.withSpace(exponents[0], exponents[1]);
        }
        Solver automatic = solver;
        return method.map(entry -> entry.read(text -> {
                    CallSpec call = EquationReader.call(text, parameters());
                    return automatic.withMethod(call.name(), call.arguments());
                }))
                .orElse(automatic);
    }

    /** Returns the solver that reports the iterated solution if the options ask for it. */
    Solver iterated(Solver solver) {
        return options.isOn(Option.ITERATE) ? solver.iterated() : solver;
    }

    /** Returns the fixed size, if there is one. */
    Optional<Integer> size() {
        return single(Option.N).map(entry -> numbers.count(entry, MAX_SIZE));
    }

    private Optional<Entry> single(Option option) {
        List<Entry> items = options.items(option);
        if (items.size() > 1) {
            throw items.get(1)
                    .error("this command takes one value of " + option.key() + "; to compare several, use study");
        }
        return items.stream().findFirst();
    }

    /** Returns the points of --at, or else this many equally spaced ones. */
    double[] points(Interval interval, int otherwise) {
        List<Entry> items = options.items(Option.AT);
        if (items.isEmpty()) {
            return otherwise == 0
                    ? new double[0]
                    : NumberReader.equallySpaced(interval.lower(), interval.upper(), otherwise);
        }
        double[] points = numbers.list(items, MAX_POINTS);
        for (int i = 0; i < points.length; i++) {
            double inside = Math.max(interval.lower(), Math.min(interval.upper(), points[i]));
            // An end may have been computed in another way, and differ by rounding.
            if (Math.abs(points[i] - inside) > 2 * Math.ulp(inside)) {
                throw items.get(0)
                        .error("the point " + Digits.all(points[i]) + " lies outside the interval ["
                                + Digits.all(interval.lower()) + ", " + Digits.all(interval.upper()) + "]");
            }
            points[i] = inside;
        }
        return points;
    }
}
