package io.fredholm.app.special;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringTokenizer;

/** A polynomial in powers of its argument. */
final class Polynomial {
    private final double[] coefficients;

    /** Takes the coefficients, the constant term first. */
    Polynomial(double[] coefficients) {
        this.coefficients = coefficients;
    }

    /** Reads a table that {@code src/main/python/special_function_fits.py} wrote. */
    static Polynomial[] readTable(String name) {
        try (InputStream in = Polynomial.class.getResourceAsStream(name + ".txt")) {
            String text = new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.ISO_8859_1);
            List<Polynomial> table = new ArrayList<>();
            for (StringTokenizer lines = new StringTokenizer(text, "\r\n"); lines.hasMoreTokens(); ) {
                String line = lines.nextToken();
                if (!line.startsWith("#")) {
                    table.add(parse(line));
                }
            }
            return table.toArray(new Polynomial[0]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Polynomial parse(String line) {
        StringTokenizer numbers = new StringTokenizer(line);
        double[] coefficients = new double[numbers.countTokens()];
        for (int k = 0; k < coefficients.length; k++) {
            coefficients[k] = Double.parseDouble(numbers.nextToken());
        }
        return new Polynomial(coefficients);
    }

    double at(double t) {
        double sum = 0;
        for (int k = coefficients.length - 1; k >= 0; k--) {
            sum = sum * t + coefficients[k];
        }
        return sum;
    }
}
