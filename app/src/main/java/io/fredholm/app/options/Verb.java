package io.fredholm.app.options;

import java.util.Locale;

/** The commands that take options. */
public enum Verb {
    SOLVE,
    STUDY,
    EIG,
    PLUGINS;

    /** Returns the word that is typed. */
    public String word() {
        return name().toLowerCase(Locale.ROOT);
    }
}
