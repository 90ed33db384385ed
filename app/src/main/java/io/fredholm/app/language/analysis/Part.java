package io.fredholm.app.language.analysis;

import io.fredholm.app.language.evaluation.PluginKernel;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.core.Integral.Limits;
import org.jspecify.annotations.Nullable;

/**
 * One integral of K in its factors: factor outer(y) int kernel(x,y) inner(x) (b-x)^alpha (x-a)^beta f(x) dx.
 *
 * @param member the kernel as a member of a family, if it is one
 */
record Part(
        double factor,
        Expr outer,
        Expr kernel,
        @Nullable PluginKernel member,
        Expr inner,
        double alpha,
        double beta,
        Limits limits) {
    /** Returns whether the two differ in their constant factors at most. */
    boolean isLike(Part other) {
        return outer.equals(other.outer)
                && kernel.equals(other.kernel)
                && inner.equals(other.inner)
                && alpha == other.alpha
                && beta == other.beta
                && limits == other.limits;
    }

    Part withFactor(double newFactor) {
        return new Part(newFactor, outer, kernel, member, inner, alpha, beta, limits);
    }
}
