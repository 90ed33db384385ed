package io.fredholm.app.options;

import io.fredholm.app.language.EquationReader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * The values of the parameters: one set of them, or a grid in which the last parameter changes fastest. A formula may
 * use the parameters before it, and follows them when they are swept.
 */
public final class Sweep {
    /** The most points in a grid. */
    public static final int MAX_POINTS = 100_000;

    private static final Pattern NAME = Pattern.compile("\\\\?\\p{L}[\\p{L}\\p{N}_]*");

    private final Map<String, Entry> formulas;
    private final Map<String, double[]> axes = new LinkedHashMap<>();
    private final Map<String, Double> constants = new LinkedHashMap<>();
    private int size = 1;

    /** Reads assignments NAME=VALUES. A later one replaces an earlier one of the same name from another place. */
    public Sweep(List<Entry> assignments) {
        formulas = byName(assignments);
        formulas.forEach(this::add);
    }

    private static Map<String, Entry> byName(List<Entry> assignments) {
        Map<String, Entry> formulas = new LinkedHashMap<>();
        for (Entry assignment : assignments) {
            int equals = assignment.text().indexOf('=');
            if (equals < 1) {
                throw assignment.error("a parameter is set as NAME=VALUE, as in d=0.5; found " + assignment.text());
            }
            String name =
                    assignment.with(assignment.text().substring(0, equals)).read(EquationReader::name);
            Entry values = assignment.with(assignment.text().substring(equals + 1));
            if (values.items().stream().anyMatch(item -> item.text().matches("[\\p{L}\\p{N}_ ]+=[^=]*"))) {
                throw assignment.error("set one parameter at a time, as in --set a=1 --set b=2");
            }
            Entry earlier = formulas.put(name, values);
            if (earlier != null && earlier.origin().equals(values.origin())) {
                throw assignment.error(name + " is set twice; to sweep it, give a list, as in " + name + "=1,2");
            }
        }
        return formulas;
    }

    private void add(String name, Entry formula) {
        boolean followsSweep = namesIn(formula.text()).stream()
                .anyMatch(used -> formulas.containsKey(used) && !constants.containsKey(used));
        if (followsSweep && !axes.isEmpty()) {
            return;
        }
        double[] values = new NumberReader(constants).list(formula.items(), MAX_POINTS);
        if (values.length == 1) {
            constants.put(name, values[0]);
        } else if ((long) size * values.length > MAX_POINTS) {
            throw formula.error("the sweep is past the limit: its grid may have at most " + MAX_POINTS + " points");
        } else {
            axes.put(name, values);
            size *= values.length;
        }
    }

    /** Returns the words of a text that could be the names of parameters. */
    public static List<String> namesIn(String text) {
        return NAME.matcher(text)
                .results()
                .map(MatchResult::group)
                .map(EquationReader::name)
                .toList();
    }

    /** Returns the formula or list of each parameter, in the order given. */
    public Map<String, Entry> formulas() {
        return new LinkedHashMap<>(formulas);
    }

    /** Returns the names of the parameters that have several values. */
    public List<String> swept() {
        return new ArrayList<>(axes.keySet());
    }

    /** Returns the values of a swept parameter. */
    public double[] values(String swept) {
        return axes.getOrDefault(swept, new double[0]).clone();
    }

    /** Returns the number of points. */
    public int size() {
        return size;
    }

    /** Returns the values of the swept parameters at a point. */
    public Map<String, Double> coordinates(int index) {
        Map<String, Double> coordinates = new LinkedHashMap<>();
        int stride = size;
        for (Map.Entry<String, double[]> axis : axes.entrySet()) {
            double[] values = axis.getValue();
            stride /= values.length;
            coordinates.put(axis.getKey(), values[index / stride % values.length]);
        }
        return coordinates;
    }

    /** Returns the values at a point that no formula has to be evaluated for, which could fail. */
    public Map<String, Double> knownAt(int index) {
        Map<String, Double> known = coordinates(index);
        known.putAll(constants);
        return known;
    }

    /** Returns the values of all the parameters at a point. */
    public Map<String, Double> point(int index) {
        Map<String, Double> known = knownAt(index);
        Map<String, Double> point = new LinkedHashMap<>();
        formulas.forEach((name, formula) -> {
            Double value = known.get(name);
            point.put(name, value != null ? value : new NumberReader(point).number(formula));
        });
        return point;
    }
}
