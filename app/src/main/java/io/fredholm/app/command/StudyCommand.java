package io.fredholm.app.command;

import io.fredholm.app.options.Entry;
import io.fredholm.app.options.Option;
import io.fredholm.app.options.Options;
import io.fredholm.app.output.Console;
import io.fredholm.app.output.Destination;
import io.fredholm.core.InvalidInputException;
import io.fredholm.core.spi.Plugins;
import jakarta.inject.Inject;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** {@code fredholm study}: methods and sizes side by side. */
public final class StudyCommand implements Command {
    private final RequestReader reader;
    private final Plugins plugins;
    private final Console console;

    @Inject
    StudyCommand(RequestReader reader, Plugins plugins, Console console) {
        this.reader = reader;
        this.plugins = plugins;
        this.console = console;
    }

    @Override
    public boolean run(List<Options> problems, Destination destination) {
        List<Request> requests = problems.stream().map(reader::read).toList();
        boolean isComplete = true;
        for (int i = 0; i < requests.size(); i++) {
            StudyReport report = new StudyReport(study(requests.get(i)));
            destination.print(
                    switch (destination.format()) {
                        case TABLE -> (i == 0 ? "" : "\n") + report.table();
                        case CSV -> (i == 0 ? StudyReport.CSV_HEADER : "") + report.csv();
                        case JSON -> report.json();
                    });
            isComplete &= complain(report);
            destination.draw(report::figure);
        }
        return isComplete;
    }

    private Study study(Request request) {
        if (request.sweep().size() > 1) {
            throw new InvalidInputException(
                    "study does not sweep: give " + request.sweep().swept().get(0) + " one value");
        }
        List<Entry> methods = request.options().has(Option.METHOD)
                ? request.options().items(Option.METHOD)
                : plugins.methods().stream()
                        .map(method -> new Entry(method.name(), ""))
                        .toList();
        if (methods.isEmpty()) {
            throw new InvalidInputException("no method is installed; add one with --plugins");
        }
        return new Study(request.at(0), methods, console);
    }

    /** Says each warning and each failure once, and returns whether there was no failure. */
    private boolean complain(StudyReport report) {
        String problem = report.problem().isEmpty() ? "" : report.problem() + ": ";
        Set<String> warnings = new LinkedHashSet<>(report.study().warnings());
        Set<String> failures = new LinkedHashSet<>();
        for (Study.Column column : report.study().columns()) {
            for (Study.Row row : column.rows()) {
                row.warnings().forEach(warning -> warnings.add(column.method() + ": " + warning));
                if (!row.error().isEmpty()) {
                    failures.add(column.method() + " at n = " + row.n() + ": " + row.error());
                }
            }
        }
        warnings.forEach(warning -> console.warn(problem + warning));
        failures.forEach(failure -> console.error(problem + failure));
        return failures.isEmpty();
    }
}
