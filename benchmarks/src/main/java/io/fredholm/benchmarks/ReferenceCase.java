package io.fredholm.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import io.fredholm.core.Interval;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One of the equations that the tests check against known values. */
record ReferenceCase(
        String name,
        String equation,
        Map<String, Double> parameters,
        @Nullable Interval interval) {
    static List<ReferenceCase> all() {
        try (InputStream in = Objects.requireNonNull(ReferenceCase.class.getResourceAsStream("equations.json"))) {
            JsonObject file =
                    JsonParser.parseString(new String(in.readAllBytes(), UTF_8)).getAsJsonObject();
            return file.getAsJsonArray("solve").asList().stream()
                    .map(JsonElement::getAsJsonObject)
                    .map(ReferenceCase::of)
                    .toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static ReferenceCase named(String name) {
        return all().stream().filter(each -> each.name.equals(name)).findFirst().orElseThrow();
    }

    private static ReferenceCase of(JsonObject item) {
        Map<String, Double> parameters = new HashMap<>();
        if (item.has("set")) {
            item.getAsJsonObject("set").asMap().forEach((name, value) -> parameters.put(name, value.getAsDouble()));
        }
        JsonArray ends = item.getAsJsonArray("interval");
        Interval interval = ends == null
                ? null
                : new Interval(ends.get(0).getAsDouble(), ends.get(1).getAsDouble());
        return new ReferenceCase(
                item.get("name").getAsString(), item.get("equation").getAsString(), parameters, interval);
    }
}
