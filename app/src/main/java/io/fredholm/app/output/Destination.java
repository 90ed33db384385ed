package io.fredholm.app.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.fredholm.app.options.Entry;
import io.fredholm.app.options.Option;
import io.fredholm.app.options.Options;
import io.fredholm.app.plot.Figure;
import io.fredholm.app.plot.ImageFormat;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Where the options send the results and the plot. No file changes before {@link #finish}. */
public final class Destination implements AutoCloseable {
    private static final List<String> STANDARD_OUTPUT = List.of("-", "/dev/stdout");

    private final Console console;
    private final Options options;
    private final Format format;
    private final @Nullable PendingFile results;
    private final @Nullable PendingFile picture;

    /** Opens the files that the options name. */
    public Destination(Options options, Console console) {
        this.console = console;
        this.options = options;
        Optional<Entry> output = options.find(Option.OUTPUT).filter(name -> !STANDARD_OUTPUT.contains(name.text()));
        Optional<Entry> plot = options.find(Option.PLOT);
        format = options.find(Option.FORMAT)
                .map(name -> name.read(Format::named))
                .orElse(Format.ofFileName(output.map(Entry::text).orElse("")));
        plot.ifPresent(name -> name.read(ImageFormat::ofFileName));
        output.ifPresent(name -> {
            refuseSame(name, options.file(), "the problem file");
            refuseSame(name, plot.map(Entry::path), "the plot");
        });
        results = output.map(name -> new PendingFile(name.path())).orElse(null);
        try {
            picture = plot.map(name -> new PendingFile(name.path())).orElse(null);
        } catch (RuntimeException failure) {
            if (results != null) {
                results.close();
            }
            throw failure;
        }
    }

    private static void refuseSame(Entry output, Optional<Path> other, String what) {
        if (other.isPresent() && isSame(output.path(), other.get())) {
            throw output.error(output.text() + " is " + what + " too; choose another name");
        }
    }

    private static boolean isSame(Path first, Path second) {
        try {
            return Files.isSameFile(first, second);
        } catch (IOException oneIsNew) {
            return first.toAbsolutePath()
                    .normalize()
                    .equals(second.toAbsolutePath().normalize());
        }
    }

    /** Returns the form that the results are to take. */
    public Format format() {
        return format;
    }

    /** Adds to the results. */
    public void print(String text) {
        if (results == null) {
            console.print(text);
        } else {
            results.write(out -> out.write(text.getBytes(UTF_8)));
        }
    }

    /** Draws the figure, if a plot was asked for. */
    public void draw(Supplier<Figure> figure) {
        if (picture != null) {
            ImageFormat kind = options.find(Option.PLOT).orElseThrow().read(ImageFormat::ofFileName);
            picture.write(out -> figure.get().write(kind, out));
        }
    }

    /** Puts the files in their places, and names those that the user did not name on the command line. */
    public void finish() {
        finish(results, Option.OUTPUT);
        finish(picture, Option.PLOT);
    }

    private void finish(@Nullable PendingFile file, Option option) {
        if (file != null) {
            Entry name = options.find(option).orElseThrow();
            String verb = Files.exists(name.path()) ? "replaced " : "wrote ";
            file.commit();
            if (!name.origin().equals(option.flag())) {
                console.say(verb + name.text() + " (" + name.origin() + ")");
            }
        }
    }

    @Override
    public void close() {
        try {
            if (results != null) {
                results.close();
            }
        } finally {
            if (picture != null) {
                picture.close();
            }
        }
    }
}
