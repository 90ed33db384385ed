package io.fredholm.app;

import static io.fredholm.app.Run.PLAIN;
import static io.fredholm.app.Run.SEPARABLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.app.options.Option;
import io.fredholm.app.options.Verb;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentsTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "-u(x) + 1 + int(x*t^2*u(t), t, 0, 1) = 0",
                "-h(x) = -1 - int(x*t^2*h(t), t, 0, 1)",
                "-n(x)=-1-int(x*t^2*n(t),t,0,1)"
            })
    void equationMayBeginWithAMinus(String equation) {
        assertThat(Run.of("solve", "--at=1", equation, "--format=json").values())
                .containsExactly(new double[] {13.0 / 9}, within(1e-12));
    }

    @Test
    void valuesMayBeginWithAMinusAndHoldCommasInBrackets() {
        Run run = Run.of(
                "solve",
                "h(x) = x + int(h(t), t, -1, 1)",
                "--at",
                "-1,max(0,1/2)",
                "--eval",
                "-h(1)",
                "--format",
                "JSON");
        assertThat(run.values()).containsExactly(new double[] {-1, 0.5}, within(1e-12));
        assertThat(run.object().getAsJsonObject("eval").get("-h(1)").getAsDouble())
                .isCloseTo(-1, within(1e-12));
    }

    @Test
    void atSignReadsNoFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("arguments"), "\"" + PLAIN + "\"");
        Run.of("solve", "@" + file).refused("@");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --tolerance=1e-3      | (it has --tol
            --count=3             | solve does not take --count
            --tol                 | --tol
            --tol=2               | tolerance
            --format=xml          | table, csv or json
            --at=0:1:1000001      | at most 1000000
            --at=0:1:1e30         | at most 1000000
            --at=0:0.1:1          | not first:step:last
            --at=0:1              | a:b:count
            --at=0,,1             | a number is missing
            --at=1.000001         | outside the interval [0, 1]
            --at=0:1:3:log        | must be positive
            --breaks=0:1:401      | at most 400
            -n=2.5                | whole number
            -n=0                  | at least 1
            -n=8,16               | use study
            --method=vp,lagrange  | use study
            --space=1             | two numbers
            --interval=1,0        | empty
            --threads=0           | at least 1
            --set=c               | NAME=VALUE
            --set=a=1,b=2         | one parameter at a time
            --set=a=0:1:100001    | at most 100000
            --plot=figure.pdf     | .png or .svg
            --plugins=no-such-dir | no plugin folder
            second                | put the whole equation in quotes
            """)
    void badOptionIsRefused(String option, String message) {
        Run.of("solve", PLAIN, option).refused(message);
    }

    @Test
    void missingPartsAreRefused() {
        Run.of().refused("a command is missing", "solve");
        Run.of(PLAIN).refused("a command comes first");
        Run.of("solve").refused("needs an equation");
        Run.of("solve", "missing.toml").refused("no problem file missing.toml");
        Run.of("solve", SEPARABLE, "--set=c=1", "--set=c=2").refused("c is set twice");
    }

    @Test
    void argumentThatTheLocaleMangledIsRefused() {
        Run.of("solve", "\uFFFD\uFFFD(x) = 1").refused("UTF-8");
    }

    @Test
    void unusedParameterIsPointedOut() {
        Run run = Run.of("solve", SEPARABLE, "--set=a=1", "--set=c=2*a", "--set=k=3");
        assertThat(run.err())
                .contains("nothing uses the parameter k", "The equation has c")
                .doesNotContain("parameter a;");
        Run used = Run.of(
                "solve", PLAIN, "--set=p=1", "--set=theta=0.5", "--at=p", "--method=vp(theta=0.2)", "--format=json");
        assertThat(used.succeeded().object().getAsJsonArray("warnings"))
                .singleElement()
                .asString()
                .contains("parameter theta");
    }

    @ParameterizedTest
    @EnumSource(Verb.class)
    void helpHasEachOptionAndAnExample(Verb verb) {
        assertThat(Run.of(verb.word(), "--help").succeeded().out())
                .contains("Examples:", "fredholm " + verb.word())
                .contains(Stream.of(Option.values())
                        .filter(option -> option != Option.EQUATION && option.appliesTo(verb))
                        .map(Option::flag)
                        .toList());
    }

    @Test
    void completionScriptKnowsCommandsAndOptions() {
        assertThat(Run.of("completion").succeeded().out()).contains("complete -F", "study", "--reference-n", "json");
    }

    @Test
    void manualHasEachOption() throws IOException {
        assertThat(Files.readString(Path.of("..", "docs", "command-line.md")))
                .contains(Stream.of(Option.values())
                        .filter(option -> option != Option.EQUATION)
                        .map(option -> "`" + option.flag())
                        .toList());
    }
}
