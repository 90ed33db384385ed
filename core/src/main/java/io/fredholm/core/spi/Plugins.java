package io.fredholm.core.spi;

import io.fredholm.core.InvalidInputException;
import io.fredholm.core.PluginException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The installed plugins, each kind in the order of its names. Instances are immutable. */
public final class Plugins {
    private static final Pattern NAME = Pattern.compile("[A-Za-z][A-Za-z0-9_]*");

    private final Map<String, KernelFamily> families;
    private final Map<String, MomentProvider> providers;
    private final Map<String, ProjectionMethod> methods;

    private Plugins(Collection<? extends Plugin> plugins) {
        families = byName(plugins, KernelFamily.class);
        providers = byName(plugins, MomentProvider.class);
        methods = byName(plugins, ProjectionMethod.class);
    }

    /**
     * Returns a registry of just these plugins.
     *
     * @throws PluginException if a name is malformed, or two plugins of one kind share it
     */
    public static Plugins of(Collection<? extends Plugin> plugins) {
        return new Plugins(plugins);
    }

    /** Returns what {@link ServiceLoader} finds on the module path and the class path. */
    public static Plugins load() {
        return load(Plugins.class.getClassLoader());
    }

    /** Returns what {@link ServiceLoader} finds through the class loader. */
    public static Plugins load(ClassLoader loader) {
        List<Plugin> found = new ArrayList<>();
        List<Class<?>> types = new ArrayList<>();
        try {
            for (ServiceLoader<? extends Plugin> services : List.of(
                    ServiceLoader.load(KernelFamily.class, loader),
                    ServiceLoader.load(MomentProvider.class, loader),
                    ServiceLoader.load(ProjectionMethod.class, loader))) {
                for (Plugin plugin : services) {
                    if (!types.contains(plugin.getClass())) {
                        types.add(plugin.getClass());
                        found.add(plugin);
                    }
                }
            }
        } catch (ServiceConfigurationError | LinkageError failure) {
            throw new PluginException("a plugin does not load: " + failure.getMessage(), failure);
        }
        return new Plugins(found);
    }

    private static <T extends Plugin> Map<String, T> byName(Collection<? extends Plugin> plugins, Class<T> kind) {
        Map<String, T> named = new TreeMap<>();
        for (Plugin plugin : plugins) {
            if (kind.isInstance(plugin)) {
                String name = checkedName(plugin);
                T other = named.put(name, kind.cast(plugin));
                if (other != null) {
                    String fault = "has a duplicate name: " + other.getClass().getName() + " in "
                            + PluginException.origin(other.getClass()) + " has it too; remove one of them";
                    throw new PluginException(name, plugin.getClass(), fault, null);
                }
            }
        }
        return named;
    }

    private static String checkedName(Plugin plugin) {
        Class<?> type = plugin.getClass();
        String name;
        try {
            name = plugin.name();
        } catch (RuntimeException | LinkageError failure) {
            throw new PluginException(type.getSimpleName(), type, "failed to give its name: " + failure, failure);
        }
        if (name == null || !NAME.matcher(name).matches() || name.equals("auto")) {
            String fault = "needs a name of letters, digits and underscores, other than auto";
            throw new PluginException("\"" + name + "\"", type, fault, null);
        }
        return name;
    }

    /** Returns the kernel families. */
    public List<KernelFamily> families() {
        return List.copyOf(families.values());
    }

    /** Returns the moment providers, without the one by quadrature that serves whatever they do not. */
    public List<MomentProvider> providers() {
        return List.copyOf(providers.values());
    }

    /** Returns the methods. */
    public List<ProjectionMethod> methods() {
        return List.copyOf(methods.values());
    }

    /** Returns the kernel family of this name, or refuses with a list of the installed ones. */
    public KernelFamily family(String name) {
        return find(families, "kernel family", name);
    }

    /** Returns the method of this name, or refuses with a list of the installed ones. */
    public ProjectionMethod method(String name) {
        return find(methods, "method", name);
    }

    private static <T> T find(Map<String, T> named, String kind, String name) {
        T plugin = named.get(name);
        if (plugin == null) {
            throw new InvalidInputException("there is no " + kind + " named " + name + "; installed: "
                    + (named.isEmpty() ? "none" : String.join(", ", named.keySet())));
        }
        return plugin;
    }
}
