package io.fredholm.core;

/**
 * A kernel k(x, y), where x is the variable of integration and y the free one; a lambda will do. It may be called from
 * several threads at once.
 */
@FunctionalInterface
public interface Kernel {
    /** The constant 1, for an integral whose factors each depend on one variable. */
    Kernel ONE = of((x, y, difference) -> 1, Roughness.smooth().independentOfY());

    /** Returns the kernel with these values that declares this roughness. */
    static Kernel of(Kernel values, Roughness roughness) {
        return new DeclaredKernel(values, roughness);
    }

    /**
     * Returns k(x, y).
     *
     * @param x the variable of integration
     * @param y the free variable
     * @param difference x - y to full relative accuracy. It can be as small as 1e-300 while x and y round to the same
     *     double, so a kernel that is singular on the diagonal must use it.
     */
    double value(double x, double y, double difference);

    /** Sets values[i] = k(x[i], y) for each i below count. Override it where whole arrays are faster. */
    default void values(double[] x, double y, double[] differences, int count, double[] values) {
        for (int i = 0; i < count; i++) {
            values[i] = value(x[i], y, differences[i]);
        }
    }

    /** Says where the kernel is rough. By default nothing is known, and the solver finds out from the values. */
    default Roughness roughness() {
        return Roughness.unknown();
    }
}
