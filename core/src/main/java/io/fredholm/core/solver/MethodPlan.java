package io.fredholm.core.solver;

import io.fredholm.core.InvalidInputException;
import io.fredholm.core.operator.PreparedProblem;
import io.fredholm.core.spi.Parameter;
import io.fredholm.core.spi.Plugins;
import io.fredholm.core.spi.ProjectionMethod;
import io.fredholm.core.spi.ProjectionMethod.Strength;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * The methods to try, in order. The automatic choice goes by what the plugins declare: first those for smooth
 * solutions, on trial, and then those for rough ones.
 */
record MethodPlan(List<ChosenMethod> methods) {
    static MethodPlan of(Settings settings) {
        ChosenMethod chosen = settings.method();
        return chosen != null ? new MethodPlan(List.of(chosen)) : automatic(settings.plugins(), null);
    }

    /** Returns the automatic choice; the fallback serves if no plugin declares a strength. */
    static MethodPlan automatic(Plugins plugins, @Nullable ChosenMethod fallback) {
        List<ChosenMethod> methods = withStrength(plugins, Strength.SMOOTH_SOLUTIONS);
        methods.addAll(withStrength(plugins, Strength.ROUGH_SOLUTIONS));
        if (methods.isEmpty()) {
            methods = fallback != null ? List.of(fallback) : withStrength(plugins, Strength.NONE);
        }
        if (methods.isEmpty()) {
            throw new InvalidInputException("no method is installed; put a method plugin on the module or class path");
        }
        return new MethodPlan(methods);
    }

    private static List<ChosenMethod> withStrength(Plugins plugins, Strength strength) {
        List<ChosenMethod> methods = new ArrayList<>();
        for (ProjectionMethod method : plugins.methods()) {
            if (method.strength() == strength && method.parameters().stream().noneMatch(Parameter::isRequired)) {
                methods.add(ChosenMethod.of(method, Map.of()));
            }
        }
        return methods;
    }

    /** With one size there is no convergence to observe, so the choice goes by the roughness that is expected. */
    ChosenMethod forFixedSize(PreparedProblem problem) {
        boolean smooth = methods.size() == 1 || !problem.isRough();
        return methods.get(smooth ? 0 : methods.size() - 1);
    }

    /**
     * Returns the first result that meets the tolerance, or else the best.
     *
     * @param attempt runs a method, and is told whether that is only a trial
     */
    <T> T run(BiFunction<ChosenMethod, Boolean, T> attempt, ToDoubleFunction<T> relativeError, double tolerance) {
        T best = attempt(0, attempt);
        for (int i = 1; i < methods.size() && !(relativeError.applyAsDouble(best) <= tolerance); i++) {
            T result = attempt(i, attempt);
            best = relativeError.applyAsDouble(best) < relativeError.applyAsDouble(result) ? best : result;
        }
        return best;
    }

    private <T> T attempt(int index, BiFunction<ChosenMethod, Boolean, T> attempt) {
        ChosenMethod method = methods.get(index);
        return attempt.apply(method, !method.isAdaptive() && index < methods.size() - 1);
    }
}
