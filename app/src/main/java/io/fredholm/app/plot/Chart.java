package io.fredholm.app.plot;

import java.util.List;

/** Series drawn over one pair of axes, with a legend of those that have a name. The title may be empty. */
public record Chart(String title, Axis x, Axis y, List<Series> series) {
    /** Copies the list. */
    public Chart {
        series = List.copyOf(series);
    }
}
