package io.fredholm.app.plot;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;

/** Draws into an SVG document, in which text stays text. It needs no fonts. */
final class SvgCanvas implements Canvas {
    private final StringBuilder svg = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");

    SvgCanvas(int width, int height) {
        svg.append("<svg");
        attribute("xmlns", "http://www.w3.org/2000/svg");
        attribute("width", number(width));
        attribute("height", number(height));
        attribute("viewBox", "0 0 " + width + " " + height);
        attribute("font-family", "DejaVu Sans, Helvetica, Arial, sans-serif");
        attribute("fill", hex(INK));
        attribute("stroke-linejoin", "round");
        svg.append(">\n<rect width=\"100%\" height=\"100%\" fill=\"#ffffff\"/>\n");
    }

    @Override
    public void stroke(List<List<Point>> lines, Pen pen) {
        if (lines.isEmpty()) {
            return;
        }
        svg.append("<path");
        attribute("fill", "none");
        attribute("stroke", hex(pen.colour()));
        attribute("stroke-width", number(pen.width()));
        if (!pen.dashes().isEmpty()) {
            attribute(
                    "stroke-dasharray",
                    pen.dashes().stream().map(String::valueOf).collect(Collectors.joining(" ")));
        }
        finishPath(lines, "");
    }

    @Override
    public void fill(List<List<Point>> polygons, int colour) {
        if (polygons.isEmpty()) {
            return;
        }
        svg.append("<path");
        attribute("fill", hex(colour));
        finishPath(polygons, "Z");
    }

    @Override
    public void text(Text text, Point at, Placement placement) {
        svg.append("<text");
        attribute("x", number(at.x()));
        attribute("y", number(at.y()));
        attribute("font-size", number(text.size()));
        if (placement != Placement.START) {
            attribute("text-anchor", placement == Placement.END ? "end" : "middle");
        }
        if (placement == Placement.UPWARDS) {
            attribute("transform", "rotate(-90 " + pair(at) + ")");
        }
        String escaped =
                text.content().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
        svg.append('>').append(escaped).append("</text>\n");
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        out.write((svg + "</svg>\n").getBytes(StandardCharsets.UTF_8));
    }

    private void finishPath(List<List<Point>> parts, String partEnd) {
        svg.append(" d=\"");
        for (List<Point> part : parts) {
            svg.append(part.stream().map(SvgCanvas::pair).collect(Collectors.joining(" ", "M", partEnd)));
        }
        svg.append("\"/>\n");
    }

    private void attribute(String name, String value) {
        svg.append(' ').append(name).append("=\"").append(value).append('"');
    }

    private static String pair(Point point) {
        return number(point.x()) + "," + number(point.y());
    }

    /** Writes a number, which is not negative, to a tenth. */
    private static String number(double value) {
        long tenths = Math.round(value * 10);
        return tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }

    private static String hex(int colour) {
        return "#" + HexFormat.of().toHexDigits(colour, 6);
    }
}
