package io.fredholm.core;

import java.security.CodeSource;
import org.jspecify.annotations.Nullable;

/** A plugin failed to load, threw an exception, or gave a result that breaks its contract. */
public final class PluginException extends FredholmException {
    private static final long serialVersionUID = 1;

    /** Creates a failure whose message already names the plugin. */
    public PluginException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }

    /** Creates the failure "the plugin NAME (CLASS in JAR) FAULT". */
    public PluginException(String name, Class<?> type, String fault, @Nullable Throwable cause) {
        super("the plugin " + name + " (" + type.getName() + " in " + origin(type) + ") " + fault, cause);
    }

    /** Returns the file name of the jar, or the directory, that a class came from. */
    public static String origin(Class<?> type) {
        CodeSource source = type.getProtectionDomain().getCodeSource();
        if (source == null || source.getLocation() == null) {
            return "an unknown place";
        }
        String path = source.getLocation().getPath().replace("%20", " ");
        return path.endsWith("/") ? path : path.substring(path.lastIndexOf('/') + 1);
    }
}
