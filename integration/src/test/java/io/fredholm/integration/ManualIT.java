package io.fredholm.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Java code in the manual, and the embedding example. */
class ManualIT {
    private static final String API = "docs/java-api.md";
    private static final String PROGRAM = """
            import io.fredholm.core.*;
            import io.fredholm.core.polynomial.*;
            import io.fredholm.core.solver.*;
            import io.fredholm.kernels.weaksingular.*;
            import io.fredholm.methods.lagrange.*;
            import io.fredholm.methods.vp.*;
            import java.util.*;

            class Manual {
                public static void main(String[] arguments) {
                    %s
                }
            }
            """;

    /** The main answer to the default tolerance. */
    private static final String ANSWER = "f(0.25) = " + Project.MAIN_ANSWER.substring(0, 11);

    @Test
    void embeddingExampleRunsOnTheModulePathAndTheClassPath() throws Exception {
        List<String> commands = Project.commands(API, "java");
        assertThat(commands).extracting(command -> command.split(" ", -1)[1]).containsExactly("-p", "-cp");
        for (String command : commands) {
            assertThat(new Shell(Project.ROOT).run(command).quiet()).contains(ANSWER, "converged: true");
        }
        assertThat(Project.ROOT.resolve("examples/embedding/target/lib"))
                .isDirectoryNotContaining("regex:.*/[^/]*(guice|picocli|fredholm-app|panel|lagrange)[^/]*");
    }

    @Test
    void snippetsOfTheApiPageRunAsOneProgram(@TempDir Path folder) throws Exception {
        Files.writeString(
                folder.resolve("Manual.java"), PROGRAM.formatted(String.join("", Project.blocks(API, "java"))));
        assertThat(new Shell(folder)
                        .run("java -cp \"$1/*\" Manual.java", Project.LIB)
                        .quiet())
                .contains(ANSWER);
    }

    @Test
    void quotedCodeIsThatOfTheExamples() throws IOException {
        StringBuilder sources = new StringBuilder();
        try (Stream<Path> files = Files.walk(Project.ROOT.resolve("examples"))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".java")).toList()) {
                sources.append(Files.readString(file));
            }
        }
        assertThat(Project.blocks("docs/plugins.md", "java"))
                .isNotEmpty()
                .allSatisfy(snippet -> assertThat(sources).containsIgnoringWhitespaces(snippet));
        assertThat(sources)
                .containsIgnoringWhitespaces(Project.blocks(API, "java").get(0));
    }
}
