package io.fredholm.core.spi;

/** What every kind of plugin declares. A plugin is stateless, and may be called from several threads at once. */
public interface Plugin {
    /** Returns the name: letters, digits and underscores, first a letter, unique among plugins of its kind. */
    String name();

    /** Returns one line of help. */
    String description();
}
