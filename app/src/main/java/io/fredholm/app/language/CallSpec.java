package io.fredholm.app.language;

import java.util.Map;

/**
 * A name with keyword arguments, as in {@code vp(theta=0.1)}.
 *
 * @param name the name
 * @param arguments the values by keyword, in the order typed
 */
public record CallSpec(String name, Map<String, Double> arguments) {}
