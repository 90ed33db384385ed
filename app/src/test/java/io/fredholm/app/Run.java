package io.fredholm.app;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import io.fredholm.app.output.Console;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.Stream;

/** One run of the command line, inside the test's process. */
record Run(int exit, String out, String err) {
    /** Its solution is 1 + c x/(3 - 3c/4): for c = 1, 1 + 4x/9. At c = 4 there is none. */
    static final String SEPARABLE = "u(x) = 1 + c*int(x*t^2*u(t), t, 0, 1)";

    /** Its solution is 1 + 4x/9. */
    static final String PLAIN = "u(x) = 1 + int(x*t^2*u(t), t, 0, 1)";

    static Run of(Object... arguments) {
        Main.configureLibraries();
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int exit = new Application(new Console(out, err, false), List.of())
                .run(Stream.of(arguments).map(Object::toString).toArray(String[]::new));
        return new Run(exit, out.toString(), err.toString());
    }

    static double separable(double c, double x) {
        return 1 + c * x / (3 - 0.75 * c);
    }

    static double[] numbers(JsonElement array) {
        return ((JsonArray) array)
                .asList().stream().mapToDouble(JsonElement::getAsDouble).toArray();
    }

    Run succeeded() {
        assertThat(exit).as(err).isZero();
        return this;
    }

    /** Checks for exit code 2, no results, and a message with these parts. */
    void refused(String... parts) {
        assertThat(exit).as(err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).contains("error: ").contains(parts);
    }

    List<JsonObject> objects() {
        return out.lines()
                .map(line -> new GsonBuilder()
                        .setStrictness(Strictness.STRICT)
                        .create()
                        .fromJson(line, JsonObject.class))
                .toList();
    }

    JsonObject object() {
        assertThat(objects()).as(err).hasSize(1);
        return objects().get(0);
    }

    double[] values() {
        return numbers(succeeded().object().get("values"));
    }
}
