package io.fredholm.app;

import static io.fredholm.app.Run.PLAIN;
import static io.fredholm.app.Run.SEPARABLE;
import static org.assertj.core.api.Assertions.assertThat;

import io.fredholm.app.output.Console;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFilesTest {
    @TempDir
    Path folder;

    private String svg(String... arguments) throws IOException {
        Path file = folder.resolve("figure.svg");
        Run.of(Stream.concat(Stream.of(arguments), Stream.of("--plot=" + file)).toArray())
                .succeeded();
        return Files.readString(file);
    }

    @Test
    void nameChoosesTheFormat() {
        Path file = folder.resolve("u.JSON");
        assertThat(Run.of("solve", PLAIN, "--output", file).succeeded().out()).isEmpty();
        assertThat(file).hasContent(Run.of("solve", PLAIN, "--format=json").out());
    }

    @Test
    void failureLeavesTheOldFilesAndNoOthers() throws IOException {
        Path results = Files.writeString(folder.resolve("u.csv"), "old");
        Path picture = Files.writeString(folder.resolve("u.svg"), "old");
        assertThat(Run.of("solve", SEPARABLE, "--set=c=4", "--output", results, "--plot", picture)
                        .exit())
                .isEqualTo(3);
        Run.of("solve", PLAIN, "--output", results, "--plot", folder.resolve("missing/u.svg"))
                .refused("folder does not exist");
        try (Stream<Path> files = Files.list(folder)) {
            assertThat(files).hasSize(2).allSatisfy(file -> assertThat(file).hasContent("old"));
        }
    }

    @Test
    void resultsReplaceNeitherTheProblemNorThePlot() throws IOException {
        Path problem = Files.writeString(folder.resolve("p.toml"), "equation = '" + PLAIN + "'");
        Run.of("solve", problem, "--output", folder.resolve("./p.toml")).refused("is the problem file too");
        Run.of("solve", PLAIN, "--output", folder.resolve("a.svg"), "--plot", folder.resolve("a.svg"))
                .refused("is the plot too");
        Run.of("solve", PLAIN, "--output", folder).refused("cannot write");
    }

    @Test
    void eachCommandDrawsItsFigure() throws IOException {
        assertThat(svg("solve", PLAIN)).contains(">u(x)<", ">x<");
        assertThat(svg("solve", SEPARABLE, "--set=c=0:1:5", "--set=p=0.5,1", "--eval=u(p)"))
                .contains(">u(p)<", ">c<", ">p = 0.5<");
        assertThat(svg("solve", SEPARABLE, "--set=c=1,2")).contains(">u(x)<", ">c = 2<");
        assertThat(svg("eig", "int(x*t*f(t), t, 0, 1) = m*f(x)", "--count=1")).contains(">m = 0.33333<");
        assertThat(svg("study", PLAIN, "--method=vp,lagrange", "-n=4,8")).contains(">n<", ">lagrange, n = 8<");
    }

    @Test
    void unboundedSolutionIsDrawn() throws IOException {
        Path file = folder.resolve("figure.png");
        Run.of("solve", "f(x) = 1/sqrt(x) + int(f(t), t, 0, 1)/4", "--plot", file)
                .succeeded();
        assertThat(ImageIO.read(file.toFile()).getWidth()).isGreaterThan(100);
    }

    @Test
    void closedPipeEndsQuietlyAndAFullDiskDoesNot() {
        assertThat(runInto("Broken pipe")).isEqualTo(new Run(141, "", ""));
        runInto("No space left on device").refused("cannot write to standard output: No space left on device");
    }

    private static Run runInto(String fault) {
        Writer broken = new Writer() {
            @Override
            public void write(char[] text, int from, int length) throws IOException {
                throw new IOException(fault);
            }

            @Override
            public void flush() {}

            @Override
            public void close() {}
        };
        StringWriter err = new StringWriter();
        int exit = new Application(new Console(broken, err, false), List.of())
                .run("solve", SEPARABLE, "--set=c=0:1:10000");
        return new Run(exit, "", err.toString());
    }

    @Test
    void exhaustedMemoryIsAMessage() {
        StringWriter err = new StringWriter();
        assertThat(Exit.report(new OutOfMemoryError(), new Console(Writer.nullWriter(), err, false)))
                .isEqualTo(2);
        assertThat(err.toString()).contains("out of memory", "JAVA_OPTS").hasLineCount(1);
    }
}
