package io.fredholm.app.plot;

import java.util.List;

/** How lines are drawn: an RGB colour, a width, and the lengths of dashes and gaps in turn, if there are any. */
record Pen(int colour, double width, List<Integer> dashes) {
    static Pen solid(int colour, double width) {
        return new Pen(colour, width, List.of());
    }
}
