package io.fredholm.core.spi;

import io.fredholm.core.Points;
import io.fredholm.core.compute.LinearOperator;
import java.util.List;
import java.util.Optional;

/**
 * A problem at one size. It has nodes y_i, and a linear map from values v_i at the nodes to a function P v on the
 * interval. The solver finds the values with v_i - (K P v)(y_i) = g(y_i); then f_n = P v. Instances are immutable.
 */
public interface Discretization {
    /** Returns the method with the settings in force, such as {@code vp(theta=0.1, alpha=-0.5, beta=-0.5)}. */
    String description();

    /** Returns the nodes, which lie strictly inside the interval, in ascending order. */
    Points nodes();

    /** Returns the number of nodes. Override it where that is known without computing them. */
    default int size() {
        return nodes().size();
    }

    /** Returns the operator that maps values v at the nodes to (P v)(y) at each target y. */
    LinearOperator projectionAt(Points targets);

    /** Returns the operator that maps values v at the nodes to (K P v)(y) at each target y. */
    LinearOperator integralAt(Points targets);

    /** Returns {@link #integralAt} for the nodes themselves. */
    default LinearOperator integralAtNodes() {
        return integralAt(nodes());
    }

    /**
     * Returns a larger system that is more accurate everywhere; for a global method, one of twice the size. The
     * difference between the two solutions is the basis of the error estimate. The solver checks the size of the
     * result against {@link ProjectionMethod#maxSize} before it uses it, so this call should be cheap. A method that can refine no further
     * returns this system.
     */
    Discretization refine();

    /**
     * Returns a system that is refined where this one is too coarse for the given functions, or nothing if it is fine
     * enough or the method does not adapt.
     *
     * @param functions values at the nodes, each scaled so that an error of 1 in u K P v is just acceptable
     */
    default Optional<Discretization> adapt(List<double[]> functions) {
        return Optional.empty();
    }
}
