package io.fredholm.app.options;

import io.fredholm.app.language.EquationReader;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * Reads numbers, lists and ranges. Wherever a number is wanted a formula will do.
 *
 * @param parameters the values that the formulas may use
 */
public record NumberReader(Map<String, Double> parameters) {
    /** Returns the value of a formula. */
    public double number(Entry entry) {
        if (entry.text().isEmpty()) {
            throw entry.error("a number is missing");
        }
        return entry.read(text -> EquationReader.number(text, parameters));
    }

    /** Returns a whole number from 1 to the limit. */
    public int count(Entry entry, int limit) {
        return count(number(entry), entry, limit);
    }

    /** Returns a list of at most {@code most} whole numbers, each from 1 to the limit. */
    public int[] counts(List<Entry> items, int most, int limit) {
        return DoubleStream.of(list(items, most))
                .mapToInt(value -> count(value, items.get(0), limit))
                .toArray();
    }

    private static int count(double value, Entry entry, int limit) {
        if (value > limit) {
            throw entry.error("the limit is " + limit + "; ask for at most that");
        }
        // A logarithmic range such as 8:512:7:log is whole only up to rounding.
        if (Math.rint(value) < 1 || Math.abs(value - Math.rint(value)) > 1e-13 * value) {
            throw entry.error("a whole number, at least 1, is needed, not " + value);
        }
        return (int) Math.rint(value);
    }

    /** Returns exactly two numbers. */
    public double[] pair(Entry entry) {
        List<Entry> items = entry.items();
        if (items.size() != 2) {
            throw entry.error("two numbers with a comma between them are needed, as in 0,1; found " + entry.text());
        }
        return new double[] {number(items.get(0)), number(items.get(1))};
    }

    /** Returns the numbers of a list whose items are formulas, or ranges a:b:count or a:b:count:log. */
    public double[] list(List<Entry> items, int most) {
        DoubleStream.Builder values = DoubleStream.builder();
        int size = 0;
        for (Entry item : items) {
            List<Entry> parts = item.text().contains("?") ? List.of(item) : item.split(':');
            double count = parts.size() == 1 ? 1 : rangeCount(item, parts);
            if (size + count > most) {
                throw item.error("the list is past the limit: give at most " + most + " values");
            }
            size += (int) count;
            if (count == 1) {
                values.add(number(parts.get(0)));
            } else {
                Arrays.stream(range(item, parts, (int) count)).forEach(values);
            }
        }
        return values.build().toArray();
    }

    private double rangeCount(Entry range, List<Entry> parts) {
        if (parts.size() != 3 && !(parts.size() == 4 && parts.get(3).text().equalsIgnoreCase("log"))) {
            throw range.error("a range reads a:b:count or a:b:count:log, not " + range.text());
        }
        double count = number(parts.get(2));
        boolean isOnePoint = count == 1 && number(parts.get(0)) == number(parts.get(1));
        if (count != Math.rint(count) || (count < 2 && !isOnePoint)) {
            throw range.error("a range reads first:last:count, not first:step:last; the count in " + range.text()
                    + " must be a whole number, at least 2");
        }
        return count;
    }

    private double[] range(Entry range, List<Entry> parts, int count) {
        double first = number(parts.get(0));
        double last = number(parts.get(1));
        if (parts.size() == 3) {
            return equallySpaced(first, last, count);
        }
        if (!(first > 0 && last > 0)) {
            throw range.error("both ends of the logarithmic range " + range.text() + " must be positive");
        }
        double[] values = equallySpaced(Math.log10(first), Math.log10(last), count);
        Arrays.setAll(values, i -> i == 0 ? first : i == count - 1 ? last : Math.pow(10, values[i]));
        return values;
    }

    /** Returns at least two points from first to last. Decimal arithmetic gives 0.3, and not 0.30000000000000004. */
    public static double[] equallySpaced(double first, double last, int count) {
        BigDecimal from = BigDecimal.valueOf(first);
        BigDecimal to = BigDecimal.valueOf(last);
        BigDecimal steps = BigDecimal.valueOf(count - 1L);
        double[] values = new double[count];
        Arrays.setAll(
                values,
                i -> from.multiply(BigDecimal.valueOf(count - 1L - i))
                        .add(to.multiply(BigDecimal.valueOf(i)))
                        .divide(steps, MathContext.DECIMAL128)
                        .doubleValue());
        return values;
    }
}
