package io.fredholm.app.output;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** A JSON object on one line, in ASCII, built member by member. A number that is not finite is null. */
public final class Json {
    private final StringJoiner members = new StringJoiner(",", "{", "}");

    /** Adds a member: text, a number, a truth value, an array of doubles, an object, or a list or a map of those. */
    public Json put(String key, Object value) {
        members.add(quoted(key) + ":" + text(value));
        return this;
    }

    /** Returns the object with a line end. */
    public String line() {
        return members + "\n";
    }

    private static String text(Object value) {
        if (value instanceof Double number) {
            return Double.isFinite(number) ? Digits.all(number) : "null";
        }
        if (value instanceof Integer || value instanceof Boolean) {
            return value.toString();
        }
        if (value instanceof double[] numbers) {
            return text(Arrays.stream(numbers).boxed().toList());
        }
        if (value instanceof List<?> items) {
            StringJoiner array = new StringJoiner(",", "[", "]");
            items.forEach(item -> array.add(text(item)));
            return array.toString();
        }
        if (value instanceof Map<?, ?> map) {
            Json object = new Json();
            map.forEach((key, member) -> object.put(key.toString(), member));
            return text(object);
        }
        return value instanceof Json object ? object.members.toString() : quoted(value.toString());
    }

    private static String quoted(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '"' || c == '\\') {
                quoted.append('\\').append(c);
            } else if (c < ' ' || c > '~') {
                quoted.append("\\u").append(HexFormat.of().toHexDigits(c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
