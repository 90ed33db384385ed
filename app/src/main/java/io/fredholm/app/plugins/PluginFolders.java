package io.fredholm.app.plugins;

import io.fredholm.core.InvalidInputException;
import io.fredholm.core.spi.Plugin;
import io.fredholm.core.spi.Plugins;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Adds the jars of some folders to the built-in plugins. The jars of one folder share a class loader, so a plugin's
 * libraries can lie beside it. Folders inside are not searched.
 */
public final class PluginFolders {
    private PluginFolders() {}

    /**
     * Returns the built-in plugins with those in the folders.
     *
     * @param installed the folders of the installation, which may be missing or empty
     * @param named the folders, or single jars, that the user named
     * @param warnings told of a jar or a named folder that holds no plugin
     */
    public static Plugins load(List<Path> installed, List<Path> named, Consumer<String> warnings) {
        Plugins builtIn = Plugins.load();
        Set<Plugin> all = new LinkedHashSet<>(builtIn.families());
        all.addAll(builtIn.providers());
        all.addAll(builtIn.methods());
        Set<Path> seen = new HashSet<>();
        List<Path> places = new ArrayList<>(named);
        installed.stream().filter(Files::isDirectory).forEach(places::add);
        for (Path place : places) {
            try {
                List<Path> jars = jarsIn(place);
                if (jars.isEmpty() && named.contains(place)) {
                    warnings.accept("the plugin folder " + place + " holds no jar");
                }
                if (!jars.isEmpty() && seen.add(place.toRealPath())) {
                    all.addAll(pluginsIn(jars, warnings));
                }
            } catch (IOException failure) {
                throw new InvalidInputException("cannot read the plugin folder " + place + ": " + failure);
            }
        }
        return Plugins.of(all);
    }

    private static List<Path> jarsIn(Path place) throws IOException {
        if (isJar(place)) {
            return List.of(place);
        }
        if (!Files.isDirectory(place)) {
            throw new InvalidInputException(
                    "there is no plugin folder " + place + "; --plugins takes a folder of jars");
        }
        try (Stream<Path> files = Files.list(place)) {
            return files.filter(PluginFolders::isJar).sorted().toList();
        }
    }

    /** The jars of sources and Javadoc, which a build leaves beside the real one, do not count. */
    private static boolean isJar(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return name.endsWith(".jar")
                && !name.startsWith(".")
                && !name.endsWith("-sources.jar")
                && !name.endsWith("-javadoc.jar")
                && Files.isRegularFile(file);
    }

    private static List<Plugin> pluginsIn(List<Path> jars, Consumer<String> warnings) throws IOException {
        URL[] urls = new URL[jars.size()];
        for (int i = 0; i < urls.length; i++) {
            urls[i] = jars.get(i).toUri().toURL();
        }
        // The loader stays open: plugins load their classes for as long as they are used.
        ClassLoader loader = new URLClassLoader(urls, PluginFolders.class.getClassLoader());
        List<Plugin> plugins = new ArrayList<>();
        for (int i = 0; i < urls.length; i++) {
            List<Plugin> found = new PluginJar(jars.get(i), urls[i], loader).plugins();
            if (found.isEmpty()) {
                warnings.accept(jars.get(i) + " holds no plugin: it declares no KernelFamily, MomentProvider or"
                        + " ProjectionMethod in module-info or in META-INF/services, and serves only as a library");
            }
            plugins.addAll(found);
        }
        return plugins;
    }
}
