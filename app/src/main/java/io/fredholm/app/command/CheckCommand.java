package io.fredholm.app.command;

import io.fredholm.app.options.Options;
import io.fredholm.app.output.Cell;
import io.fredholm.app.output.Console;
import io.fredholm.app.output.Destination;
import io.fredholm.app.output.Json;
import io.fredholm.app.output.TextTable;
import io.fredholm.app.plugins.NotationCheck;
import io.fredholm.core.PluginException;
import io.fredholm.core.conformance.Conformance;
import io.fredholm.core.conformance.Finding;
import io.fredholm.core.conformance.Finding.Outcome;
import io.fredholm.core.spi.KernelFamily;
import io.fredholm.core.spi.Plugin;
import io.fredholm.core.spi.Plugins;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** {@code fredholm plugins check}: every installed plugin through the conformance kit. */
public final class CheckCommand implements Command {
    private static final List<String> COLUMNS = List.of("kind", "name", "jar", "check", "outcome", "detail");

    private record Row(String kind, Plugin plugin, Finding finding) {
        List<String> cells() {
            return List.of(
                    kind,
                    plugin.name(),
                    PluginException.origin(plugin.getClass()),
                    finding.check(),
                    finding.outcome().name().toLowerCase(Locale.ROOT),
                    new Cell.Text(finding.detail()).shown());
        }

        String complaint(String verdict) {
            String fault = verdict + " the check of its " + finding.check() + ": " + finding.detail();
            return String.valueOf(new PluginException(plugin.name(), plugin.getClass(), fault, null).getMessage());
        }
    }

    private final Plugins plugins;
    private final Console console;

    @Inject
    CheckCommand(Plugins plugins, Console console) {
        this.plugins = plugins;
        this.console = console;
    }

    /** The report is written in full, and then a failure ends the command as any faulty plugin does. */
    @Override
    public boolean run(List<Options> problems, Destination destination) {
        List<Row> rows = new ArrayList<>();
        for (KernelFamily family : plugins.families()) {
            check("kernel", family, rows);
            NotationCheck.of(family).ifPresent(finding -> rows.add(new Row("kernel", family, finding)));
        }
        plugins.providers().forEach(provider -> check("moments", provider, rows));
        plugins.methods().forEach(method -> check("method", method, rows));
        destination.print(report(rows, destination));
        withOutcome(rows, Outcome.UNTESTED).forEach(row -> console.warn(row.complaint("had no case for")));
        List<Row> failed = withOutcome(rows, Outcome.FAILED);
        if (!failed.isEmpty()) {
            destination.finish();
            throw new PluginException(
                    failed.stream().map(row -> row.complaint("fails")).collect(Collectors.joining("\n")), null);
        }
        return true;
    }

    private void check(String kind, Plugin plugin, List<Row> rows) {
        Conformance.check(plugin, plugins).forEach(finding -> rows.add(new Row(kind, plugin, finding)));
    }

    private static List<Row> withOutcome(List<Row> rows, Outcome outcome) {
        return rows.stream().filter(row -> row.finding().outcome() == outcome).toList();
    }

    private static String report(List<Row> rows, Destination destination) {
        List<List<String>> lines = new ArrayList<>(List.of(COLUMNS));
        rows.forEach(row -> lines.add(row.cells()));
        return switch (destination.format()) {
            case TABLE -> TextTable.of(lines);
            case CSV ->
                lines.stream()
                        .map(line ->
                                Cell.csvLine(line.stream().map(Cell.Text::new).toList()))
                        .collect(Collectors.joining());
            case JSON -> rows.stream().map(row -> json(row.cells())).collect(Collectors.joining());
        };
    }

    private static String json(List<String> cells) {
        Json object = new Json();
        for (int i = 0; i < cells.size(); i++) {
            object.put(COLUMNS.get(i), cells.get(i));
        }
        return object.line();
    }
}
