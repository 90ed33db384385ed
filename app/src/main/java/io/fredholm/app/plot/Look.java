package io.fredholm.app.plot;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What tells the series at an index from the others: a colour from the palette of Okabe and Ito, which survives colour
 * blindness, together with a dash pattern and a marker shape.
 */
record Look(int index) {
    private static final List<Integer> COLOURS =
            List.of(0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000);
    private static final List<List<Integer>> DASHES = List.of(
            List.of(),
            List.of(7, 3),
            List.of(2, 2),
            List.of(9, 2, 2, 2),
            List.of(14, 4),
            List.of(7, 2, 2, 2, 2, 2),
            List.of(4, 4),
            List.of(2, 5));
    private static final List<Shape> SHAPES = List.of(
            new Shape(12, 3.7, 3.7, 0),
            new Shape(4, 4.5, 4.5, 0.125),
            new Shape(3, 5.2, 5.2, 0),
            new Shape(4, 4.8, 4.8, 0),
            new Shape(3, 5.2, 5.2, 0.5),
            new Shape(10, 5.6, 2.5, 0),
            new Shape(8, 6, 2.2, 0.125),
            new Shape(8, 6, 2.2, 0));

    /** The number of series after which the looks repeat. */
    static final int DISTINCT = COLOURS.size() * DASHES.size();

    /** A polygon whose corners lie at two radii in turn, the first of them a fraction of a turn from the top. */
    private record Shape(int corners, double evenRadius, double oddRadius, double turn) {
        Point corner(int k, Point centre) {
            double angle = 2 * Math.PI * (turn + (double) k / corners);
            double radius = k % 2 == 0 ? evenRadius : oddRadius;
            return new Point(centre.x() + radius * Math.sin(angle), centre.y() - radius * Math.cos(angle));
        }
    }

    int colour() {
        return COLOURS.get(index % COLOURS.size());
    }

    Pen pen() {
        return new Pen(colour(), 1.7, DASHES.get(index % DASHES.size()));
    }

    List<Point> marker(Point centre) {
        Shape shape = SHAPES.get(index % SHAPES.size());
        return IntStream.range(0, shape.corners())
                .mapToObj(k -> shape.corner(k, centre))
                .toList();
    }
}
