package io.fredholm.app.plot;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** One picture: charts side by side, and in further rows when there are many. */
public record Figure(List<Chart> charts) {
    /** Copies the list. */
    public Figure {
        charts = List.copyOf(charts);
    }

    /** Returns a figure of these charts. */
    public static Figure of(Chart... charts) {
        return new Figure(List.of(charts));
    }

    /** Writes the picture, and leaves the stream open. */
    public void write(ImageFormat format, OutputStream out) throws IOException {
        throw new UnsupportedOperationException();
    }
}
