package io.fredholm.core.operator;

import io.fredholm.core.Integral;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.PluginException;
import io.fredholm.core.Points;
import io.fredholm.core.RealFunction;
import io.fredholm.core.compute.LinearOperator;
import io.fredholm.core.compute.Workers;
import io.fredholm.core.quadrature.Panel;
import io.fredholm.core.spi.MomentProvider;
import io.fredholm.core.spi.MomentRequest;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The moments of one term from a plugin, with its results checked.
 *
 * @param factor the term's inner factor, if it has one
 */
record ProvidedMoments(
        Term term, MomentProvider provider, @Nullable ChebyshevFactor factor, Workers workers) {

    /** Returns the first provider that serves the term; the panels are those on which its inner factor is checked. */
    static Optional<ProvidedMoments> find(Term term, Supplier<List<Panel>> panels, QuadratureSetting setting) {
        if (term.limits() != Integral.Limits.WHOLE) {
            return Optional.empty();
        }
        Workers workers = setting.workers();
        for (MomentProvider provider : setting.providers()) {
            if (provider.serves(term.kernel(), term.weight(), term.interval())) {
                return term.inner().isOne()
                        ? Optional.of(new ProvidedMoments(term, provider, null, workers))
                        : ChebyshevFactor.of(term.inner(), term.interval(), Panel.nodes(panels.get()), workers)
                                .filter(factor -> isAccurateEnough(term, factor))
                                .map(factor -> new ProvidedMoments(term, provider, factor, workers));
            }
        }
        return Optional.empty();
    }

    /** The series is exact relative to its maximum. That is too little if the kernel is large only where it is small. */
    private static boolean isAccurateEnough(Term term, ChebyshevFactor factor) {
        Points targets = KernelSurvey.targets(term.interval());
        for (int i = 0; i < targets.size(); i += 2) {
            Target target = Target.of(targets, i);
            double bound = factor.bound() * KernelSurvey.norm(term.withInner(RealFunction.ONE), List.of(), target);
            if (bound > 50 * KernelSurvey.norm(term, List.of(), target)) {
                return false;
            }
        }
        return true;
    }

    /** Returns the operator from the coefficients of a polynomial to fronts[i] times its integral at target i. */
    LinearOperator moments(JacobiWeight basis, int count, Points targets, double[] fronts) {
        LinearOperator product = factor == null ? coefficients -> coefficients : factor.multiplication(basis, count);
        LinearOperator moments = provider.moments(new MomentRequest(
                term.kernel(),
                term.weight(),
                term.interval(),
                factor == null ? basis : JacobiWeight.CHEBYSHEV,
                factor == null ? count : count + factor.degree(),
                targets,
                workers));
        double jacobian = term.jacobian();
        return coefficients -> {
            double[] values = moments.apply(product.apply(coefficients));
            check(values, targets, coefficients);
            for (int i = 0; i < values.length; i++) {
                values[i] = fronts[i] == 0 ? 0 : values[i] * fronts[i] * jacobian;
            }
            return values;
        };
    }

    private void check(double[] values, Points targets, double[] coefficients) {
        if (values.length != targets.size()) {
            throw fault("gave " + values.length + " moments for " + targets.size() + " points");
        }
        for (int i = 0; i < values.length; i++) {
            if (!Double.isFinite(values[i])
                    && targets.minus(i, term.interval().lower()) != 0
                    && targets.minus(i, term.interval().upper()) != 0
                    && Arrays.stream(coefficients).allMatch(c -> Math.abs(c) < 1e200)) {
                throw fault("gave " + values[i] + " as a moment at " + targets.get(i));
            }
        }
    }

    private PluginException fault(String what) {
        return new PluginException(provider.name(), provider.getClass(), what, null);
    }
}
