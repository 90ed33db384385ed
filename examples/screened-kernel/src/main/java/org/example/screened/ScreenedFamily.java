package org.example.screened;

import io.fredholm.core.Kernel;
import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.KernelFamily;
import io.fredholm.core.spi.Parameter;
import java.util.List;

/** Lets an equation call {@code screened(t, x, kappa=2, mu=-1/2)}. */
public final class ScreenedFamily implements KernelFamily {
    @Override
    public String name() {
        return "screened";
    }

    @Override
    public String description() {
        return "a power of the distance, screened by an exponential";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(
                Parameter.of("kappa", "the rate of decay").atLeast(0),
                Parameter.of("mu", "the exponent").above(-1).withDefault(0));
    }

    @Override
    public List<String> notations() {
        return List.of("exp(-kappa*abs(x-y))*abs(x-y)^mu", "exp(-kappa*abs(x-y))");
    }

    @Override
    public Kernel create(Arguments arguments) {
        return new ScreenedKernel(arguments.get("kappa"), arguments.get("mu"));
    }
}
