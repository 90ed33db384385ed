package io.fredholm.core.conformance;

import io.fredholm.core.Interval;
import io.fredholm.core.InvalidInputException;
import io.fredholm.core.Kernel;
import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.KernelFamily;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * A kernel under test.
 *
 * @param label how messages name it
 */
record Member(String label, Kernel kernel) {
    /** A kernel does not say where it is defined, so it is tried on those of these intervals on which it is finite. */
    private static final List<Interval> INTERVALS =
            List.of(new Interval(0, 1), new Interval(1, 4), new Interval(-1, 0));

    private static final int PROBES = 7;

    /** Returns the sample arguments, without the combinations that the family refuses. */
    static List<Arguments> arguments(KernelFamily family) {
        Map<String, Arguments> accepted = new LinkedHashMap<>();
        for (Map<String, Double> values : Samples.grid(family.parameters())) {
            Arguments arguments = Arguments.of(family.name(), family.parameters(), values);
            if (Violation.within(arguments.toString(), () -> accepts(family, arguments) ? 1 : 0) == 1) {
                accepted.put(arguments.toString(), arguments);
            }
        }
        return List.copyOf(accepted.values());
    }

    private static boolean accepts(KernelFamily family, Arguments arguments) {
        try {
            Objects.requireNonNull(family.create(arguments), "create gave null");
            return true;
        } catch (InvalidInputException refused) {
            return false;
        }
    }

    static List<Member> of(KernelFamily family) {
        return arguments(family).stream()
                .map(arguments -> new Member(arguments.toString(), family.create(arguments)))
                .toList();
    }

    /** Returns at least one interval on which the kernel is finite away from the diagonal and the ends. */
    List<Interval> domains() {
        List<Interval> domains = new ArrayList<>(INTERVALS);
        domains.removeIf(interval -> !Double.isFinite(size(interval)));
        if (domains.isEmpty()) {
            throw new Violation(
                    "it is %s away from the diagonal on [0, 1], and not finite on [1, 4] or [-1, 0] either",
                    size(INTERVALS.get(0)));
        }
        return domains;
    }

    /** Returns the largest modulus on a grid that avoids the diagonal. */
    double size(Interval interval) {
        double size = 0;
        for (int i = 0; i < PROBES; i++) {
            for (int j = 0; j < PROBES; j++) {
                size = Math.max(
                        size, Math.abs(value(at(interval, (i + 0.29) / PROBES), at(interval, (j + 0.61) / PROBES))));
            }
        }
        return size;
    }

    double value(double x, double y) {
        return kernel.value(x, y, x - y);
    }

    /** Returns the point this share of the way along the interval. */
    static double at(Interval interval, double share) {
        return interval.lower() + share * interval.length();
    }
}
