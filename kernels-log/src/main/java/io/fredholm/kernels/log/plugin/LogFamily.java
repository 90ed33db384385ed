package io.fredholm.kernels.log.plugin;

import io.fredholm.core.Kernel;
import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.KernelFamily;
import io.fredholm.kernels.log.LogKernel;
import java.util.List;

/** The family {@code logarithmic}, of {@link LogKernel}. */
public final class LogFamily implements KernelFamily {
    @Override
    public String name() {
        return "logarithmic";
    }

    @Override
    public String description() {
        return "the natural logarithm of the distance";
    }

    @Override
    public List<String> notations() {
        return List.of("log(abs(x-y))");
    }

    @Override
    public Kernel create(Arguments arguments) {
        return new LogKernel();
    }
}
