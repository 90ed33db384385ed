package io.fredholm.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Equations on which the first few levels agree with each other, and are all wrong. */
class HiddenFeaturesTest {
    /** At the edge of a half line, f = 1 + K f has f(0) = 1/sqrt(1 - m), for any even kernel of mass m. */
    @ParameterizedTest
    @ValueSource(strings = {"auto --tol=1e-10", "panel --tol=1e-5", "panel -n=64", "vp -n=100"})
    void aLayerBeforeTheFirstNode(String options) {
        String[] words = options.split(" ", -1);
        Run run = Run.of(
                "solve",
                "f(y) - int(exp(-abs(x-y))/4*f(x), x, 0, 1e6) = 1",
                "--at=0",
                "--iterate",
                "--format=json",
                "--method=" + words[0],
                words[1]);
        assertThat(run.values()[0])
                .isCloseTo(
                        Math.sqrt(2), within(run.object().get("errorEstimate").getAsDouble()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            # 2 - exp(-t/2)
            u(t) = 1 + 1/2*int(exp(s-t)*u(s), s, 0, t); 0,1e5; 2*log(2); 1.5
            # 1 + 2 exp(-1e6 y)
            f(y) - int(1e6*exp(-1e6*(x+y))*f(x), x, 0, 1) = 1; 0,1; 0; 3
            # Renewals at 1, 2 and 3, the last of them half done
            u(t) = 1 + int(normpdf((t-s-1)/1e-4)/1e-4*u(s), s, 0, t); 0,3.5; 3; 3.5
            # sin(5000 y)
            f(y) - 1/2*int(f(x), x, 0, 1) = sin(5000*y) - (1-cos(5000))/10000; 0,1; pi/10000; 1
            # 1: the factor exp(-x) is tiny where the rest of the integrand is largest
            f(y) - int(x^7.5*exp(-x)*f(x), x, 0, 90)/gamma(8.5)/2 = 1/2; 0,90; 0; 1
            # 1: the weighted space is found from the kernel's corner
            f(x) - int(f(t)/(x+t), t, 0, 1)/9 = 1 - log((1+x)/x)/9; 0,1; 1/2; 1
            """)
    void aClosedFormIsReached(String equation, String interval, String point, double expected) {
        Run run = Run.of("solve", equation, "--interval", interval, "--at", point, "--format=json");
        assertThat(run.values()[0]).isCloseTo(expected, within(1e-9));
    }

    /** T_40, cos(100 pi y) and sqrt(1+y) solve the homogeneous equations, and the right side is consistent. */
    @ParameterizedTest
    @ValueSource(strings = {"-40/pi*log(abs(x-y))/sqrt(1-x^2)", "cos(100*pi*(x-y))", "1.5*(x<y)/(1+y)"})
    void aSingularModeFinerThanTheSolution(String kernel) {
        Run run = Run.of("solve", "f(y) - int(" + kernel + "*f(x), x, -1, 1) = 1");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).contains("no unique solution");
    }

    /** The solution tends to 0 there, though the integral of any approximation diverges. */
    @Test
    void noValueIsClaimedAtASingularCorner() {
        Run run = Run.of("solve", "f(x) = 1 - int(f(t)/(x+t), t, 0, 1)/9", "--at=0");
        assertThat(run.exit()).isEqualTo(3);
        assertThat(run.err()).contains("not determined at x = 0");
    }

    /** The true leading eigenvalues are 1; about 1.3; and positive, since the kernel is so and has a loop. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            exp(20*(x-y)); 0.99
            0.05 + 300*(1-2*(300*(x-y))^2)*exp(-(300*(x-y))^2 - 100*(x-0.5)^2 - 100*(y-0.5)^2); 1.2
            if(x < y or (x > 0.9 and abs(y-0.1) < 0.001), 1, 0)*exp(x*y); 0.1
            """)
    void aLeadingEigenvalueIsFoundOrTheRunFails(String kernel, double least) {
        Run run = Run.of(
                "eig", "int((" + kernel + ")*f(x), x, 0, 1) = m*f(y)", "--count=1", "--tol=1e-4", "--format=json");
        boolean found = run.object().getAsJsonArray("eigenvalues").asList().stream()
                .anyMatch(mode -> mode.getAsJsonObject().get("re").getAsDouble() > least);
        assertThat(found || run.exit() == 3).as(run.out()).isTrue();
    }

    @Test
    void theEstimateOfARootOfZeroHolds() {
        String root = "sqrt(abs(u(1) - 13/9) + 1e-17)";
        JsonObject result = Run.of("solve", Run.PLAIN, "--eval", root, "--format=json")
                .succeeded()
                .object();
        assertThat(result.getAsJsonObject("evalErrorEstimates").get(root).getAsDouble())
                .isBetween(1e-8, 1e-6);
    }

    @Test
    void aDominantModeThatLivesInALayer() {
        JsonObject first = Run.of("eig", "int((1 + 4e8*exp(-1e8*(x+y)))*f(x), x, 0, 1) = m*f(y)", "--format=json")
                .succeeded()
                .object()
                .getAsJsonArray("eigenvalues")
                .get(0)
                .getAsJsonObject();
        // The eigenvalues of [[1, 2e-4], [2e-4, 2]].
        assertThat(first.get("re").getAsDouble()).isCloseTo(1.5 + Math.sqrt(0.25 + 4e-8), within(1e-10));
    }
}
