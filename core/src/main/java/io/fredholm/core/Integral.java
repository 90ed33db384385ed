package io.fredholm.core;

/**
 * One integral of an equation on [a, b]:
 *
 * <pre>factor * outer(y) * int k(x,y) inner(x) (b-x)^alpha (x-a)^beta f(x) dx</pre>
 *
 * <p>Only the kernel is required. Stating the other factors apart from it buys speed, and keeps full accuracy at an
 * end where they blow up. Instances are immutable.
 */
public final class Integral {
    /** The limits of integration. */
    public enum Limits {
        /** From a to b. */
        WHOLE,
        /** From a to y, as in a Volterra equation. */
        UP_TO_Y,
        /** From y to b. */
        FROM_Y
    }

    private final Kernel kernel;
    private final double factor;
    private final RealFunction outer;
    private final RealFunction inner;
    private final JacobiWeight weight;
    private final Limits limits;

    private Integral(
            Kernel kernel, double factor, RealFunction outer, RealFunction inner, JacobiWeight weight, Limits limits) {
        if (!Double.isFinite(factor)) {
            throw new InvalidInputException("the factor in front of an integral must be finite, not " + factor);
        }
        this.kernel = kernel;
        this.factor = factor;
        this.outer = outer;
        this.inner = inner;
        this.weight = weight;
        this.limits = limits;
    }

    /** Returns int_a^b k(x,y) f(x) dx. */
    public static Integral of(Kernel kernel) {
        return new Integral(kernel, 1, RealFunction.ONE, RealFunction.ONE, JacobiWeight.ONE, Limits.WHOLE);
    }

    /** Returns this integral multiplied by nu. */
    public Integral times(double nu) {
        return new Integral(kernel, factor * nu, outer, inner, weight, limits);
    }

    /** Returns this integral with the given function of y in front. */
    public Integral withOuter(RealFunction outer) {
        return new Integral(kernel, factor, outer, inner, weight, limits);
    }

    /** Returns this integral with the given function of x under the integral sign. */
    public Integral withInner(RealFunction inner) {
        return new Integral(kernel, factor, outer, inner, weight, limits);
    }

    /** Returns this integral with the weight (b-x)^alpha (x-a)^beta, in the units of x. */
    public Integral withWeight(double alpha, double beta) {
        return new Integral(kernel, factor, outer, inner, new JacobiWeight(alpha, beta), limits);
    }

    /** Returns this integral between other limits. */
    public Integral withLimits(Limits limits) {
        return new Integral(kernel, factor, outer, inner, weight, limits);
    }

    /** Returns the kernel. */
    public Kernel kernel() {
        return kernel;
    }

    /** Returns the constant factor. */
    public double factor() {
        return factor;
    }

    /** Returns the function of y in front; {@link RealFunction#ONE} itself if there is none. */
    public RealFunction outer() {
        return outer;
    }

    /** Returns the function of x under the integral sign; {@link RealFunction#ONE} itself if there is none. */
    public RealFunction inner() {
        return inner;
    }

    /** Returns the exponents of the weight. */
    public JacobiWeight weight() {
        return weight;
    }

    /** Returns the limits. */
    public Limits limits() {
        return limits;
    }
}
