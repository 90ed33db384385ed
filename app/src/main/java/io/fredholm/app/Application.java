package io.fredholm.app;

import com.google.inject.Guice;
import com.google.inject.ProvisionException;
import io.fredholm.app.command.CheckCommand;
import io.fredholm.app.command.Command;
import io.fredholm.app.command.EigCommand;
import io.fredholm.app.command.PluginsCommand;
import io.fredholm.app.command.SolveCommand;
import io.fredholm.app.command.StudyCommand;
import io.fredholm.app.options.Entry;
import io.fredholm.app.options.Option;
import io.fredholm.app.options.Options;
import io.fredholm.app.output.Console;
import io.fredholm.app.output.Destination;
import io.fredholm.app.plugins.PluginFolders;
import io.fredholm.core.InvalidInputException;
import io.fredholm.core.spi.Plugins;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The command line, apart from the process that it runs in. */
final class Application {
    private final Console console;
    private final List<Path> installedPlugins;

    Application(Console console, List<Path> installedPlugins) {
        this.console = console;
        this.installedPlugins = installedPlugins;
    }

    /** Runs one command, and returns its exit code. It throws nothing. */
    int run(String... arguments) {
        try {
            return Grammar.parse(List.of(arguments), console).map(this::run).orElse(Exit.SOLVED);
        } catch (ProvisionException wrapped) {
            return Exit.report(Objects.requireNonNullElse(wrapped.getCause(), wrapped), console);
        } catch (RuntimeException | Error failure) {
            return Exit.report(failure, console);
        }
    }

    private int run(Grammar.Invocation invocation) {
        List<Options> problems = problems(invocation);
        List<Path> folders = invocation.options().all(Option.PLUGINS).stream()
                .map(Entry::path)
                .toList();
        Plugins plugins = PluginFolders.load(installedPlugins, folders, console::warn);
        Command command = Guice.createInjector(new Wiring(plugins, console)).getInstance(commandFor(invocation));
        try (Destination destination = new Destination(problems.get(0), console)) {
            boolean isTrusted = command.run(problems, destination);
            destination.finish();
            return isTrusted ? Exit.SOLVED : Exit.NO_TRUSTWORTHY_ANSWER;
        }
    }

    private static List<Options> problems(Grammar.Invocation invocation) {
        Options given = invocation.options();
        List<Options> problems = invocation.problems().stream()
                .map(problem -> given.withProblem(problem, invocation.verb()))
                .toList();
        if (problems.size() > 1) {
            for (Options problem : problems) {
                if (problem.has(Option.PLOT) || problem.has(Option.OUTPUT) != given.has(Option.OUTPUT)) {
                    throw new InvalidInputException(
                            "with a plot, or with an output key in a file, study one problem at a time");
                }
            }
        }
        return problems.isEmpty() ? List.of(given) : problems;
    }

    private static Class<? extends Command> commandFor(Grammar.Invocation invocation) {
        return switch (invocation.verb()) {
            case SOLVE -> SolveCommand.class;
            case STUDY -> StudyCommand.class;
            case EIG -> EigCommand.class;
            case PLUGINS -> invocation.isCheck() ? CheckCommand.class : PluginsCommand.class;
        };
    }
}
