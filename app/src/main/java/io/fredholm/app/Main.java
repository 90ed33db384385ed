package io.fredholm.app;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fredholm.app.output.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStreamWriter;
import java.nio.file.Path;
import java.util.List;

/**
 * The process. The launcher sets two properties: {@code fredholm.plugins}, the installation's own folder of plugins,
 * and {@code fredholm.terminal}, whether standard error is a terminal.
 */
public final class Main {
    private Main() {}

    /** Runs one command and exits with its code. */
    public static void main(String[] arguments) {
        configureLibraries();
        // System.out would hide a failed write, and its encoding depends on the locale.
        Console console = new Console(
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.out), UTF_8),
                new OutputStreamWriter(new FileOutputStream(FileDescriptor.err), UTF_8),
                Boolean.getBoolean("fredholm.terminal"));
        // What a plugin prints must not get among the results.
        System.setOut(System.err);
        Thread.setDefaultUncaughtExceptionHandler((thread, failure) -> System.exit(Exit.report(failure, console)));
        String installed = System.getProperty("fredholm.plugins");
        System.exit(
                new Application(console, installed == null ? List.of() : List.of(Path.of(installed))).run(arguments));
    }

    /** Turns off what would need a display, slow the start, or make a newer JDK print a warning. */
    static void configureLibraries() {
        System.setProperty("java.awt.headless", "true");
        System.setProperty("guice_bytecode_gen_option", "DISABLED");
        System.setProperty("guice_include_stack_traces", "OFF");
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time|nio)\\..*");
    }
}
