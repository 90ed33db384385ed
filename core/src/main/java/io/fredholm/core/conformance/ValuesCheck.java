package io.fredholm.core.conformance;

import io.fredholm.core.Interval;
import io.fredholm.core.compute.Workers;
import java.util.Arrays;
import java.util.List;

/** Checks that kernels are finite, and give the same values singly and in arrays, from any thread. */
final class ValuesCheck {
    private static final int COUNT = 37;
    private static final int ROWS = 16;

    private ValuesCheck() {}

    /** Returns the number of kernels checked. */
    static int run(List<Member> members) {
        int checked = 0;
        for (Member member : members) {
            checked += Violation.within(member.label(), () -> {
                Interval interval = member.domains().get(0);
                double size = member.size(interval);
                Workers.of(4).forEachRange(ROWS, 1, (row, end) -> checkRow(member, interval, size, row));
                return 1;
            });
        }
        return checked;
    }

    /** The arrays are longer than the count, as the solver's buffers are. */
    private static void checkRow(Member member, Interval interval, double size, int row) {
        double y = Member.at(interval, (row + 0.53) / ROWS);
        double[] x = new double[COUNT + 3];
        Arrays.setAll(x, i -> Member.at(interval, (i + 0.41) / x.length));
        double[] differences = Arrays.stream(x).map(point -> point - y).toArray();
        double[] givenX = x.clone();
        double[] givenDifferences = differences.clone();
        double[] values = new double[x.length];
        Arrays.fill(values, Double.NaN);
        member.kernel().values(givenX, y, givenDifferences, COUNT, values);
        if (!Arrays.equals(x, givenX) || !Arrays.equals(differences, givenDifferences)) {
            throw new Violation("values() changes its arguments");
        }
        double allowed = 1e-12 * (1 + member.kernel().roughness().frequency());
        for (int i = 0; i < COUNT; i++) {
            double value = member.value(x[i], y);
            if (!Double.isFinite(value)) {
                throw new Violation("it is %s at x = %s, y = %s", value, x[i], y);
            }
            if (!(Math.abs(values[i] - value) <= allowed * Math.max(size, Math.abs(value)))) {
                throw new Violation("at x = %s, y = %s, value() gives %s and values() %s", x[i], y, value, values[i]);
            }
        }
    }
}
