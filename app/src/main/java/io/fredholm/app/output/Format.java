package io.fredholm.app.output;

import io.fredholm.core.InvalidInputException;
import java.util.Locale;

/** The forms that results take. */
public enum Format {
    TABLE,
    CSV,
    JSON;

    /** Returns the format of this name, in any letter case. */
    public static Format named(String name) {
        for (Format format : values()) {
            if (format.name().equalsIgnoreCase(name)) {
                return format;
            }
        }
        throw new InvalidInputException("the format is table, csv or json, not " + name);
    }

    /** Returns the format that a file's extension suggests. */
    public static Format ofFileName(String fileName) {
        String name = fileName.toLowerCase(Locale.ROOT);
        return name.endsWith(".csv") ? CSV : name.endsWith(".json") || name.endsWith(".jsonl") ? JSON : TABLE;
    }
}
