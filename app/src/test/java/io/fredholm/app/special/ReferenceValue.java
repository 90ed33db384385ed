package io.fredholm.app.special;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

/** Reads the reference tables, and compares a result with an entry. */
final class ReferenceValue {
    private ReferenceValue() {}

    static List<double[]> rows(String table) throws IOException {
        try (InputStream in = ReferenceValue.class.getResourceAsStream(table + ".csv")) {
            List<double[]> rows = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> Arrays.stream(line.split(","))
                            .mapToDouble(Double::parseDouble)
                            .toArray())
                    .toList();
            assertThat(rows).isNotEmpty();
            return rows;
        }
    }

    /** An overflow must be matched exactly. A subnormal number has too few digits for a relative error. */
    static void assertMatches(String name, double[] row, double actual, double expected, double allowedError) {
        double allowed = Double.isInfinite(expected) ? 0 : Math.max(allowedError, subnormalSlack(expected));
        assertThat(actual).as("%s in %s", name, Arrays.toString(row)).isCloseTo(expected, within(allowed));
    }

    private static double subnormalSlack(double expected) {
        return expected != 0 && Math.abs(expected) < Double.MIN_NORMAL ? Double.MIN_NORMAL : 0;
    }
}
