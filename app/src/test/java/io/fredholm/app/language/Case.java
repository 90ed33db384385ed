package io.fredholm.app.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fredholm.core.InvalidDataException;
import io.fredholm.core.solver.Solution;
import io.fredholm.core.solver.Solver;
import io.fredholm.core.spi.Plugins;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A line of a table: {@code typed --set name=value ==> expected ;; warning}. A line without an arrow expects what the
 * line before does, and an expectation {@code refused: words} asks for a refusal with those words. The parameters a =
 * 3/4 and lambda = 1/2 are always set.
 */
record Case(String typed, Map<String, Double> parameters, String expected, String warning) {
    static final EquationReader READER = new EquationReader(Plugins.load());
    static final Solver SOLVER = Solver.create().withThreads(1);

    static List<Case> table(String name) {
        List<Case> cases = new ArrayList<>();
        String[] outcome = {};
        for (String line : lines(name)) {
            String[] columns = line.split(" +==> +", 2);
            outcome = columns.length == 2 ? columns[1].split(" +;; +", 2) : outcome;
            String[] words = columns[0].split(" --set ", -1);
            Map<String, Double> parameters = new HashMap<>(Map.of("a", 0.75, "lambda", 0.5));
            for (int i = 1; i < words.length; i++) {
                String[] setting = words[i].split("=", 2);
                parameters.put(setting[0], Double.valueOf(setting[1]));
            }
            cases.add(new Case(
                    words[0].replace('⏎', '\n'), parameters, outcome[0], outcome.length == 2 ? outcome[1] : ""));
        }
        return cases;
    }

    private static List<String> lines(String name) {
        try (InputStream stream = Case.class.getResourceAsStream(name)) {
            return new String(stream.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static Solution solve(BoundEquation bound) {
        try {
            return SOLVER.solve(bound.equation());
        } catch (InvalidDataException fault) {
            throw bound.locate(fault);
        }
    }

    BoundEquation bind(String equation) {
        return READER.read(equation, parameters.keySet()).bind(parameters, null);
    }

    boolean isRefused() {
        return expected.startsWith("refused: ");
    }

    String reason() {
        return expected.substring("refused: ".length());
    }

    @Override
    public String toString() {
        return typed;
    }
}
