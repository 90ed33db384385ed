package io.fredholm.app;

import static io.fredholm.app.Run.PLAIN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveTest {
    /** Its solution is abs(x), which one polynomial approaches slowly. */
    private static final String CORNER = "f(x) = abs(x) - 1/4 + int(f(t), t, -1, 1)/4";

    @Test
    void tableSaysWhatWasUnderstoodAndChosen() {
        Run run = Run.of("solve", PLAIN, "--condition").succeeded();
        assertThat(run.out())
                .containsPattern("(?m)^Equation +\\S")
                .containsPattern("(?m)^Method +\\w+.*, n = \\d+$")
                .containsPattern("(?m)^Condition +\\d")
                .contains("within the tolerance 1e-10", "u(0.3) = 1.133333333", "u(1)   = 1.444444444");
        assertThat(run.err()).isEmpty();
    }

    @Test
    void jsonHasTheKeysOfTheContract() {
        JsonObject answer = Run.of(
                        "solve",
                        Run.SEPARABLE,
                        "--set=c=pi/2",
                        "--at=0:1:3",
                        "--eval= u(1) ",
                        "--condition",
                        "--format=json")
                .succeeded()
                .object();
        assertThat(answer.keySet()).contains("method", "n", "converged", "errorEstimate", "warnings", "understood");
        assertThat(Run.numbers(answer.get("at"))).containsExactly(0, 0.5, 1);
        assertThat(answer.getAsJsonObject("parameters").get("c").getAsDouble()).isEqualTo(Math.PI / 2);
        assertThat(answer.getAsJsonObject("eval").get(" u(1) ").getAsDouble())
                .isCloseTo(Run.separable(Math.PI / 2, 1), within(1e-12));
        assertThat(answer.get("condition").getAsDouble()).isGreaterThan(1);
    }

    @Test
    void csvKeepsEveryDigitAndRunsNoFormula() {
        List<String> lines = Run.of("solve", PLAIN, "--at=0.7", "--eval=-u(0)", "--eval=max(1, 2)", "--format=csv")
                .succeeded()
                .out()
                .lines()
                .toList();
        double value = Run.of("solve", PLAIN, "--at=0.7", "--format=json").values()[0];
        assertThat(lines).hasSize(2);
        assertThat(lines.get(0)).isEqualTo("x,u(x),'-u(0),\"max(1, 2)\",errorEstimate,converged,n,method,error");
        assertThat(lines.get(1)).startsWith("0.7," + value + ",-");
    }

    @ParameterizedTest
    @ValueSource(strings = {"-n=16", "-n=200", "--tol=1e-2"})
    void tableShowsOnlyDigitsThatAreRight(String accuracy) {
        String table = Run.of("solve", CORNER, "--method=vp", accuracy, "--at=-0.9:0.9:7")
                .out();
        assertThat(Pattern.compile("(?m)^f\\((\\S+)\\) += (\\S+)$")
                        .matcher(table)
                        .results())
                .hasSize(7)
                .filteredOn(line -> !line.group(2).startsWith("~"))
                .hasSizeGreaterThanOrEqualTo(4)
                .allSatisfy(line -> {
                    BigDecimal shown = new BigDecimal(line.group(2));
                    assertThat(shown.subtract(new BigDecimal(line.group(1)).abs())
                                    .abs())
                            .isLessThanOrEqualTo(shown.ulp());
                });
    }

    @Test
    void fixedSizeShowsTheDigitsThatAPointHas() {
        Run run = Run.of("solve", "../examples/paper-1.toml", "--method", "vp", "-n", "4096", "--at", "0.25");
        assertThat(run.succeeded().out()).contains("f(0.25) = 3.54493794693");
    }

    @Test
    void missedToleranceIsMarkedAndStillPrinted() {
        Run table = Run.of("solve", "f(x) = sign(x) + int(f(t), t, -1, 1)/4", "--method=lagrange", "--at=0.5");
        assertThat(table.exit()).isEqualTo(3);
        assertThat(table.out()).contains("NOT CONVERGED", "f(0.5) = ");
        assertThat(table.err()).contains("error: the tolerance 1e-10 was not reached");
    }

    @Test
    void fixedSizeSucceedsWithoutConverging() {
        JsonObject answer = Run.of("solve", CORNER, "--method=vp", "-n8", "--format=json")
                .succeeded()
                .object();
        assertThat(answer.get("n").getAsInt()).isEqualTo(8);
        assertThat(answer.get("converged").getAsBoolean()).isFalse();
    }

    @Test
    void unboundedValueLeavesJsonValid() {
        String equation = "f(x) = 1/sqrt(x) - 1/2 + int(f(t), t, 0, 1)/4";
        JsonObject answer = Run.of("solve", equation, "--at=0,1/4", "--format=json")
                .succeeded()
                .object();
        assertThat(answer.getAsJsonArray("values").get(0).isJsonNull()).isTrue();
        assertThat(answer.getAsJsonArray("values").get(1).getAsDouble()).isCloseTo(2, within(1e-9));
        assertThat(answer.get("warnings").toString()).contains("unbounded at x = 0");
        assertThat(Run.of("solve", equation, "--at=0").out()).contains("f(0) = inf");
    }

    @Test
    void outputDependsOnNeitherLocaleNorThreads() {
        String plain = Run.of("solve", PLAIN, "--threads=1").succeeded().out();
        Locale before = Locale.getDefault();
        try {
            Locale.setDefault(Locale.forLanguageTag("tr-TR-u-nu-arab"));
            assertThat(Run.of("solve", PLAIN, "--threads=3").out()).isEqualTo(plain);
        } finally {
            Locale.setDefault(before);
        }
    }
}
