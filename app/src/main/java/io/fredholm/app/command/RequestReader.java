package io.fredholm.app.command;

import io.fredholm.app.language.EquationReader;
import io.fredholm.app.language.ParsedEquation;
import io.fredholm.app.language.Quantity;
import io.fredholm.app.options.Entry;
import io.fredholm.app.options.Option;
import io.fredholm.app.options.Options;
import io.fredholm.app.options.Sweep;
import io.fredholm.app.output.Console;
import io.fredholm.core.solver.Solver;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Parses what all the points of a sweep share, and warns of parameters that nothing uses. */
final class RequestReader {
    private static final List<Option> WITH_FORMULAS = List.of(
            Option.AT,
            Option.INTERVAL,
            Option.COUNT,
            Option.TOL,
            Option.METHOD,
            Option.N,
            Option.SPACE,
            Option.BREAKS,
            Option.EXACT,
            Option.REFERENCE,
            Option.REFERENCE_N);

    private final EquationReader reader;
    private final Solver solver;
    private final Console console;

    @Inject
    RequestReader(EquationReader reader, Solver solver, Console console) {
        this.reader = reader;
        this.solver = solver;
        this.console = console;
    }

    Request read(Options options) {
        Sweep sweep = new Sweep(options.all(Option.SET));
        ParsedEquation equation = options.find(Option.EQUATION)
                .orElseThrow()
                .read(text -> reader.read(text, sweep.formulas().keySet()));
        Map<String, Quantity> quantities = new LinkedHashMap<>();
        for (Entry formula : options.all(Option.EVAL)) {
            quantities.put(formula.typed(), formula.read(equation::quantity));
        }
        Set<String> used = namesInOptions(options, sweep);
        used.addAll(equation.parameters());
        quantities.values().forEach(quantity -> used.addAll(quantity.parameters()));
        List<String> warnings = new ArrayList<>();
        sweep.formulas().forEach((name, formula) -> {
            if (!used.contains(name)) {
                warnings.add(formula.origin() + ": nothing uses the parameter " + name
                        + "; is it misspelt? The equation has "
                        + (equation.parameters().isEmpty()
                                ? "no parameter"
                                : String.join(", ", equation.parameters())));
            }
        });
        warnings.forEach(console::warn);
        return new Request(options, equation, quantities, sweep, solver, warnings);
    }

    private static Set<String> namesInOptions(Options options, Sweep sweep) {
        List<Entry> formulas = new ArrayList<>(sweep.formulas().values());
        WITH_FORMULAS.forEach(option -> formulas.addAll(options.all(option)));
        Set<String> names = new HashSet<>();
        // In name(key=value), the key belongs to the method.
        formulas.forEach(formula -> names.addAll(Sweep.namesIn(formula.text().replaceAll("\\b\\w++\\s*+=(?!=)", ""))));
        return names;
    }
}
