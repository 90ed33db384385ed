package io.fredholm.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StudyTest {
    /** Its solution is abs(x). */
    private static final String CORNER = "f(x) = abs(x) - 1/4 + int(f(t), t, -1, 1)/4";

    private static double number(JsonObject row, String key) {
        return row.get(key).getAsDouble();
    }

    @Test
    void errorsAreThoseOfSolveInTheWeightedNorm() {
        double[] values = Run.of(
                        "solve", CORNER, "--method=vp", "-n=16", "--space=0.5,0.25", "--at=-0.5:0.5:3", "--format=json")
                .values();
        double[] x = {-0.5, 0, 0.5};
        double[] errors = IntStream.range(0, 3)
                .mapToDouble(i -> Math.abs(values[i] - Math.abs(x[i])) * Math.sqrt(1 - x[i]) * Math.pow(1 + x[i], 0.25))
                .toArray();
        JsonObject row = Run.of(
                        "study",
                        CORNER,
                        "--method=vp",
                        "-n=16",
                        "--space=0.5,0.25",
                        "--at=-0.5:0.5:3",
                        "--exact=abs(x)",
                        "--format=json")
                .succeeded()
                .object();
        assertThat(number(row, "maxError"))
                .isCloseTo(Arrays.stream(errors).max().orElseThrow(), withinPercentage(1e-8));
        assertThat(number(row, "meanError")).isCloseTo(Arrays.stream(errors).sum() / 3, withinPercentage(1e-8));
        assertThat(row.get("order").isJsonNull()).isTrue();
    }

    @Test
    void cornerHasOrderOneAgainstTheDefaultReference() {
        List<JsonObject> rows = Run.of(
                        "study",
                        CORNER,
                        "--method=vp(theta=0.5, alpha=-1/2, beta=-1/2),lagrange",
                        "-n=32:128:3:log",
                        "--format=json")
                .succeeded()
                .objects();
        assertThat(rows).extracting(row -> row.get("n").getAsInt()).containsExactly(32, 64, 128, 32, 64, 128);
        assertThat(List.of(rows.get(2), rows.get(5))).allSatisfy(row -> {
            assertThat(number(row, "order")).isCloseTo(1, within(0.05));
            assertThat(number(row, "condition")).isBetween(1.0, 4.0);
        });
    }

    @Test
    void tableHasMethodsSideBySide() {
        assertThat(Run.of("study", CORNER, "--method=vp", "--method=lagrange", "-n=16,32")
                        .succeeded()
                        .out())
                .containsPattern("(?m)^vp +\\| +lagrange$")
                .containsPattern("(?m)^32 .*\\| +32 ");
    }

    @Test
    void severalFilesShareOneHeader() {
        String csv = Run.of("study", "../examples/paper-5.toml", "../examples/paper-7.toml", "-n=4", "--format=csv")
                .succeeded()
                .out();
        assertThat(csv.lines())
                .hasSize(1 + 4 + 3)
                .filteredOn(line -> line.startsWith("problem,"))
                .hasSize(1);
    }

    @Test
    void wrongExactSolutionIsPointedOut() {
        assertThat(Run.of("study", CORNER, "--method=vp", "-n=8", "--exact=x^2").err())
                .contains("x^2 does not solve the equation");
        assertThat(Run.of("study", CORNER, "--method=vp", "-n=8", "--exact=abs(x)")
                        .err())
                .isEmpty();
    }

    @Test
    void failedRowIsMarked() {
        Run run = Run.of("study", CORNER, "--method=vp(m=12)", "-n=8,16", "--format=json");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.objects()).extracting(row -> row.has("error")).containsExactly(true, false);
    }

    @Test
    void refusals() {
        Run.of("study", CORNER, "--exact=x", "--reference=vp").refused("not both");
        Run.of("study", CORNER, "--method=vp(m=12)", "-n=8").refused("m");
        Run.of("study", Run.SEPARABLE, "--set=c=1,2").refused("does not sweep");
        assertThat(Run.of("study", Run.SEPARABLE, "--set=c=4", "--exact=x").exit())
                .isEqualTo(3);
    }
}
