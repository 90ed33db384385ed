package io.fredholm.app.language.analysis;

import io.fredholm.app.language.evaluation.FormulaFunction;
import io.fredholm.app.language.evaluation.PluginKernel;
import io.fredholm.app.language.expression.Expr;
import io.fredholm.app.language.expression.Op;
import io.fredholm.core.Interval;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.Kernel;
import io.fredholm.core.PluginException;
import io.fredholm.core.spi.MomentProvider;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the installed plugins offer to the analysis.
 *
 * @param notations the formulas by which kernel families are recognised
 * @param providers those who know the moments of some kernels
 */
public record Families(List<Notation> notations, List<MomentProvider> providers) {
    /** Returns the member of a family, called by name or recognised, that is the whole kernel of a product, or null. */
    Notation.@Nullable Match find(Product product, Region region) {
        List<Expr> mixed = product.bases(Product::hasBoth);
        if (mixed.size() == 1 && mixed.get(0).is(Op.FAMILY) && product.exponent(mixed.get(0)) == 1) {
            Expr call = mixed.get(0);
            if (KernelHints.isPlainCall(call) && call.kernel() instanceof PluginKernel kernel) {
                Product rest = product.copy();
                rest.remove(call);
                return new Notation.Match(kernel, call, rest);
            }
        }
        if (mixed.isEmpty() && FormulaFunction.isRemote(region.interval())) {
            return null; // Only as an inner factor does a function of x get its points with their offsets.
        }
        for (Notation notation : notations) {
            Notation.Match match = notation.match(product, region);
            if (match != null) {
                return match;
            }
        }
        return null;
    }

    /** Returns the plugin's own object if a provider needs to see it, and otherwise the one that names the plugin. */
    Kernel forSolver(PluginKernel kernel, JacobiWeight weight, Interval interval) {
        for (MomentProvider provider : providers) {
            try {
                if (provider.serves(kernel.unwrapped(), weight, interval)) {
                    return kernel.unwrapped();
                }
            } catch (RuntimeException | LinkageError failure) {
                throw new PluginException(
                        provider.name(), provider.getClass(), "failed to say what it serves: " + failure, failure);
            }
        }
        return kernel;
    }
}
