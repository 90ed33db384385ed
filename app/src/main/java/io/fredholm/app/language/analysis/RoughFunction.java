package io.fredholm.app.language.analysis;

import io.fredholm.core.RealFunction;
import java.util.List;

/** A function given by its values that knows where it may be rough. */
interface RoughFunction extends RealFunction {
    List<Double> breaks();
}
