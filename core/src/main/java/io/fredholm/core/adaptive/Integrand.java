package io.fredholm.core.adaptive;

/** A function of the distance s from an origin, and the receiver of the rule that {@link AdaptiveRule} finds for it. */
public interface Integrand {
    /** Sets values[i] to the function at distances[i], for every index of the arrays. */
    void sample(double[] distances, double[] values);

    /** Takes count points of the rule, each with the product of its weight and the function's value. */
    void accept(double[] distances, double[] weightedValues, int count);

    /** Is told that the function is not a finite number on a whole stretch around this distance. It may throw. */
    void undefinedAt(double distance);

    /** Returns the uncertainty that rounding of the function's own argument adds to a distance. */
    double argumentRounding();
}
