package io.fredholm.core.solver;

import io.fredholm.core.InvalidInputException;
import io.fredholm.core.PluginException;
import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.Discretization;
import io.fredholm.core.spi.Problem;
import io.fredholm.core.spi.ProjectionMethod;
import java.util.Map;

/** A method with its arguments. */
record ChosenMethod(ProjectionMethod plugin, Arguments arguments) {
    static ChosenMethod of(ProjectionMethod plugin, Map<String, ? extends Number> arguments) {
        return new ChosenMethod(plugin, Arguments.of(plugin.name(), plugin.parameters(), arguments));
    }

    Discretization discretize(Problem problem, int size) {
        if (size < 1 || size > plugin.maxSize()) {
            throw new InvalidInputException("the number of unknowns must be at least 1 and at most " + plugin.maxSize()
                    + ", the limit of the method " + plugin.name() + ", not " + size);
        }
        return plugin.discretize(problem, arguments, size);
    }

    Discretization start(Problem problem) {
        return plugin.start(problem, arguments);
    }

    boolean isAdaptive() {
        return plugin.strength() == ProjectionMethod.Strength.ROUGH_SOLUTIONS;
    }

    PluginException fault(String what) {
        return new PluginException(plugin.name(), plugin.getClass(), what, null);
    }
}
