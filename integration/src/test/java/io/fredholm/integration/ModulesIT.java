package io.fredholm.integration;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.GeneralCodingRules.ACCESS_STANDARD_STREAMS;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.ArchConfiguration;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.Location;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.lang.module.ModuleReference;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

/** The structure of the built jars. */
class ModulesIT {
    private static final String PREFIX = "io.fredholm.";
    private static final String CORE = PREFIX + "core";
    private static final String SERVICES = "META-INF/services/";

    private static final List<ModuleReference> MODULES = ModuleFinder.of(Project.LIB).findAll().stream()
            .filter(module -> module.descriptor().name().startsWith(PREFIX))
            .toList();

    private static final JavaClasses CLASSES = classes();

    private static JavaClasses classes() {
        ArchConfiguration.get().setResolveMissingDependenciesFromClassPath(false);
        return new ClassFileImporter()
                .importLocations(MODULES.stream()
                        .map(module -> Location.of(module.location().orElseThrow()))
                        .toList());
    }

    /** These packages are a promise to users: a change here is a change of the API. */
    @Test
    void exportsAreExactlyTheApi() {
        assertThat(MODULES.stream()
                        .flatMap(module -> module.descriptor().exports().stream())
                        .map(export -> export.toString().substring(PREFIX.length())))
                .containsExactlyInAnyOrder(
                        "core",
                        "core.compute",
                        "core.conformance",
                        "core.jacobi",
                        "core.moments",
                        "core.polynomial",
                        "core.quadrature",
                        "core.solver",
                        "core.spi",
                        "kernels.log",
                        "kernels.oscillatory",
                        "kernels.weaksingular",
                        "methods.lagrange",
                        "methods.vp");
    }

    @Test
    void noModuleRequiresAPluginAndOnlyTheAppRequiresGuice() {
        assertThat(MODULES).hasSize(8).extracting(ModuleReference::descriptor).allSatisfy(module -> {
            List<String> required = module.requires().stream()
                    .map(ModuleDescriptor.Requires::name)
                    .toList();
            assertThat(module.isAutomatic()).isFalse();
            assertThat(required).filteredOn(name -> name.startsWith(PREFIX)).isSubsetOf(CORE);
            assertThat(required.contains("com.google.guice"))
                    .isEqualTo(module.name().equals(PREFIX + "app"));
        });
    }

    @Test
    void providesMatchesTheServiceFiles() throws IOException {
        for (ModuleReference module : MODULES) {
            Map<String, Set<String>> listed = new HashMap<>();
            try (ModuleReader jar = module.open()) {
                for (String entry :
                        jar.list().filter(name -> name.matches(SERVICES + ".+")).toList()) {
                    String text = UTF_8.decode(jar.read(entry).orElseThrow()).toString();
                    listed.put(entry.substring(SERVICES.length()), text.lines().collect(Collectors.toSet()));
                }
            }
            assertThat(listed)
                    .as(module.descriptor().name())
                    .isEqualTo(module.descriptor().provides().stream()
                            .collect(Collectors.toMap(
                                    ModuleDescriptor.Provides::service, provides -> Set.copyOf(provides.providers()))));
        }
    }

    @Test
    void packagesHaveNoCycle() {
        slices().matching("io.fredholm.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void libraryNeverPrintsOrExits() {
        noClasses()
                .that()
                .resideInAnyPackage("io.fredholm.core..", "io.fredholm.kernels..", "io.fredholm.methods..")
                .should(ACCESS_STANDARD_STREAMS)
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "halt", int.class)
                .check(CLASSES);
    }

    @Test
    void eachJarHasSourcesAndJavadoc() {
        for (ModuleReference module : MODULES) {
            String jar = Path.of(module.location().orElseThrow()).getFileName().toString();
            Path target = Project.ROOT.resolve(jar.replaceAll("^fredholm-|-\\d.*", "") + "/target");
            assertThat(target.resolve(jar.replace(".jar", "-sources.jar"))).isNotEmptyFile();
            assertThat(target.resolve(jar.replace(".jar", "-javadoc.jar"))).isNotEmptyFile();
        }
    }
}
