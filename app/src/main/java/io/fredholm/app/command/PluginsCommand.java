package io.fredholm.app.command;

import io.fredholm.app.options.Options;
import io.fredholm.app.output.Cell;
import io.fredholm.app.output.Destination;
import io.fredholm.app.output.Digits;
import io.fredholm.app.output.Json;
import io.fredholm.app.output.TextTable;
import io.fredholm.core.PluginException;
import io.fredholm.core.spi.Parameter;
import io.fredholm.core.spi.Plugin;
import io.fredholm.core.spi.Plugins;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** {@code fredholm plugins}: what is installed. */
public final class PluginsCommand implements Command {
    private record Item(
            String kind,
            String name,
            String description,
            String jar,
            List<Parameter> parameters,
            List<String> notations) {}

    private final Plugins plugins;

    @Inject
    PluginsCommand(Plugins plugins) {
        this.plugins = plugins;
    }

    @Override
    public boolean run(List<Options> problems, Destination destination) {
        List<Item> items = new ArrayList<>();
        plugins.families().forEach(family -> items.add(item("kernel", family, family::parameters, family::notations)));
        plugins.providers().forEach(provider -> items.add(item("moments", provider, List::of, List::of)));
        plugins.methods().forEach(method -> items.add(item("method", method, method::parameters, List::of)));
        destination.print(
                switch (destination.format()) {
                    case TABLE -> table(items);
                    case CSV ->
                        "kind,name,description,jar,parameters,notations\n"
                                + items.stream().map(PluginsCommand::csv).collect(Collectors.joining());
                    case JSON -> items.stream().map(PluginsCommand::json).collect(Collectors.joining());
                });
        return true;
    }

    private static Item item(
            String kind, Plugin plugin, Supplier<List<Parameter>> parameters, Supplier<List<String>> notations) {
        try {
            return new Item(
                    kind,
                    plugin.name(),
                    plugin.description().strip(),
                    PluginException.origin(plugin.getClass()),
                    List.copyOf(parameters.get()),
                    List.copyOf(notations.get()));
        } catch (RuntimeException | LinkageError failure) {
            throw new PluginException(
                    plugin.name(), plugin.getClass(), "failed to describe itself: " + failure, failure);
        }
    }

    private static String table(List<Item> items) {
        List<List<String>> rows = new ArrayList<>();
        for (Item item : items) {
            rows.add(List.of(item.kind(), item.name(), new Cell.Text(item.description()).shown()));
            item.notations().forEach(notation -> rows.add(List.of("", "", "  typed as " + notation)));
            item.parameters().forEach(parameter -> rows.add(List.of("", "", "  " + describe(parameter))));
            rows.add(List.of("", "", "  from " + item.jar()));
        }
        return TextTable.of(rows);
    }

    private static String describe(Parameter parameter) {
        String absent = parameter.defaultValue().isPresent()
                ? ", by default " + Digits.all(parameter.defaultValue().getAsDouble())
                : parameter.isRequired() ? "" : ", optional";
        return parameter.name() + ": " + parameter.description() + " (" + parameter.range() + absent + ")";
    }

    private static String csv(Item item) {
        String parameters =
                item.parameters().stream().map(PluginsCommand::describe).collect(Collectors.joining("; "));
        return Cell.csvLine(Stream.of(
                        item.kind(),
                        item.name(),
                        item.description(),
                        item.jar(),
                        parameters,
                        String.join("; ", item.notations()))
                .map(Cell.Text::new)
                .toList());
    }

    private static String json(Item item) {
        List<Json> parameters = item.parameters().stream()
                .map(parameter -> new Json()
                        .put("name", parameter.name())
                        .put("description", parameter.description())
                        .put("range", parameter.range())
                        .put("required", parameter.isRequired())
                        .put("default", parameter.defaultValue().orElse(Double.NaN)))
                .toList();
        return new Json()
                .put("kind", item.kind())
                .put("name", item.name())
                .put("description", item.description())
                .put("jar", item.jar())
                .put("parameters", parameters)
                .put("notations", item.notations())
                .line();
    }
}
