package io.fredholm.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ProblemFilesTest {
    private static final String EQUATION = "equation = \"" + Run.SEPARABLE + "\"\n";
    private static final String CLEAN = EQUATION + "at = [0, \"1/2\"]\nset = { c = 1 }\n";

    @TempDir
    Path folder;

    private Path save(String text, Charset charset) throws IOException {
        return Files.write(folder.resolve("problem.toml"), text.getBytes(charset));
    }

    private Run solve(String text, String... more) throws IOException {
        return Run.of(Stream.concat(Stream.of("solve", save(text, UTF_8), "--format=json"), Stream.of(more))
                .toArray());
    }

    private static void assertClean(Run run) {
        assertThat(run.values()).containsExactly(new double[] {1, 11.0 / 9}, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsReadWithAndWithoutAMark(String encoding) throws IOException {
        for (String mark : new String[] {"", "\uFEFF"}) {
            assertClean(Run.of(
                    "solve", save(mark + CLEAN.replace("^2", "\u00b2"), Charset.forName(encoding)), "--format=json"));
        }
    }

    @Test
    void codePageIsReadOnlyWhereItCannotMatter() throws IOException {
        Charset western = Charset.forName("windows-1252");
        assertClean(Run.of(
                "solve",
                save("# Vall\u00e9e\n" + CLEAN.replace("\"1/2\"", "\u201c1/2\u201d"), western),
                "--format=json"));
        Run.of("solve", save("\n" + CLEAN.replace("^2", "\u00b2"), western)).refused("line 2", "UTF-8");
    }

    static Stream<String> sameProblem() {
        String rest = CLEAN.substring(EQUATION.length());
        return Stream.of(
                CLEAN.replace("\n", "\r\n"),
                CLEAN.replace("\n", "\r"),
                CLEAN.replace("equation", "Equation").replace("at =", "AT\u00a0="),
                "equation = \u201c" + Run.SEPARABLE + "\u201d # it's \"curly\"\n" + rest,
                "equation = \u2018" + Run.SEPARABLE + "\u2019\n" + rest,
                "equation = \"\"\"\n" + Run.SEPARABLE.replace("+", "\\\n  +") + "\n\"\"\"\n" + rest,
                """
                equation = "\\theta(x) = 1 + \\frac{\\nu}{\\beta} \\int_0^1 x \\tau^2 \\left(\\theta(\\tau)\\right) \\, d\\tau"
                at = '0, 1/2'
                set = ['nu=2', 'beta=2']
                """,
                "equation = \"u(x) =\\n1 + c \\\\int_0^1 x t\\u00b2 u(t) \\\\, dt\"\n" + rest,
                EQUATION + "at = '0:0.5:2'\ncount = 3\n[set]\nc = '2/2'\n[study]\nn = [8, 16]\n",
                EQUATION + "at = 1\nset.c = 3\n[Solve]\nat = [0, 0.5]\nset.c = 1\n");
    }

    @ParameterizedTest
    @MethodSource("sameProblem")
    void otherSpellingGivesTheSameResult(String text) throws IOException {
        assertClean(solve(text));
    }

    @Test
    void optionsOverrideTheFile() throws IOException {
        assertThat(solve(CLEAN, "--set=c=2", "--at=1").values()).containsExactly(new double[] {7.0 / 3}, within(1e-12));
        assertThat(solve(CLEAN + "condition = true\n").object().get("condition").isJsonNull())
                .isFalse();
        assertThat(solve(CLEAN + "condition = true\n", "--condition=false")
                        .object()
                        .get("condition")
                        .isJsonNull())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            tolerance = 1e-3        | unknown key tolerance
            study.tolerance = 1     | unknown key tolerance
            eig.exact = 'x'         | eig does not take exact
            AT = 1                  | given twice
            tol = 1/1000            | formula in quotes
            tol = 0,001             | formula in quotes
            tol = 'small'           | small
            tol = [1e-3]            | needs a number
            tol = 2026-01-01        | needs a number
            iterate = 'maybe'       | true or false
            method = "vp            | line 4
            plugins = 'jars'        | cannot load code
            output = '../out.csv'   | only inside its own folder
            output = '.hidden.json' | only inside its own folder
            output = 'script.sh'    | must end in .csv
            plot = '/figure.svg'    | only inside its own folder
            """)
    void faultIsReportedWithItsLine(String line, String message) throws IOException {
        solve(CLEAN + line + "\n").refused("problem.toml, line 4: ", message);
    }

    @Test
    void whatIsNoProblemFileIsRefused() throws IOException {
        solve("").refused("has no equation");
        solve("PK\3\4\0\0").refused("not a text file");
        solve("#".repeat((1 << 20) + 1)).refused("limit");
        solve("at = " + "[".repeat(100_000)).refused("problem.toml");
    }

    @Test
    void outputKeyWritesBesideTheFileAndSaysSo() throws IOException {
        Run run = Run.of("solve", save(CLEAN + "output = 'u.csv'\n", UTF_8)).succeeded();
        assertThat(folder.resolve("u.csv")).content().startsWith("x,u(x),");
        assertThat(run.err()).contains("wrote", "u.csv");
        assertThat(Run.of("solve", folder.resolve("problem.toml")).err()).contains("replaced");
    }

    @Test
    void outputKeyFollowsNoLinkOutOfTheFolder(@TempDir Path elsewhere) throws IOException {
        Path precious = Files.writeString(elsewhere.resolve("data.csv"), "precious");
        Files.createSymbolicLink(folder.resolve("link.csv"), precious);
        Files.createSymbolicLink(folder.resolve("out"), elsewhere);
        solve(CLEAN + "output = 'link.csv'\n").refused("only inside its own folder");
        solve(CLEAN + "output = 'out/data.csv'\n").refused("only inside its own folder");
        assertThat(precious).hasContent("precious");
    }
}
