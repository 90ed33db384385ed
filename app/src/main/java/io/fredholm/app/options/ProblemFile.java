package io.fredholm.app.options;

import io.fredholm.core.InvalidInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/** Reads the keys of a TOML problem file. The tables [solve], [study] and [eig] hold keys for that command alone. */
final class ProblemFile {
    private final Path path;
    private final FileText source;

    private ProblemFile(Path path) {
        this.path = path;
        this.source = FileText.of(path);
    }

    /** Checks the whole file, and returns the keys that apply to the command. */
    static Map<Option, List<Entry>> read(Path path, Verb verb) {
        ProblemFile file = new ProblemFile(path);
        Map<Option, List<Entry>> keys = file.keys(file.parse(), verb, true);
        keys.keySet().removeIf(option -> !option.appliesTo(verb));
        return keys;
    }

    private TomlTable parse() {
        TomlParseResult result;
        try {
            result = Toml.parse(TomlRepair.of(source.text()));
        } catch (StackOverflowError tooDeep) {
            throw new InvalidInputException(path + " has lists or tables that are nested too deeply");
        }
        if (result.hasErrors()) {
            TomlParseError first = result.errors().get(0);
            int number = first.position().line();
            String line = source.text()
                    .lines()
                    .skip(number - 1L)
                    .findFirst()
                    .orElse("")
                    .strip();
            throw new InvalidInputException(path + ", line " + number + ": " + first.getMessage()
                    + "; a line reads key = value, with a formula in quotes and a list in square brackets\n  "
                    + line.substring(0, Math.min(line.length(), 116)));
        }
        return result;
    }

    private Map<Option, List<Entry>> keys(TomlTable table, Verb verb, boolean isTop) {
        Map<Option, List<Entry>> keys = new EnumMap<>(Option.class);
        Map<Option, List<Entry>> ownKeys = Map.of();
        Set<String> seen = new HashSet<>();
        for (String typed : table.keySet()) {
            Entry key = new Entry(typed.toLowerCase(Locale.ROOT).replace('_', '-'), place(table, typed));
            Object value = Objects.requireNonNull(table.get(List.of(typed)));
            if (!seen.add(key.text())) {
                throw key.error("the key " + key.text() + " is given twice");
            }
            Optional<Verb> section = isTop ? section(key.text()) : Optional.empty();
            if (section.isPresent() && value instanceof TomlTable inner) {
                Map<Option, List<Entry>> sectionKeys = keys(inner, section.get(), false);
                ownKeys = section.get() == verb ? sectionKeys : ownKeys;
                continue;
            }
            Option option = option(key);
            if (!isTop && !option.appliesTo(verb)) {
                throw key.error(verb.word() + " does not take " + option.key());
            }
            keys.put(option, entries(option, value, key));
        }
        ownKeys.forEach((option, own) ->
                keys.merge(option, own, (shared, more) -> option == Option.SET ? both(shared, more) : more));
        return keys;
    }

    private static List<Entry> both(List<Entry> first, List<Entry> second) {
        List<Entry> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }

    private static Optional<Verb> section(String name) {
        return Arrays.stream(Verb.values())
                .filter(verb -> verb != Verb.PLUGINS && verb.word().equals(name))
                .findFirst();
    }

    private static Option option(Entry key) {
        for (Option option : Option.values()) {
            if (option.key().equals(key.text())) {
                return option;
            }
        }
        throw key.error("unknown key " + key.text() + "; the keys are "
                + Arrays.stream(Option.values()).map(Option::key).collect(Collectors.joining(", "))
                + ", and a parameter goes in set = { name = value }");
    }

    private List<Entry> entries(Option option, Object value, Entry key) {
        if (option.arity() == Option.Arity.FLAG) {
            if (!List.of("true", "false").contains(value.toString().strip().toLowerCase(Locale.ROOT))) {
                throw key.error(option.key() + " must be true or false");
            }
            return List.of(key.with(value.toString()));
        }
        if (option == Option.SET && value instanceof TomlTable parameters) {
            return parameters.keySet().stream()
                    .map(name -> assignment(parameters, name))
                    .toList();
        }
        if (option.arity() == Option.Arity.MANY && value instanceof TomlArray array) {
            return array.toList().stream()
                    .map(item -> key.with(scalar(item, key)))
                    .toList();
        }
        return List.of(
                key.with(option == Option.INTERVAL || option == Option.SPACE ? list(value, key) : scalar(value, key)));
    }

    private Entry assignment(TomlTable parameters, String name) {
        Entry key = new Entry(name, place(parameters, name));
        return key.with(scalar(name, key) + "=" + list(Objects.requireNonNull(parameters.get(List.of(name))), key));
    }

    private String list(Object value, Entry key) {
        return value instanceof TomlArray array
                ? array.toList().stream().map(item -> scalar(item, key)).collect(Collectors.joining(","))
                : scalar(value, key);
    }

    private String scalar(Object value, Entry key) {
        if (!(value instanceof String || value instanceof Number)) {
            throw key.error(key.text() + " needs a number, or text in quotes");
        }
        if (!source.isCertain(value.toString())) {
            throw key.error(
                    "the file is not in UTF-8, so the symbols on this line could be misread; save it with the encoding UTF-8");
        }
        return value.toString();
    }

    private String place(TomlTable table, String key) {
        return path + ", line "
                + Objects.requireNonNull(table.inputPositionOf(List.of(key))).line();
    }
}
