package io.fredholm.kernels.oscillatory.plugin;

import io.fredholm.core.Kernel;
import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.KernelFamily;
import io.fredholm.core.spi.Parameter;
import io.fredholm.kernels.oscillatory.SineKernel;
import java.util.List;

/** The family {@code sine}, of {@link SineKernel}. */
public final class SineFamily implements KernelFamily {
    @Override
    public String name() {
        return "sine";
    }

    @Override
    public String description() {
        return "a sine wave in the variable of integration, of any frequency";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.of("omega", "the angular frequency"));
    }

    @Override
    public List<String> notations() {
        return List.of("sin(omega*x)");
    }

    @Override
    public Kernel create(Arguments arguments) {
        return new SineKernel(arguments.get("omega"));
    }
}
