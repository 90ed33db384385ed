package io.fredholm.app.command;

import io.fredholm.app.output.Cell;
import io.fredholm.app.output.Json;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The result of solve or eig at one point of a sweep, in each form that it can be reported in. */
interface Answer {
    /**
     * Samples of a function, for a plot.
     *
     * @param name what the legend calls it
     */
    @SuppressWarnings("ArrayRecordComponent") // A curve is only handed on, and never compared.
    record Curve(String name, double[] x, double[] y) {}

    /** Returns why the result cannot be trusted, if it cannot. */
    Optional<String> shortfall();

    /** Returns what the user should know. */
    List<String> warnings();

    /** Returns the lines that say how the equation was understood. */
    List<String> understanding();

    /** Returns the result as a person reads it, without the equation. */
    String text();

    /** Returns the members of the JSON object, other than those that every command has. */
    Json json();

    /** Returns at least one row under the command's columns. */
    List<List<Cell>> rows();

    /** Returns the functions that a plot shows. */
    List<Curve> curves();

    /** Returns the numbers that the plot of a sweep follows, by chart and by name; if none, it shows the curves. */
    Map<String, Map<String, Double>> figures();
}
