package io.fredholm.core.spi;

import io.fredholm.core.InvalidInputException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.StringJoiner;

/** The values of a plugin's parameters, checked against their ranges and completed by their defaults. */
public final class Arguments {
    private final String owner;
    private final Map<String, Double> values;

    private Arguments(String owner, Map<String, Double> values) {
        this.owner = owner;
        this.values = values;
    }

    /**
     * Checks the given values.
     *
     * @param owner the plugin's name, for messages
     * @param parameters what the plugin declares
     * @param given the values by name
     * @throws InvalidInputException if a name is unknown, a value is out of range, or a required one is missing
     */
    public static Arguments of(String owner, List<Parameter> parameters, Map<String, ? extends Number> given) {
        List<String> names = parameters.stream().map(Parameter::name).toList();
        for (String name : given.keySet()) {
            if (!names.contains(name)) {
                throw new InvalidInputException(owner + " has no parameter " + name
                        + (names.isEmpty() ? "; it takes none" : "; it takes " + String.join(", ", names)));
            }
        }
        Map<String, Double> values = new LinkedHashMap<>();
        for (Parameter parameter : parameters) {
            Number value = given.get(parameter.name());
            if (value != null) {
                parameter.check(owner, value.doubleValue());
                values.put(parameter.name(), value.doubleValue());
            } else if (parameter.isRequired()) {
                throw new InvalidInputException(owner + " needs " + parameter.name() + ", " + parameter.range());
            } else {
                parameter.defaultValue().ifPresent(fallback -> values.put(parameter.name(), fallback));
            }
        }
        return new Arguments(owner, values);
    }

    /** Returns the value of a parameter that is required or has a default. */
    public double get(String name) {
        return find(name).orElseThrow(() -> new IllegalArgumentException(owner + " has no value for " + name));
    }

    /** Returns the value of an optional parameter. */
    public OptionalDouble find(String name) {
        Double value = values.get(name);
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    /** Returns the call as it would be typed, such as {@code vp(theta=0.1)}. */
    @Override
    public String toString() {
        StringJoiner call = new StringJoiner(", ", owner + "(", ")").setEmptyValue(owner);
        values.forEach((name, value) -> call.add(name + "=" + Parameter.plain(value)));
        return call.toString();
    }
}
