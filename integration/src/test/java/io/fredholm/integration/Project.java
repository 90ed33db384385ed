package io.fredholm.integration;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The repository, after {@code mvn package}. */
final class Project {
    static final Path ROOT = Path.of("").toAbsolutePath().getParent();
    static final String VERSION = System.getProperty("fredholm.version");
    static final Path LIB = ROOT.resolve("app/target/image/lib");

    /** The leading digits of f(0.25) in the first example of the paper. */
    static final String MAIN_ANSWER = "3.54493794693";

    private Project() {}

    /** Returns the fenced blocks of a Markdown page that are in this language. */
    static List<String> blocks(String page, String language) throws IOException {
        return Pattern.compile("(?ms)^```" + language + "\\R(.*?)^```")
                .matcher(Files.readString(ROOT.resolve(page)))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** Returns the commands in a page's shell blocks that start with this word. */
    static List<String> commands(String page, String program) throws IOException {
        return blocks(page, "sh").stream()
                .flatMap(block -> block.replace("\\\n", "").lines())
                .filter(line -> line.startsWith(program + " "))
                .toList();
    }
}
