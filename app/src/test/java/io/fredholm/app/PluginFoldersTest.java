package io.fredholm.app;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.core.spi.KernelFamily;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Plugins that are compiled here, so that they are on no class path. */
class PluginFoldersTest {
    private static final String EQUATION = "u(x) = 1 + int(outer(t, x)*u(t), t, 0, 1)";
    private static final String FAMILY = """
            package outside;
            import io.fredholm.core.*;
            import io.fredholm.core.spi.*;
            public class %s implements KernelFamily {
                public String name() { return "%s"; }
                public String description() { return "the kernel y x^2"; }
                public Kernel create(Arguments arguments) { return (x, y, difference) -> %s; }
                %s
            }
            """;
    private static final Map<String, String> SOURCES = Map.of(
            "Outer", FAMILY.formatted("Outer", "outer", "y * x * x", ""),
            "Twin", FAMILY.formatted("Twin", "outer", "0", ""),
            "Grumpy",
                    FAMILY.formatted(
                            "Grumpy",
                            "grumpy",
                            "0",
                            "public Grumpy() { throw new IllegalStateException(\"no licence\"); }"),
            "Throwing", FAMILY.formatted("Throwing", "outer", "Integer.parseInt(\"boom\")", ""),
            "Undefined", FAMILY.formatted("Undefined", "outer", "Double.NaN", ""),
            "Misnoted",
                    FAMILY.formatted(
                            "Misnoted",
                            "outer",
                            "y * x * x",
                            "public java.util.List<String> notations() { return java.util.List.of(\"x*y^2\"); }"),
            "Needy", "package outside; public class Needy extends Outer {}",
            "Stranger", "package outside; public class Stranger {}",
            "module-info",
                    "module outside { requires io.fredholm.core; provides io.fredholm.core.spi.KernelFamily with outside.Outer; }");

    @TempDir
    static Path classes;

    @TempDir
    Path folder;

    @BeforeAll
    static void compile() throws IOException {
        String modules = Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .filter(entry -> entry.matches(
                        ".*([/\\\\]core[/\\\\]target[/\\\\]|fredholm-core|jspecify|ejml|hipparchus|commons-numbers).*"))
                .collect(Collectors.joining(File.pathSeparator));
        Stream.Builder<String> arguments = Stream.builder();
        List.of("-proc:none", "-d", classes.toString(), "-p", modules).forEach(arguments);
        for (Map.Entry<String, String> source : SOURCES.entrySet()) {
            arguments.add(Files.writeString(classes.resolve(source.getKey() + ".java"), source.getValue())
                    .toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(null, null, null, arguments.build().toArray(String[]::new)))
                .isZero();
    }

    /** Writes a jar with these classes, which declares the first in META-INF/services if it is told to. */
    private void jar(String name, boolean declares, String... contents) throws IOException {
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (String type : contents) {
                String entry = (type.equals("module-info") ? "" : "outside/") + type + ".class";
                jar.putNextEntry(new JarEntry(entry));
                Files.copy(classes.resolve(entry), jar);
            }
            if (declares) {
                jar.putNextEntry(new JarEntry("META-INF/services/" + KernelFamily.class.getName()));
                jar.write(("# A comment\r\noutside." + contents[0] + "\r\n").getBytes(UTF_8));
            }
        }
    }

    private Run list() {
        return Run.of("plugins", "--plugins", folder);
    }

    private Run solve() {
        return Run.of("solve", EQUATION, "--plugins", folder, "--plugins", folder, "--at=1", "--format=json");
    }

    private void assertWorks() {
        assertThat(list().succeeded().out())
                .containsPattern("kernel +outer +the kernel y x\\^2")
                .contains("from my plugin.jar");
        assertThat(solve().values()).containsExactly(new double[] {13.0 / 9}, within(1e-12));
    }

    @Test
    void plainJarWorks() throws IOException {
        jar("my plugin.jar", true, "Outer");
        assertWorks();
        Run.of("solve", EQUATION).refused("outer");
    }

    @Test
    void moduleWorks() throws IOException {
        jar("my plugin.jar", false, "Outer", "module-info");
        assertWorks();
    }

    @Test
    void moduleThatAlsoListsItsServiceLoadsOnce() throws IOException {
        jar("my plugin.jar", true, "Outer", "module-info");
        assertWorks();
    }

    @Test
    void libraryBesideAPluginServesItAndIsPointedOut() throws IOException {
        jar("my plugin.jar", true, "Needy");
        list().refused("outside.Needy", "my plugin.jar", "outside/Outer");
        jar("library.jar", false, "Outer");
        assertWorks();
        assertThat(list().err()).contains("library.jar holds no plugin");
    }

    @Test
    void duplicateNameNamesBothJars() throws IOException {
        jar("first.jar", true, "Outer");
        jar("second.jar", true, "Twin");
        list().refused("outer", "duplicate", "first.jar", "second.jar");
    }

    @Test
    void secondCopyOfAJarIsADuplicate() throws IOException {
        jar("first.jar", true, "Outer");
        jar("second.jar", true, "Outer");
        list().refused("outside.Outer", "duplicate", "first.jar", "second.jar");
    }

    @Test
    void jarThatDoesNotLoadIsNamed() throws IOException {
        Files.writeString(folder.resolve("faulty.jar"), "not a zip file");
        list().refused("faulty.jar", "does not load");
        jar("faulty.jar", true, "Grumpy");
        list().refused("faulty.jar", "outside.Grumpy", "no licence");
        jar("faulty.jar", true, "Stranger");
        list().refused("faulty.jar", "outside.Stranger", "is no KernelFamily");
    }

    @Test
    void exceptionFromAKernelNamesItsJar() throws IOException {
        jar("faulty.jar", true, "Throwing");
        solve().refused("outer", "faulty.jar", "boom");
    }

    @Test
    void nanFromAKernelNamesItsJar() throws IOException {
        jar("faulty.jar", true, "Undefined");
        solve().refused("outer", "faulty.jar");
    }

    @Test
    void checkPassesEveryBuiltInPluginAndFailsAWrongOne() throws IOException {
        jar("faulty.jar", true, "Misnoted");
        Run run = Run.of("plugins", "check", "--plugins", folder, "--format=json");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("outer", "faulty.jar", "x*y^2");
        assertThat(run.objects())
                .filteredOn(row -> !row.get("outcome").getAsString().equals("passed"))
                .extracting(row ->
                        row.get("name").getAsString() + " " + row.get("check").getAsString())
                .containsExactly("outer notation");
        assertThat(run.objects().stream().map(row -> row.get("name").getAsString()))
                .contains("power", "logarithmic", "sine", "cosine", "oscillatory", "vp", "lagrange", "panel");
    }

    @Test
    void foldersInsideAreNotSearched() throws IOException {
        Files.createDirectory(folder.resolve("inner"));
        jar("inner/first.jar", true, "Outer");
        assertThat(list().succeeded().err()).contains("holds no jar");
        assertThat(list().out()).doesNotContain("outer");
    }

    @Test
    void listHasEachKindInEachFormat() {
        assertThat(Run.of("plugins", "--format=json").objects())
                .extracting(plugin -> plugin.get("kind").getAsString())
                .contains("kernel", "moments", "method");
        assertThat(Run.of("plugins", "--format=csv").out())
                .startsWith("kind,name,")
                .contains("\nmethod,vp,");
    }
}
