package io.fredholm.core.solver;

import io.fredholm.core.FredholmException;
import io.fredholm.core.PluginException;
import io.fredholm.core.spi.Plugin;
import io.fredholm.core.spi.Plugins;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;

/**
 * Names the plugin behind an unexpected exception. The culprit is the innermost caller outside the JDK and this module;
 * if that is no plugin but the user's own function, the exception passes unchanged.
 */
final class PluginFaults {
    private PluginFaults() {}

    static <T> T named(Plugins plugins, Supplier<T> work) {
        try {
            return work.get();
        } catch (FredholmException | CancellationException expected) {
            throw expected;
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            Optional<Plugin> culprit = culprit(plugins, failure);
            if (culprit.isEmpty()) {
                throw failure;
            }
            throw new PluginException(culprit.get().name(), culprit.get().getClass(), "failed: " + failure, failure);
        }
    }

    private static Optional<Plugin> culprit(Plugins plugins, Throwable failure) {
        List<Plugin> all = new ArrayList<>(plugins.families());
        all.addAll(plugins.providers());
        all.addAll(plugins.methods());
        for (StackTraceElement frame : failure.getStackTrace()) {
            String type = frame.getClassName();
            Optional<Plugin> owner = all.stream()
                    .filter(plugin -> (type + "$").startsWith(plugin.getClass().getName() + "$"))
                    .findFirst();
            if (owner.isPresent()) {
                return owner;
            }
            if (!type.startsWith("java.") && !type.startsWith("jdk.") && !type.startsWith("io.fredholm.core.")) {
                String packageName = type.substring(0, Math.max(0, type.lastIndexOf('.')));
                return all.stream()
                        .filter(plugin -> plugin.getClass().getPackageName().equals(packageName))
                        .findFirst();
            }
        }
        return Optional.empty();
    }
}
