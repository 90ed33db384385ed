package io.fredholm.kernels.weaksingular.plugin;

import io.fredholm.core.Kernel;
import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.KernelFamily;
import io.fredholm.core.spi.Parameter;
import io.fredholm.kernels.weaksingular.PowerKernel;
import java.util.List;

/** The family {@code power}, of {@link PowerKernel}. */
public final class PowerFamily implements KernelFamily {
    @Override
    public String name() {
        return "power";
    }

    @Override
    public String description() {
        return "a power of the distance, weakly singular for mu below 0";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.of("mu", "the exponent").above(-1));
    }

    @Override
    public List<String> notations() {
        return List.of("abs(x-y)^mu");
    }

    @Override
    public Kernel create(Arguments arguments) {
        return new PowerKernel(arguments.get("mu"));
    }
}
