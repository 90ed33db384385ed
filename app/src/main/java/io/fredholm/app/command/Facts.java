package io.fredholm.app.command;

import io.fredholm.app.language.Quantity;
import io.fredholm.app.output.Digits;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.solver.Approximation;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.ToDoubleFunction;

/** The phrases that the reports of several commands share. */
final class Facts {
    private Facts() {}

    /** Returns a line with a label in the margin. */
    static String line(String label, String text) {
        return label + " ".repeat(Math.max(1, 12 - label.length())) + text + "\n";
    }

    /** Returns the lines that give the equation as understood, and the values of the parameters. */
    static String equation(Iterable<String> understanding, Map<String, Double> parameters) {
        StringBuilder text = new StringBuilder();
        understanding.forEach(part -> text.append(line(text.isEmpty() ? "Equation" : "", part)));
        return text + (parameters.isEmpty() ? "" : line("Parameters", assignments(parameters, 15)));
    }

    /** Returns text such as {@code a = 1, b = 0.5}. */
    static String assignments(Map<String, Double> values, int digits) {
        StringJoiner text = new StringJoiner(", ");
        values.forEach((name, value) -> text.add(name + " = " + Digits.rounded(value, digits)));
        return text.toString();
    }

    /** Returns the method, whether it is iterated, and the size. */
    static String method(Approximation result) {
        return result.method() + (result.isIterated() ? ", iterated" : "") + ", n = " + result.size();
    }

    /** Returns the norm that errors are measured in. */
    static String norm(JacobiWeight space) {
        return space.equals(JacobiWeight.ONE)
                ? "the maximum norm"
                : "the maximum norm with --space " + Digits.rounded(space.alpha(), 6) + ","
                        + Digits.rounded(space.beta(), 6);
    }

    /** Returns whether the tolerance was reached, in words. */
    static String verdict(Instance instance, boolean converged) {
        String tolerance = "the tolerance " + Digits.rounded(instance.tolerance(), 3);
        if (instance.size().isPresent()) {
            return "the size was fixed";
        }
        return converged ? "within " + tolerance : "NOT CONVERGED to " + tolerance;
    }

    /** Returns the complaint about a result that is printed although it misses the tolerance. */
    static String missedTolerance(Instance instance) {
        return "the tolerance " + Digits.rounded(instance.tolerance(), 3)
                + " was not reached; the result is the best that was found";
    }

    /** Returns one part of each quantity, such as its value or its estimate. */
    static Map<String, Double> each(Map<String, Quantity.Value> quantities, ToDoubleFunction<Quantity.Value> part) {
        Map<String, Double> parts = new LinkedHashMap<>();
        quantities.forEach((formula, quantity) -> parts.put(formula, part.applyAsDouble(quantity)));
        return parts;
    }
}
