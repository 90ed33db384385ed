package io.fredholm.app;

import static io.fredholm.app.Run.SEPARABLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;

class SweepsTest {
    private static double parameter(JsonObject point, String name) {
        return point.getAsJsonObject("parameters").get(name).getAsDouble();
    }

    @Test
    void gridComesInOrderWithTheLastParameterFastest() {
        List<JsonObject> points = Run.of(
                        "solve",
                        SEPARABLE,
                        "--set=a=0.1:2:20",
                        "--set=p=0.5,1",
                        "--set=c=a/2",
                        "--at=p",
                        "--format=json",
                        "--threads=4")
                .succeeded()
                .objects();
        assertThat(points).hasSize(40);
        for (int i = 0; i < 40; i++) {
            int step = i / 2 + 1;
            assertThat(parameter(points.get(i), "a")).isEqualTo(step / 10.0);
            assertThat(Run.numbers(points.get(i).get("values"))[0])
                    .isCloseTo(Run.separable(step / 20.0, i % 2 == 0 ? 0.5 : 1), within(1e-12));
        }
    }

    @Test
    void quantitiesAreColumns() {
        List<String> lines = Run.of("solve", SEPARABLE, "--set=c=1,2", "--eval=u(1)", "--format=csv")
                .succeeded()
                .out()
                .lines()
                .toList();
        assertThat(lines).hasSize(3).first().isEqualTo("c,u(1),errorEstimate,converged,n,method,error");
        assertThat(lines.get(2)).startsWith("2,2.33333333333");
        assertThat(Run.of("solve", SEPARABLE, "--set=c=1,2", "--eval=u(1)").out())
                .containsPattern("(?m)^c +u\\(1\\) +errorEstimate")
                .containsPattern("(?m)^2 +2.3333333");
    }

    @Test
    void failedPointIsMarkedAndTheRestGoOn() {
        Run run = Run.of("solve", SEPARABLE, "--set=c=3,4,5", "--at=1", "--format=json");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.objects())
                .extracting(point -> point.get("converged").getAsBoolean())
                .containsExactly(true, false, true);
        assertThat(run.objects().get(1).get("error").getAsString()).contains("unique");
        assertThat(run.err()).contains("at c = 4: ", "1 of the 3 points");
    }

    @Test
    void refusedPointsKeepTheirPlaces() {
        Run run = Run.of("solve", SEPARABLE, "--set=a=-2,-1,1,-3", "--set=c=sqrt(a)", "--at=1", "--format=csv");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.out().lines().skip(1))
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("-2,,,,false,"),
                        line -> assertThat(line).startsWith("-1,,,,false,"),
                        line -> assertThat(line).startsWith("1,1,1.4444444444"),
                        line -> assertThat(line).startsWith("-3,,,,false,"));
    }

    @Test
    void faultAtEveryPointIsBadInputAndIsSaidOnce() {
        Run run = Run.of("solve", SEPARABLE, "--set=c=0:1:50", "--method=galerkin");
        run.refused("galerkin");
        assertThat(run.err().lines()).hasSize(1);
    }

    @Test
    void gridPastTheLimitIsRefused() {
        Run.of("solve", SEPARABLE, "--set=c=0:1:1000", "--set=p=0:1:101", "--at=p")
                .refused("at most 100000");
    }

    @Test
    void eigenvaluesAreSwept() {
        List<JsonObject> points = Run.of(
                        "eig", "int(x*t*f(t), t, 0, b) = m*f(x)", "--set=b=1:100:3:log", "--count=1", "--format=json")
                .succeeded()
                .objects();
        assertThat(points).extracting(point -> parameter(point, "b")).containsExactly(1.0, 10.0, 100.0);
        assertThat(points)
                .allSatisfy(point -> assertThat(point.getAsJsonArray("eigenvalues")
                                        .get(0)
                                        .getAsJsonObject()
                                        .get("re")
                                        .getAsDouble()
                                / Math.pow(parameter(point, "b"), 3))
                        .isCloseTo(1.0 / 3, within(1e-11)));
    }
}
