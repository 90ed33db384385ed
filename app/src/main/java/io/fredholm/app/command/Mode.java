package io.fredholm.app.command;

import io.fredholm.app.language.EigenProblem;
import io.fredholm.app.language.Quantity;
import io.fredholm.app.output.Cell;
import io.fredholm.app.output.Digits;
import io.fredholm.app.output.Json;
import io.fredholm.core.Points;
import io.fredholm.core.RealFunction;
import io.fredholm.core.solver.Eigenpair;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** An eigenvalue as the user wrote it, with its eigenfunction at the points and the quantities made from that. */
final class Mode {
    private final Eigenpair pair;
    private final EigenProblem.Eigenvalue value;
    private final double sign;
    private final double[] real;
    private final double[] imaginary;
    private final Map<String, Quantity.Value> quantities = new LinkedHashMap<>();

    Mode(Eigenpair pair, EigenProblem problem, double[] points, Map<String, Quantity> formulas) {
        this.pair = pair;
        EigenProblem.Eigenvalue written = problem.asWritten(pair.real(), pair.imaginary(), pair.errorEstimate());
        // The conjugate is an eigenpair too. Taking it keeps the positive imaginary part first.
        sign = Math.signum(written.imaginary()) * pair.imaginary() < 0 ? -1 : 1;
        value = new EigenProblem.Eigenvalue(written.real(), sign * written.imaginary(), written.errorEstimate());
        real = pair.realPart().values(Points.of(points));
        imaginary = imaginaryPart().values(Points.of(points));
        formulas.forEach((formula, quantity) -> quantities.put(
                formula, isComplex() ? new Quantity.Value(Double.NaN, Double.NaN) : quantity.of(pair, problem)));
    }

    boolean isComplex() {
        return pair.imaginary() != 0;
    }

    EigenProblem.Eigenvalue value() {
        return value;
    }

    Map<String, Quantity.Value> quantities() {
        return quantities;
    }

    RealFunction realPart() {
        return pair.realPart();
    }

    RealFunction imaginaryPart() {
        return new RealFunction() {
            @Override
            public double value(double x) {
                return sign * pair.imaginaryPart().value(x);
            }

            @Override
            public double[] values(Points points) {
                return Arrays.stream(pair.imaginaryPart().values(points))
                        .map(y -> sign * y)
                        .toArray();
            }
        };
    }

    /** Returns the eigenvalue, to the digits that its estimate supports. */
    String valueText() {
        return complexText(value.real(), value.imaginary(), value.errorEstimate());
    }

    /** Returns the eigenfunction at a point, to the digits that its estimate supports. */
    String functionText(int point) {
        return complexText(real[point], imaginary[point], pair.functionErrorEstimate());
    }

    private String complexText(double re, double im, double error) {
        String text = new Cell.Measured(re, error).shown();
        return isComplex() ? text + (im < 0 ? " - " : " + ") + Digits.supported(Math.abs(im), error) + "i" : text;
    }

    /** Returns the real and imaginary parts of the eigenvalue, its estimate, and the quantities. */
    List<Cell> cells() {
        List<Cell> cells = new ArrayList<>(complexCells(value.real(), value.imaginary(), value.errorEstimate()));
        cells.add(new Cell.Rounded(value.errorEstimate(), 2));
        quantities
                .values()
                .forEach(quantity -> cells.add(new Cell.Measured(quantity.value(), quantity.errorEstimate())));
        return cells;
    }

    /** Returns the real and imaginary parts of the eigenfunction at a point. */
    List<Cell> cellsAt(int point) {
        return complexCells(real[point], imaginary[point], pair.functionErrorEstimate());
    }

    private List<Cell> complexCells(double re, double im, double error) {
        return List.of(new Cell.Measured(re, error), new Cell.Measured(im, isComplex() ? error : 0));
    }

    Json json() {
        Json json = new Json()
                .put("re", value.real())
                .put("im", value.imaginary())
                .put("errorEstimate", value.errorEstimate());
        if (real.length > 0) {
            json.put("values", real)
                    .put("imaginaryValues", imaginary)
                    .put("valuesErrorEstimate", pair.functionErrorEstimate());
        }
        if (!quantities.isEmpty()) {
            json.put("eval", Facts.each(quantities, Quantity.Value::value))
                    .put("evalErrorEstimates", Facts.each(quantities, Quantity.Value::errorEstimate));
        }
        return json;
    }
}
