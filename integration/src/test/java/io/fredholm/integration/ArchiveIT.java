package io.fredholm.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ArchiveIT {
    private static final String NAME = "fredholm-" + Project.VERSION;
    private static final Path TAR = Project.ROOT.resolve("app/target/" + NAME + ".tar.gz");

    @TempDir
    Path folder;

    @Test
    void runsTheMainJobFromAReadOnlyPathWithSpacesAndLoadsOnlyItsOwnPlugins() throws Exception {
        Path home = folder.resolve("Program Files/" + NAME);
        Shell shell = new Shell(folder);
        shell.run("mkdir 'Program Files' plugins; tar -xzf \"$1\" -C 'Program Files'", TAR);
        shell.run("cp \"$1\" \"$2/plugins\"; chmod -R a-w \"$2\"", ExamplePluginsIT.METHOD, home);
        shell.run("cp \"$1\" .; cp \"$1\" plugins; ln -s \"$2/bin/fredholm\" .", ExamplePluginsIT.KERNEL, home);
        // Permissions do not stop root, so the files are compared as well.
        List<String> before = files(home);

        assertThat(shell.run(Project.commands("README.md", "./fredholm").get(0)).quiet())
                .contains(Project.MAIN_ANSWER);
        assertThat(shell.run("CLASSPATH=$1 ./fredholm plugins", ExamplePluginsIT.KERNEL)
                        .quiet())
                .contains("raised_cosine")
                .doesNotContain("screened");
        assertThat(files(home)).isEqualTo(before);
    }

    @Test
    void solvesWith32768UnknownsInAHeapOf256Megabytes() throws Exception {
        Shell shell = new Shell(folder);
        shell.run("tar -xzf \"$1\"; ln -s \"$2/bin/fredholm\" .", TAR, NAME);
        String job = Project.commands("README.md", "./fredholm").get(0);
        assertThat(job).contains("-n 4096");
        assertThat(shell.run("FREDHOLM_CACHE= JAVA_OPTS=-Xmx256m " + job.replace("-n 4096", "-n 32768"))
                        .quiet())
                .contains("n = 32768", Project.MAIN_ANSWER);
    }

    private static List<String> files(Path home) throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            return files.map(file -> file + " " + file.toFile().lastModified())
                    .sorted()
                    .toList();
        }
    }

    @Test
    void zipHasBothLaunchersAndANoticeForEachLibrary() throws IOException {
        try (ZipFile zip =
                new ZipFile(Project.ROOT.resolve("app/target/" + NAME + ".zip").toFile())) {
            List<String> names = zip.stream()
                    .map(ZipEntry::getName)
                    .map(name -> name.substring(NAME.length() + 1))
                    .toList();
            assertThat(names).contains("bin/fredholm", "bin/fredholm.cmd", "plugins/", "LICENSE", "NOTICE");
            assertThat(Files.readString(Project.ROOT.resolve("app/src/main/assembly/NOTICE")))
                    .contains(names.stream()
                            .filter(name -> name.matches("lib/(?!fredholm-).*\\.jar"))
                            .map(name -> name.replaceAll("^lib/|-\\d.*", "")
                                    .replaceAll("^(commons-numbers|ejml)-.*", "$1-*"))
                            .toList());
        }
    }
}
