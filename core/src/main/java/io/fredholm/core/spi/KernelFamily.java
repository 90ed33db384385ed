package io.fredholm.core.spi;

import io.fredholm.core.Kernel;
import java.util.List;

/** A plugin that makes kernels from parameters. An equation calls it as {@code name(x, y, parameter=value)}. */
public interface KernelFamily extends Plugin {
    /** Returns the parameters. */
    default List<Parameter> parameters() {
        return List.of();
    }

    /**
     * Returns formulas by which the family is recognised in a typed equation, such as {@code abs(x-y)^mu}. They are
     * written in the variable of integration x, the free variable y and the names of the parameters.
     */
    default List<String> notations() {
        return List.of();
    }

    /** Returns the kernel for these values. */
    Kernel create(Arguments arguments);
}
