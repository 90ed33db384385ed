package io.fredholm.app.language.evaluation;

import io.fredholm.core.Kernel;
import io.fredholm.core.PluginException;
import io.fredholm.core.Roughness;
import io.fredholm.core.spi.Arguments;
import io.fredholm.core.spi.KernelFamily;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A member of a kernel family, whose failures name the plugin. */
public final class PluginKernel implements Kernel {
    private final KernelFamily family;
    private final Arguments arguments;
    private final Kernel kernel;
    private final Roughness roughness;

    /** Has the family make its kernel. */
    public PluginKernel(KernelFamily family, Arguments arguments) {
        this.family = family;
        this.arguments = arguments;
        try {
            kernel = Objects.requireNonNull(family.create(arguments), "no kernel");
            roughness = Objects.requireNonNull(kernel.roughness(), "no roughness");
        } catch (RuntimeException | LinkageError | StackOverflowError failure) {
            throw fault("failed to make " + arguments + ": " + failure, failure);
        }
    }

    /** Returns the plugin's own object, by which a moment provider knows it. */
    public Kernel unwrapped() {
        return kernel;
    }

    /** Returns the failure that names the plugin and its jar. */
    public PluginException fault(String what, @Nullable Throwable cause) {
        return new PluginException(family.name(), family.getClass(), what, cause);
    }

    @Override
    public double value(double x, double y, double difference) {
        try {
            return kernel.value(x, y, difference);
        } catch (RuntimeException | LinkageError | StackOverflowError failure) {
            throw fault("failed to give a value: " + failure, failure);
        }
    }

    @Override
    public void values(double[] x, double y, double[] differences, int count, double[] values) {
        try {
            kernel.values(x, y, differences, count, values);
        } catch (RuntimeException | LinkageError | StackOverflowError failure) {
            throw fault("failed to give a value: " + failure, failure);
        }
    }

    @Override
    public Roughness roughness() {
        return roughness;
    }

    /** Returns the family with its parameters, such as {@code power(mu=-0.5)}. */
    @Override
    public String toString() {
        return arguments.toString();
    }
}
