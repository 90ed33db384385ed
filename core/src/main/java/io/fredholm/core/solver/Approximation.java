package io.fredholm.core.solver;

import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.RealFunction;
import java.util.List;

/**
 * What a method makes of an equation at one size, with no claim about its accuracy. It is immutable and thread-safe.
 * Many points at once, through {@link #values}, are faster than one at a time. A point outside the interval is refused,
 * and the value at an end where the solution is unbounded is infinite. At an end where a kernel is like 1/(x+y), it is
 * NaN. The solver implements this interface.
 */
public interface Approximation extends RealFunction {
    /** Returns the interval on which the function is defined. */
    Interval interval();

    /** Returns the weight u of the maximum norm. */
    JacobiWeight space();

    /** Returns the method with the settings in force, such as {@code vp(theta=0.1, alpha=-0.5, beta=-0.5)}. */
    String method();

    /** Returns the number of unknowns. */
    int size();

    /** Returns whether this is the iterated solution g + K f_n. */
    boolean isIterated();

    /**
     * Returns the exact condition number of the weighted system in the infinity norm. Each call inverts the matrix, so
     * more than 4096 unknowns are refused.
     */
    double conditionNumber();

    /** Returns what the user should know: conditions that are broken, near singularity, a tolerance not reached. */
    List<String> warnings();
}
