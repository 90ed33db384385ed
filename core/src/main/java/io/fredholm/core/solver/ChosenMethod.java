package io.fredholm.core.solver;

import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.ProjectionMethod;

/** A method with its arguments. */
record ChosenMethod(ProjectionMethod plugin, Arguments arguments) {}
