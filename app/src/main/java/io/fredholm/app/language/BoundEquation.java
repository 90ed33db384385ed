package io.fredholm.app.language;

import io.fredholm.core.Equation;
import io.fredholm.core.InvalidDataException;
import io.fredholm.core.InvalidInputException;
import io.fredholm.core.RealFunction;
import java.util.List;

/** An equation ready to be solved. */
public final class BoundEquation {
    BoundEquation() {}

    /** Returns the equation for the solver. */
    public Equation equation() {
        return java.util.Objects.requireNonNull(null, "not built yet");
    }

    /** Returns a few lines that say how the text was understood. They are made on demand. */
    public List<String> understanding() {
        return java.util.Objects.requireNonNull(null, "not built yet");
    }

    /** Returns what the user should know about the reading. */
    public List<String> warnings() {
        return java.util.Objects.requireNonNull(null, "not built yet");
    }

    /** Reads a formula in the free variable and the parameters, such as an exact solution. */
    public RealFunction function(String text) {
        return java.util.Objects.requireNonNull(null, "not built yet");
    }

    /** Returns the solver's complaint as one that points at the subformula at fault. */
    public InvalidInputException locate(InvalidDataException failure) {
        return java.util.Objects.requireNonNull(null, "not built yet");
    }
}
