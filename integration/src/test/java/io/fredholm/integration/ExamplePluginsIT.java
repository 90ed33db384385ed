package io.fredholm.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The example plugins, dropped into a folder. */
class ExamplePluginsIT {
    static final Path KERNEL = Project.ROOT.resolve("examples/screened-kernel/target/screened-kernel-1.0.jar");
    static final Path METHOD = Project.ROOT.resolve("examples/raised-cosine/target/raised-cosine-1.0.jar");

    /** Its solution is x. */
    private static final String EQUATION = "f(x) - int(screened(t, x, kappa=2, mu=-1/2)*f(t), t, 0, 1)/4 = x - ("
            + "sqrt(pi/2)*((x-1/4)*erf(sqrt(2*x)) + (x+1/4)*erf(sqrt(2-2*x)))"
            + " + (sqrt(x)*exp(-2*x) - sqrt(1-x)*exp(2*x-2))/2)/4";

    /** The first root of w tan w = 1. The kernel exp(-|x-y|) on [-1, 1] has the eigenvalue 2/(1+w^2). */
    private static final double ROOT = 0.8603335890193798;

    /** A jar that declares its plugins in one way, because the other is taken out. */
    enum Form {
        MODULE("/META-INF/services/.*"),
        PLAIN("/module-info.class");

        private final String removed;

        Form(String removed) {
            this.removed = removed;
        }
    }

    @TempDir
    Path folder;

    private void install(Form form) throws IOException {
        for (Path jar : List.of(KERNEL, METHOD)) {
            try (FileSystem copy = FileSystems.newFileSystem(Files.copy(jar, folder.resolve(jar.getFileName())));
                    Stream<Path> entries = Files.walk(copy.getPath("/"))) {
                List<Path> removed = entries.filter(entry -> entry.toString().matches(form.removed))
                        .toList();
                assertThat(removed).isNotEmpty();
                for (Path entry : removed) {
                    Files.delete(entry);
                }
            }
        }
    }

    private List<JsonObject> fredholm(Object... arguments) throws Exception {
        return new Shell(folder)
                .run(
                        "\"$@\" --plugins . --format json",
                        Stream.concat(Stream.of(Project.LIB.resolveSibling("bin/fredholm")), Stream.of(arguments))
                                .toArray())
                .objects();
    }

    @ParameterizedTest
    @EnumSource
    void areListedAndStudiedBesideTheBuiltInMethods(Form form) throws Exception {
        install(form);
        assertThat(fredholm("plugins"))
                .extracting(plugin -> text(plugin, "kind") + " " + text(plugin, "name"))
                .contains("kernel screened", "moments screened", "method raised_cosine");

        List<JsonObject> rows = fredholm("study", EQUATION, "--exact", "x", "-n", 64);
        assertThat(rows)
                .extracting(row -> text(row, "method").replaceAll("\\(.*", ""))
                .containsExactlyInAnyOrder("vp", "lagrange", "panel", "raised_cosine");
        assertThat(rows)
                .allSatisfy(row -> assertThat(row.get("maxError").getAsDouble()).isLessThan(1e-10));
    }

    @Test
    void methodTakesItsParameter() throws Exception {
        install(Form.PLAIN);
        // The filter keeps degree 2 whole at the first value, and multiplies it by (1 + sin(pi/4))/2 at the second.
        String methods = "raised_cosine(rolloff=1/2),raised_cosine(rolloff=1)";
        String chebyshev = "2*x^2-1";
        assertThat(fredholm("study", "f(x) = " + chebyshev, "--interval=-1,1", "--method", methods, "-n", 4).stream()
                        .mapToDouble(row -> row.get("maxError").getAsDouble())
                        .toArray())
                // Degree 6 aliases degree 2, with the opposite sign and the complementary factor.
                .containsExactly(new double[] {0, 1 - Math.sqrt(0.5)}, within(1e-12));
    }

    @ParameterizedTest
    @ValueSource(strings = {"vp", "lagrange", "panel", "raised_cosine"})
    void kernelHasItsEigenvalueByEachMethod(String method) throws Exception {
        install(Form.MODULE);
        String problem = "int(screened(t, x, kappa=1)*f(t), t, -1, 1) = m*f(x)";
        JsonObject mode = fredholm("eig", problem, "--count", 1, "--method", method)
                .get(0)
                .getAsJsonArray("eigenvalues")
                .get(0)
                .getAsJsonObject();
        assertThat(mode.get("re").getAsDouble()).isCloseTo(2 / (1 + ROOT * ROOT), within(1e-10));
    }

    private static String text(JsonObject object, String key) {
        return object.get(key).getAsString();
    }
}
