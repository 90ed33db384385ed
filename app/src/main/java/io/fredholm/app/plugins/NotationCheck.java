package io.fredholm.app.plugins;

import io.fredholm.app.language.EquationReader;
import io.fredholm.core.InvalidInputException;
import io.fredholm.core.Kernel;
import io.fredholm.core.conformance.Conformance;
import io.fredholm.core.conformance.Finding;
import io.fredholm.core.conformance.Finding.Outcome;
import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.KernelFamily;
import io.fredholm.core.spi.Parameter;
import io.fredholm.core.spi.Plugins;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Compares a family's notations with its values. The conformance kit cannot, because it reads no formulas. */
public final class NotationCheck {
    /** Pairs x, y on both sides of the diagonal. */
    private static final double[][] POINTS = {{0.19, 0.67}, {0.83, 0.31}, {1.3, 3.1}, {-0.23, -0.71}};

    private NotationCheck() {}

    /** Returns the finding, or nothing if the family has no notation. */
    public static Optional<Finding> of(KernelFamily family) {
        try {
            return family.notations().isEmpty() ? Optional.empty() : Optional.of(compare(family));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            return Optional.of(finding(Outcome.FAILED, "threw " + failure));
        }
    }

    private static Finding compare(KernelFamily family) {
        // This refuses a notation that cannot be read, as a solve would.
        var unused = new EquationReader(Plugins.of(List.of(family)));
        int compared = 0;
        for (Arguments arguments : Conformance.samples(family)) {
            Kernel kernel = family.create(arguments);
            for (String notation : family.notations()) {
                for (double[] point : POINTS) {
                    double expected = valueOf(notation, family, arguments, point);
                    if (Double.isNaN(expected)) {
                        continue;
                    }
                    double value = kernel.value(point[0], point[1], point[0] - point[1]);
                    if (!(Math.abs(value - expected) <= 1e-11 * Math.abs(expected) + 1e-14)) {
                        return finding(
                                Outcome.FAILED,
                                arguments + " is " + value + " at x = " + point[0] + ", y = " + point[1] + ", where "
                                        + notation + " is " + expected);
                    }
                    compared++;
                }
            }
        }
        return finding(compared == 0 ? Outcome.UNTESTED : Outcome.PASSED, "values compared: " + compared);
    }

    /** Returns NaN where the notation is undefined, or stands for other values of the parameters that it omits. */
    private static double valueOf(String notation, KernelFamily family, Arguments arguments, double[] point) {
        Map<String, Double> values = new HashMap<>(Map.of("x", point[0], "y", point[1]));
        for (Parameter parameter : family.parameters()) {
            String name = parameter.name();
            if (notation.matches("(?s).*\\b" + Pattern.quote(name) + "\\b.*")) {
                arguments.find(name).ifPresent(value -> values.put(name, value));
            } else if (!arguments.find(name).equals(parameter.defaultValue())) {
                return Double.NaN;
            }
        }
        try {
            return EquationReader.number(notation, values);
        } catch (InvalidInputException undefined) {
            return Double.NaN;
        }
    }

    private static Finding finding(Outcome outcome, String detail) {
        return new Finding("notation", outcome, detail);
    }
}
