package io.fredholm.app.options;

import io.fredholm.core.InvalidInputException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * The text of an option, with the place that it came from.
 *
 * @param typed the value as it was given
 * @param origin what a message about it starts with, such as {@code --tol} or {@code love.toml, line 3}; may be empty
 */
public record Entry(String typed, String origin) {
    /** Returns the value without space around it. */
    public String text() {
        return typed.strip();
    }

    /** Applies a reader to the text, and adds the origin to the reader's refusal. */
    public <T> T read(Function<String, T> reader) {
        try {
            return reader.apply(text());
        } catch (InvalidInputException refusal) {
            throw origin.isEmpty() ? refusal : error(String.valueOf(refusal.getMessage()));
        }
    }

    /** Returns the refusal of this entry. */
    public InvalidInputException error(String reason) {
        return new InvalidInputException(origin.isEmpty() ? reason : origin + ": " + reason);
    }

    /** Returns the text as the name of a file. */
    public Path path() {
        String text = text();
        if (text.isEmpty() || text.chars().anyMatch(Character::isISOControl)) {
            throw error("a file name must not be empty or hold a control character");
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException invalid) {
            throw error(text + " is not a file name here: " + invalid.getReason());
        }
    }

    /** Returns the items of a list, which may stand in square brackets. Commas inside other brackets do not count. */
    public List<Entry> items() {
        String text = text();
        List<Entry> items = split(',');
        boolean bracketed = items.size() == 1 && text.startsWith("[") && text.indexOf(']') == text.length() - 1;
        return bracketed ? with(text.substring(1, text.length() - 1)).split(',') : items;
    }

    /** Returns the pieces between the separators that stand outside all brackets. */
    List<Entry> split(char separator) {
        String text = text();
        List<Entry> pieces = new ArrayList<>();
        int depth = 0;
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if ("([{".indexOf(c) >= 0) {
                depth++;
            } else if (")]}".indexOf(c) >= 0) {
                depth--;
            } else if (c == separator && depth == 0) {
                pieces.add(with(text.substring(start, i)));
                start = i + 1;
            }
        }
        pieces.add(with(text.substring(start)));
        return pieces;
    }

    /** Returns other text from the same place. */
    Entry with(String other) {
        return new Entry(other, origin);
    }
}
