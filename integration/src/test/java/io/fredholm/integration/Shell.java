package io.fredholm.integration;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;

/** Runs commands in a folder, with the tests' own Java, and with a cache that lies in the build's output. */
record Shell(Path folder) {
    private static final Path SCRATCH = Path.of("target").toAbsolutePath();

    record Output(String out, String err) {
        /** Returns standard output, after checking that standard error is empty. */
        String quiet() {
            assertThat(err).isEmpty();
            return out;
        }

        List<JsonObject> objects() {
            return out.lines()
                    .map(line -> JsonParser.parseString(line).getAsJsonObject())
                    .toList();
        }
    }

    /** Runs a script, which must succeed. It has the arguments as $1, $2 and so on. */
    Output run(String script, Object... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("sh", "-ec", "PATH=$JAVA_HOME/bin:$PATH; " + script, "sh"));
        for (Object argument : arguments) {
            command.add(argument.toString());
        }
        Path out = Files.createTempFile(SCRATCH, "out", ".txt");
        Path err = Files.createTempFile(SCRATCH, "err", ".txt");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        // Java announces these variables on standard error; those of git would point it at another repository.
        builder.environment().keySet().removeIf(name -> name.matches(".*JAVA.*_OPTIONS|GIT_.*|FREDHOLM_CACHE"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("XDG_CACHE_HOME", SCRATCH.resolve("cache").toString());
        Process process = builder.start();
        process.getOutputStream().close();
        if (!process.waitFor(10, TimeUnit.MINUTES)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
        Output output = new Output(Files.readString(out), Files.readString(err));
        assertThat(process.exitValue()).as("%s gave %s", command, output).isZero();
        return output;
    }
}
