package io.fredholm.core.solver;

import io.fredholm.core.Equation;
import io.fredholm.core.JacobiWeight;
import io.fredholm.core.compute.Workers;
import io.fredholm.core.operator.PreparedProblem;
import io.fredholm.core.spi.Plugins;
import org.jspecify.annotations.Nullable;

/**
 * What a solver was asked for.
 *
 * @param method the method, or null for the automatic choice
 * @param space the norm's weight, or null for what the data need
 */
record Settings(
        Plugins plugins,
        @Nullable ChosenMethod method,
        double tolerance,
        boolean iterate,
        @Nullable JacobiWeight space,
        Workers workers) {

    PreparedProblem prepare(Equation equation, double aim) {
        return new PreparedProblem(equation, space, aim, plugins.providers(), workers);
    }
}
