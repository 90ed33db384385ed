package io.fredholm.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The reference equations, notations and refusals, run as a user runs them. */
class ReferenceCasesTest {
    private static final double TOLERANCE = 1e-10;

    /** The tolerance is relative to the whole solution, and a case sees only some points of it. */
    private static final double SLACK = 10;

    @TestFactory
    Stream<DynamicTest> equationsAreSolved() throws IOException {
        return cases("equations.json", "solve", ReferenceCasesTest::checkSolution);
    }

    @TestFactory
    Stream<DynamicTest> notationsAreUnderstood() throws IOException {
        return cases("inputs.json", "notation", ReferenceCasesTest::checkSolution);
    }

    @TestFactory
    Stream<DynamicTest> eigenvaluesAreFound() throws IOException {
        return cases("equations.json", "eig", ReferenceCasesTest::checkEigenvalues);
    }

    @TestFactory
    Stream<DynamicTest> inputsAreRefused() throws IOException {
        return cases("inputs.json", "refused", ReferenceCasesTest::checkRefusal);
    }

    private static Stream<DynamicTest> cases(String file, String group, Consumer<JsonObject> check) throws IOException {
        try (InputStream in = ReferenceCasesTest.class.getResourceAsStream(file)) {
            return JsonParser.parseString(new String(in.readAllBytes(), UTF_8))
                    .getAsJsonObject()
                    .getAsJsonArray(group)
                    .asList()
                    .stream()
                    .map(JsonElement::getAsJsonObject)
                    .map(item -> dynamicTest(item.get("name").getAsString(), () -> check.accept(item)));
        }
    }

    private static void checkSolution(JsonObject item) {
        String name = item.get("name").getAsString();
        JsonObject answer = Run.of(arguments(item).toArray()).succeeded().object();
        double[] wanted = Run.numbers(item.get("values"));
        double[] found = Run.numbers(answer.get("values"));
        assertThat(found).as(name).hasSameSizeAs(wanted);
        double scale = Arrays.stream(wanted).map(Math::abs).max().orElseThrow();
        double error = 0;
        for (int i = 0; i < wanted.length; i++) {
            error = Math.max(error, Math.abs(found[i] - wanted[i]));
        }
        double uncertainty = Math.max(item.get("uncertainty").getAsDouble(), 1e-13) * scale;
        assertThat(answer.get("converged").getAsBoolean()).as(name).isTrue();
        assertThat(error)
                .as(name)
                .isLessThanOrEqualTo(SLACK * TOLERANCE * scale)
                .isLessThanOrEqualTo(SLACK * (answer.get("errorEstimate").getAsDouble() + uncertainty));
        members(item, "eval")
                .forEach((formula, value) -> assertThat(
                                answer.getAsJsonObject("eval").get(formula).getAsDouble())
                        .as(formula)
                        .isCloseTo(value.getAsDouble(), withinPercentage(100 * 100 * TOLERANCE)));
    }

    private static List<String> arguments(JsonObject item) {
        List<String> arguments =
                new ArrayList<>(List.of("solve", item.get("equation").getAsString(), "--format=json"));
        arguments.add("--at=" + joined(item.getAsJsonArray("at")));
        members(item, "set").forEach((name, value) -> arguments.add("--set=" + name + "=" + value));
        members(item, "eval").keySet().forEach(formula -> arguments.add("--eval=" + formula));
        if (item.has("interval")) {
            arguments.add("--interval=" + joined(item.getAsJsonArray("interval")));
        }
        return arguments;
    }

    private static void checkEigenvalues(JsonObject item) {
        List<double[]> wanted = item.getAsJsonArray("eigenvalues").asList().stream()
                .map(Run::numbers)
                .toList();
        JsonArray found = Run.of("eig", item.get("equation").getAsString(), "--count=" + wanted.size(), "--format=json")
                .succeeded()
                .object()
                .getAsJsonArray("eigenvalues");
        assertThat(found).hasSameSizeAs(wanted);
        double scale = wanted.stream()
                .mapToDouble(pair -> Math.hypot(pair[0], pair[1]))
                .max()
                .orElseThrow();
        for (int k = 0; k < wanted.size(); k++) {
            JsonObject value = found.get(k).getAsJsonObject();
            assertThat(Math.hypot(
                            value.get("re").getAsDouble() - wanted.get(k)[0],
                            value.get("im").getAsDouble() - wanted.get(k)[1]))
                    .as(item.get("name").getAsString())
                    .isLessThanOrEqualTo(SLACK * TOLERANCE * scale);
        }
    }

    private static void checkRefusal(JsonObject item) {
        List<String> arguments = item.getAsJsonArray("arguments").asList().stream()
                .map(JsonElement::getAsString)
                .toList();
        Run run = Run.of(arguments.toArray());
        assertThat(run.exit())
                .as(item.get("name") + ": " + run.err())
                .isEqualTo(item.get("exit").getAsInt());
        assertThat(run.err()).doesNotContainPattern("(?m)^\\s+at [\\w.$/@]+\\(");
        assertThat(run.err().replace(arguments.get(1), ""))
                .containsPattern(Pattern.compile(item.get("says").getAsString(), Pattern.CASE_INSENSITIVE));
    }

    private static Map<String, JsonElement> members(JsonObject item, String key) {
        return item.has(key) ? item.getAsJsonObject(key).asMap() : Map.of();
    }

    private static String joined(JsonArray numbers) {
        return numbers.asList().stream().map(JsonElement::toString).collect(Collectors.joining(","));
    }
}
