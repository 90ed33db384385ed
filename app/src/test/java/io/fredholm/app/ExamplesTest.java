package io.fredholm.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each example with the command in its comment, and compares with the known values there. */
class ExamplesTest {
    private static final Path EXAMPLES = Path.of("..", "examples");
    private static final Pattern COMMAND = Pattern.compile("(?m)^# Run: +fredholm (\\w+) examples/(\\S+)$");
    private static final Pattern KNOWN = Pattern.compile("(?m)^#   (.+) = (\\S+)$");

    static List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(EXAMPLES)) {
            return files.filter(file -> file.toString().endsWith(".toml"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("files")
    void givesItsKnownValues(Path file) throws IOException {
        String text = Files.readString(file);
        MatchResult command = COMMAND.matcher(text).results().findFirst().orElseThrow();
        assertThat(EXAMPLES.resolve(command.group(2))).isEqualTo(file);
        JsonObject answer =
                Run.of(command.group(1), file, "--format=json").succeeded().object();
        assertThat(answer.getAsJsonArray("warnings")).isEmpty();
        assertThat(KNOWN.matcher(text).results())
                .isNotEmpty()
                .allSatisfy(known -> assertThat(valueOf(known.group(1), answer))
                        .isCloseTo(Double.parseDouble(known.group(2)), withinPercentage(1e-7)));
    }

    /** Finds a mode's eigenvalue, a quantity, or a point value such as f(0.25). */
    private static double valueOf(String name, JsonObject answer) {
        if (name.startsWith("mode ")) {
            JsonArray eigenvalues = answer.getAsJsonArray("eigenvalues");
            return eigenvalues
                    .get(Integer.parseInt(name.substring(5)) - 1)
                    .getAsJsonObject()
                    .get("re")
                    .getAsDouble();
        }
        if (answer.getAsJsonObject("eval").has(name)) {
            return answer.getAsJsonObject("eval").get(name).getAsDouble();
        }
        double point = Double.parseDouble(name.substring(name.indexOf('(') + 1, name.length() - 1));
        List<Double> points = answer.getAsJsonArray("at").asList().stream()
                .map(at -> at.getAsDouble())
                .toList();
        return Run.numbers(answer.get("values"))[points.indexOf(point)];
    }

    @Test
    void papersFilesGiveThePapersErrors() {
        // The first printed maximum error of each table. Those of examples 5 and 7 are at the level of rounding.
        int[] examples = {1, 2, 3, 4, 6, 8};
        double[] printed = {8.18e-3, 1.19e-1, 9.79e-3, 2.77e-4, 3.85e-3, 5.34e-3};
        for (int i = 0; i < examples.length; i++) {
            assertThat(firstError(examples[i], examples[i] == 4 ? 16 : 8)).isCloseTo(printed[i], withinPercentage(1));
        }
        assertThat(firstError(5, 4)).isLessThan(1e-13);
        assertThat(firstError(7, 4)).isLessThan(1e-13);
    }

    private static double firstError(int example, int size) {
        Run run = Run.of("study", EXAMPLES.resolve("paper-" + example + ".toml"), "-n", size, "--format=json");
        return run.succeeded().objects().get(0).get("maxError").getAsDouble();
    }
}
