package io.fredholm.core.conformance;

import io.fredholm.core.spi.Parameter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Values of parameters at which to try a plugin. */
final class Samples {
    /** Generic values, and the whole and half ones at which formulas tend to have special cases. */
    private static final double[] USUAL = {0.7, 2, -0.5, 0, 1, -0.9, 2.5, 25, -3};

    private static final int MAX_GRID = 100;

    private Samples() {}

    /** Returns a value for each required parameter. */
    static Map<String, Double> required(List<Parameter> parameters) {
        Map<String, Double> values = new HashMap<>();
        parameters.stream().filter(Parameter::isRequired).forEach(p -> values.put(p.name(), values(p)[0]));
        return values;
    }

    /** Returns the defaults, and then every combination of values or, if they are many, one change at a time. */
    static List<Map<String, Double>> grid(List<Parameter> parameters) {
        Map<String, Double> base = required(parameters);
        double combinations = 1;
        for (Parameter parameter : parameters) {
            combinations *= values(parameter).length;
        }
        List<Map<String, Double>> grid = new ArrayList<>(List.of(base));
        for (Parameter parameter : parameters) {
            for (Map<String, Double> point : combinations <= MAX_GRID ? List.copyOf(grid) : List.of(base)) {
                for (double value : values(parameter)) {
                    Map<String, Double> changed = new HashMap<>(point);
                    changed.put(parameter.name(), value);
                    grid.add(changed);
                }
            }
        }
        return grid.stream().distinct().toList();
    }

    private static double[] values(Parameter parameter) {
        double[] values = DoubleStream.concat(parameter.defaultValue().stream(), DoubleStream.of(USUAL))
                .filter(parameter::accepts)
                .toArray();
        if (values.length > 0) {
            return values;
        }
        // Numbers of three digits, the moderate ones first.
        values = IntStream.range(0, 60)
                .mapToDouble(i -> i % 2 == 0 ? i / 2 : -(i + 1) / 2)
                .flatMap(power -> IntStream.range(100, 1000).mapToDouble(i -> i * Math.pow(10, power) / 100))
                .flatMap(value -> DoubleStream.of(value, -value))
                .filter(parameter::accepts)
                .limit(2)
                .toArray();
        if (values.length == 0) {
            throw new Violation("no value was found for %s, which must be %s", parameter.name(), parameter.range());
        }
        return values;
    }
}
