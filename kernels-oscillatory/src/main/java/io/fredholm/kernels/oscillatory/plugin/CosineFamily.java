package io.fredholm.kernels.oscillatory.plugin;

import io.fredholm.core.Kernel;
import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.KernelFamily;
import io.fredholm.core.spi.Parameter;
import io.fredholm.kernels.oscillatory.CosineKernel;
import java.util.List;

/** The family {@code cosine}, of {@link CosineKernel}. */
public final class CosineFamily implements KernelFamily {
    @Override
    public String name() {
        return "cosine";
    }

    @Override
    public String description() {
        return "a cosine wave in the variable of integration, of any frequency";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(Parameter.of("omega", "the angular frequency"));
    }

    @Override
    public List<String> notations() {
        return List.of("cos(omega*x)");
    }

    @Override
    public Kernel create(Arguments arguments) {
        return new CosineKernel(arguments.get("omega"));
    }
}
