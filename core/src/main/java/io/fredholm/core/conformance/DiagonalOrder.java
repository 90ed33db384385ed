package io.fredholm.core.conformance;

import io.fredholm.core.Kernel;

/**
 * Measures how rough a kernel is at x = y. A sixth difference with step h removes the smooth part, and leaves h^p from
 * |x-y|^p, and h^0 from a logarithm or a jump. The order p is read at the smallest steps at which the difference is
 * still above rounding.
 *
 * @param size the kernel's size away from the diagonal, times its loss to rounding in x
 */
record DiagonalOrder(Kernel kernel, double y, double size) {
    /** What a kernel with no order below this one is given. */
    static final double SMOOTH = 4;

    private static final double[] DIFFERENCE = {1, -6, 15, -20, 15, -6, 1};
    private static final double LARGEST_STEP = 0x1p-5;
    /** The smallest step is then about 1e-100. */
    private static final int HALVINGS = 327;
    /** At steps above this, an irregular difference may come from a feature beside the diagonal. */
    private static final double NEAR = 0x1p-16;

    private static final double NOISE = 1e-10;

    /** Returns the lower of the orders on the two sides. */
    double onEachSide() {
        return Math.min(order(1), order(-DIFFERENCE.length));
    }

    /** Returns the order across the diagonal, which also sees kinks and jumps. */
    double across() {
        return order(-2.25);
    }

    private double order(double firstPoint) {
        double[] differences = new double[HALVINGS];
        int last = -1;
        for (int level = 0; level < HALVINGS; level++) {
            double scale = size;
            double sum = 0;
            for (int j = 0; j < DIFFERENCE.length; j++) {
                double value = valueAt((firstPoint + j) * Math.scalb(LARGEST_STEP, -level));
                sum += DIFFERENCE[j] * value;
                scale = Math.max(scale, Math.abs(value));
            }
            differences[level] = Math.abs(sum);
            last = differences[level] > NOISE * scale ? level : last;
        }
        return last < 3 ? SMOOTH : orderAt(differences, last);
    }

    private double orderAt(double[] differences, int last) {
        double lowest = Double.POSITIVE_INFINITY;
        double highest = Double.NEGATIVE_INFINITY;
        double order = 0;
        for (int level = last - 2; level <= last; level++) {
            order = Math.log(differences[level - 1] / differences[level]) / Math.log(2);
            lowest = Math.min(lowest, order);
            highest = Math.max(highest, order);
        }
        double step = Math.scalb(LARGEST_STEP, -last);
        if (highest - lowest < 0.25) {
            return Math.min(order, SMOOTH);
        }
        if (highest >= SMOOTH || step > NEAR) {
            return SMOOTH;
        }
        throw new Violation(
                "its values are erratic at a distance of %.0e from the diagonal; compute them from the argument"
                        + " difference, in a form that does not cancel",
                step);
    }

    private double valueAt(double difference) {
        double value = kernel.value(y + difference, y, difference);
        if (!Double.isFinite(value)) {
            throw new Violation(
                    "it is %s at y = %s, difference = %.0e; near the diagonal use the argument difference, not x - y",
                    value, y, difference);
        }
        return value;
    }
}
