package io.fredholm.app.plugins;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fredholm.core.PluginException;
import io.fredholm.core.spi.KernelFamily;
import io.fredholm.core.spi.MomentProvider;
import io.fredholm.core.spi.Plugin;
import io.fredholm.core.spi.ProjectionMethod;
import java.io.IOException;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URL;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipFile;
import org.jspecify.annotations.Nullable;

/**
 * The plugins that one jar declares, with {@code provides} in its module descriptor or in META-INF/services. The rules
 * are those of {@link java.util.ServiceLoader}, which cannot tell which jar a fault lies in.
 */
final class PluginJar {
    private static final List<String> SERVICES =
            List.of(KernelFamily.class.getName(), MomentProvider.class.getName(), ProjectionMethod.class.getName());

    private final Path path;
    private final URL url;
    private final ClassLoader loader;

    PluginJar(Path path, URL url, ClassLoader loader) {
        this.path = path;
        this.url = url;
        this.loader = loader;
    }

    /** Returns an instance of each declared plugin. */
    List<Plugin> plugins() {
        List<Plugin> plugins = new ArrayList<>();
        for (String name : declaredClasses()) {
            try {
                plugins.add(create(name));
            } catch (ClassNotFoundException | NoClassDefFoundError missing) {
                throw fault(
                        name,
                        "a class is missing, " + missing.getMessage() + "; put the jar that has it in the same folder",
                        missing);
            } catch (NoSuchMethodException | IllegalAccessException hidden) {
                throw fault(name, "it must be a public class with a public constructor that takes nothing", hidden);
            } catch (ReflectiveOperationException | LinkageError | SecurityException failure) {
                throw fault(name, String.valueOf(failure.getCause() == null ? failure : failure.getCause()), failure);
            }
        }
        return plugins;
    }

    private Set<String> declaredClasses() {
        Set<String> names = new LinkedHashSet<>();
        try (JarFile jar = new JarFile(path.toFile(), true, ZipFile.OPEN_READ, Runtime.version())) {
            JarEntry descriptor = jar.getJarEntry("module-info.class");
            if (descriptor != null) {
                ModuleDescriptor.read(jar.getInputStream(descriptor)).provides().stream()
                        .filter(provides -> SERVICES.contains(provides.service()))
                        .forEach(provides -> names.addAll(provides.providers()));
            }
            for (String service : SERVICES) {
                JarEntry list = jar.getJarEntry("META-INF/services/" + service);
                if (list != null) {
                    new String(jar.getInputStream(list).readAllBytes(), UTF_8)
                            .lines()
                            .map(line -> line.replaceAll("#.*|\uFEFF", "").strip())
                            .filter(name -> !name.isEmpty())
                            .forEach(names::add);
                }
            }
        } catch (IOException | InvalidModuleDescriptorException | SecurityException failure) {
            throw new PluginException(
                    "the plugin jar " + path + " does not load: " + failure.getMessage()
                            + "; build it again, or remove it",
                    failure);
        }
        return names;
    }

    private Plugin create(String name) throws ReflectiveOperationException {
        Class<?> type = Class.forName(name, false, loader);
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (source == null || !url.toString().equals(String.valueOf(source.getLocation()))) {
            throw fault(
                    name,
                    "it is a duplicate of the class in " + PluginException.origin(type) + "; remove one of them",
                    null);
        }
        if (instance(type) instanceof Plugin plugin) {
            return plugin;
        }
        throw fault(name, "it is no KernelFamily, MomentProvider or ProjectionMethod", null);
    }

    private static Object instance(Class<?> type) throws ReflectiveOperationException {
        for (Method method : type.getMethods()) {
            if (method.getName().equals("provider")
                    && method.getParameterCount() == 0
                    && Modifier.isStatic(method.getModifiers())) {
                return method.invoke(null);
            }
        }
        return type.getConstructor().newInstance();
    }

    private PluginException fault(String name, String reason, @Nullable Throwable cause) {
        return new PluginException("the plugin " + name + " in " + path + " does not load: " + reason, cause);
    }
}
