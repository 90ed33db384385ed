package io.fredholm.app.plot;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;

/** What a file format must be able to draw, on a white ground. */
interface Canvas {
    /** The colour of text and axes. */
    int INK = 0x262626;

    /** Where a text lies relative to its point on the baseline. */
    enum Placement {
        START,
        MIDDLE,
        END,
        /** Centred, and read from the bottom up. */
        UPWARDS
    }

    void stroke(List<List<Point>> lines, Pen pen);

    void fill(List<List<Point>> polygons, int colour);

    void text(Text text, Point at, Placement placement);

    void writeTo(OutputStream out) throws IOException;
}
