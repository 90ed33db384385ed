package io.fredholm.app.language;

import io.fredholm.app.language.binding.Binder;
import io.fredholm.app.language.binding.Names;
import io.fredholm.app.language.syntax.KeywordCall;
import io.fredholm.app.language.syntax.Node;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * A name with keyword arguments, as in {@code vp(theta=0.1)}.
 *
 * @param name the name
 * @param arguments the values by keyword, in the order typed
 */
public record CallSpec(String name, Map<String, Double> arguments) {
    static CallSpec parse(String text, Map<String, Double> parameters) {
        Names names = Names.of(parameters.keySet());
        KeywordCall call = KeywordCall.parse(text, names);
        Binder binder = new Binder(names, "", parameters);
        Map<String, Double> arguments = new LinkedHashMap<>();
        for (Map.Entry<String, Node> argument : call.arguments().entrySet()) {
            arguments.put(argument.getKey(), binder.number(argument.getValue()));
        }
        return new CallSpec(call.name(), Collections.unmodifiableMap(arguments));
    }
}
