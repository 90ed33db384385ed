package io.fredholm.app.options;

import io.fredholm.core.InvalidInputException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The options of one problem, still as text. Instances are immutable. */
public final class Options {
    private final Map<Option, List<Entry>> entries;
    private final @Nullable Path file;

    private Options(Map<Option, List<Entry>> entries, @Nullable Path file) {
        this.entries = Map.copyOf(entries);
        this.file = file;
    }

    /** Returns just these options. */
    public static Options of(Map<Option, List<Entry>> entries) {
        return new Options(entries, null);
    }

    /** Returns these options with their problem: an equation, or a problem file, which they then override. */
    public Options withProblem(String problem, Verb verb) {
        Entry typed = new Entry(problem, "");
        Map<Option, List<Entry>> merged = new EnumMap<>(Option.class);
        if (!namesFile(typed.text())) {
            merged.putAll(entries);
            merged.put(Option.EQUATION, List.of(typed));
            return new Options(merged, null);
        }
        Path path = typed.path();
        merged.putAll(ProblemFile.read(path, verb));
        merged.keySet().removeIf(this::overrides);
        FilePermissions.confine(merged, path);
        List<Entry> parameters = new ArrayList<>(merged.getOrDefault(Option.SET, List.of()));
        parameters.addAll(all(Option.SET));
        merged.putAll(entries);
        merged.put(Option.SET, parameters);
        if (!merged.containsKey(Option.EQUATION)) {
            throw new InvalidInputException(path + " has no equation: add a line such as equation = 'f(x) = ...'");
        }
        return new Options(merged, path);
    }

    /** Returns whether the argument is the name of a problem file, and not an equation. */
    public static boolean namesFile(String argument) {
        try {
            return argument.toLowerCase(Locale.ROOT).endsWith(".toml")
                    || (!argument.isEmpty() && !argument.contains("=") && Files.exists(Path.of(argument)));
        } catch (InvalidPathException notAName) {
            return false;
        }
    }

    /** An option overrides the file's key of the same name, and the keys that are alternatives to it. */
    private boolean overrides(Option key) {
        return switch (key) {
            case SET -> false;
            case EXACT -> has(key) || has(Option.REFERENCE) || has(Option.REFERENCE_N);
            case REFERENCE, REFERENCE_N -> has(key) || has(Option.EXACT);
            default -> has(key);
        };
    }

    /** Returns the problem file, if there is one. */
    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    /** Returns whether the option is given. */
    public boolean has(Option option) {
        return !all(option).isEmpty();
    }

    /** Returns whether a flag is on. */
    public boolean isOn(Option flag) {
        return find(flag).map(entry -> Boolean.parseBoolean(entry.text())).orElse(false);
    }

    /** Returns the value of an option that takes one. */
    public Optional<Entry> find(Option option) {
        return all(option).stream().findFirst();
    }

    /** Returns each value of an option, in the order given. */
    public List<Entry> all(Option option) {
        return entries.getOrDefault(option, List.of());
    }

    /** Returns the items of all the lists given for an option. */
    public List<Entry> items(Option option) {
        List<Entry> items = new ArrayList<>();
        all(option).forEach(entry -> items.addAll(entry.items()));
        return items;
    }
}
