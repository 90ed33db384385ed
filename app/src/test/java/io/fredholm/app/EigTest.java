package io.fredholm.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.List;
import org.junit.jupiter.api.Test;

class EigTest {
    /** The string: c = (k pi)^2, and f = sqrt(2) sin(k pi x). */
    private static final String STRING = "f(x) = c*int(min(x,t)*(1-max(x,t))*f(t), t, 0, 1)";

    private static List<JsonObject> modes(Run run) {
        return run.succeeded().object().getAsJsonArray("eigenvalues").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    @Test
    void givesFunctionsAndQuantities() {
        List<JsonObject> modes =
                modes(Run.of("eig", STRING, "--count=2", "--at=1/4", "--eval=sqrt(c)", "--format=json"));
        assertThat(modes).hasSize(2);
        for (int k = 1; k <= 2; k++) {
            JsonObject mode = modes.get(k - 1);
            assertThat(mode.getAsJsonObject("eval").get("sqrt(c)").getAsDouble())
                    .isCloseTo(k * Math.PI, within(1e-8));
            assertThat(Run.numbers(mode.get("values"))[0])
                    .isCloseTo(Math.sqrt(2) * Math.sin(k * Math.PI / 4), within(1e-6));
        }
    }

    @Test
    void tableAndCsvHaveARowForEachMode() {
        assertThat(Run.of("eig", STRING, "--count=2", "--at=1/2").succeeded().out())
                .containsPattern("(?m)^1 +9.869604")
                .containsPattern("(?m)^2 +39.47841")
                .containsPattern("(?m)^0.5 +1.414");
        assertThat(Run.of("eig", STRING, "--count=2", "--format=csv").out().lines())
                .hasSize(3)
                .first()
                .isEqualTo("mode,re,im,errorEstimate,converged,n,method,error");
    }

    @Test
    void positiveImaginaryPartComesFirstAsWritten() {
        // The kernel maps exp(ix) to -i pi exp(ix), so c = i/pi has the eigenfunction exp(ix), up to a phase.
        List<JsonObject> modes = modes(
                Run.of("eig", "f(x) = c*int(sin(x-t)*f(t), t, 0, 2*pi)", "--count=2", "--at=0,pi/2", "--format=json"));
        assertThat(modes.get(0).get("im").getAsDouble()).isCloseTo(1 / Math.PI, within(1e-10));
        assertThat(modes.get(1).get("im").getAsDouble()).isCloseTo(-1 / Math.PI, within(1e-10));
        double[] re = Run.numbers(modes.get(0).get("values"));
        double[] im = Run.numbers(modes.get(0).get("imaginaryValues"));
        assertThat(new double[] {re[1], im[1]}).containsExactly(new double[] {-im[0], re[0]}, within(1e-8));
    }

    @Test
    void anUnboundedFunctionIsNormalised() {
        JsonObject mode = modes(Run.of("eig", "y^(-0.45)*int(f(x), x, 0, 1) = m*f(y)", "--at=1", "--format=json"))
                .get(0);
        assertThat(Run.numbers(mode.get("values"))[0]).isCloseTo(Math.sqrt(0.1), within(1e-10));
    }

    /** The kernel maps a + by to a + 2b/3 + by, so the constants are its only eigenfunctions. */
    @Test
    void aDefectiveEigenvalueRepeatsItsFunction() {
        assertThat(modes(Run.of(
                        "eig",
                        "int((0.5+1.5*x*y+x)*f(x), x, -1, 1) = m*f(y)",
                        "--at=1",
                        "--tol=1e-6",
                        "--format=json")))
                .hasSize(2)
                .allSatisfy(
                        mode -> assertThat(Run.numbers(mode.get("values"))[0]).isCloseTo(Math.sqrt(0.5), within(1e-6)));
    }

    @Test
    void volterraOperatorHasNone() {
        String equation = "int(f(t), t, 0, x) = m*f(x)";
        assertThat(modes(Run.of("eig", equation, "--interval=0,1", "--format=json")))
                .isEmpty();
        assertThat(Run.of("eig", equation, "--interval=0,1").out()).contains("No eigenvalue m");
    }
}
