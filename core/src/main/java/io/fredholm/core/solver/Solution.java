package io.fredholm.core.solver;

import io.fredholm.core.quadrature.Quadrature;
import java.util.List;

/** The solution of an equation that has exactly one, with an estimate of its error. */
public interface Solution extends Approximation {
    /** Returns the estimate of max |u (f - this)| over the whole interval, ends included. It may be infinite. */
    double errorEstimate();

    /** Returns max |u f|, to a few digits: what the tolerance is relative to. */
    double norm();

    /** Returns whether the error estimate is within the tolerance times the norm. */
    boolean converged();

    /** Returns the integral over the interval, with an estimate that includes the solution's own error. */
    Quadrature integral();

    /** Returns the points inside the interval at which the solution may be rough, for those who integrate it. */
    List<Double> breaks();
}
