package io.fredholm.app.plot;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** A figure written as SVG and parsed again, and the sample data of the tests. */
record Drawing(Element root) {
    static final String FIRST_COLOUR = "#0072b2";

    static Drawing of(Chart... charts) throws Exception {
        return new Drawing(DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(bytes(ImageFormat.SVG, charts)))
                .getDocumentElement());
    }

    static byte[] bytes(ImageFormat format, Chart... charts) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Figure.of(charts).write(format, out);
        return out.toByteArray();
    }

    static Chart chart(Series... series) {
        return new Chart("", Axis.linear("x"), Axis.linear("y"), List.of(series));
    }

    static Chart logChart(Series... series) {
        return new Chart("", Axis.linear("x"), Axis.logarithmic("y"), List.of(series));
    }

    static Series curve(String name, double from, double to, int count, DoubleUnaryOperator f) {
        double[] x = IntStream.range(0, count)
                .mapToDouble(k -> from + (to - from) * k / (count - 1))
                .toArray();
        return Series.line(name, x, Arrays.stream(x).map(f).toArray());
    }

    Stream<Element> elements(String tag) {
        NodeList nodes = root.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength()).mapToObj(k -> (Element) nodes.item(k));
    }

    List<String> texts() {
        return elements("text").map(Element::getTextContent).toList();
    }

    List<String> verticalTicks() {
        return elements("text")
                .filter(text -> text.getAttribute("text-anchor").equals("end"))
                .map(Element::getTextContent)
                .toList();
    }

    /** Returns the place of the first text with this content. */
    Point placeOf(String content) {
        Element text = elements("text")
                .filter(e -> e.getTextContent().equals(content))
                .findFirst()
                .orElseThrow();
        return new Point(Double.parseDouble(text.getAttribute("x")), Double.parseDouble(text.getAttribute("y")));
    }

    /** Returns the parts of the first path whose "stroke" or "fill" has the first series' colour. */
    List<List<Point>> firstSeries(String paint) {
        return elements("path")
                .filter(path -> path.getAttribute(paint).equals(FIRST_COLOUR))
                .findFirst()
                .map(Drawing::parts)
                .orElse(List.of());
    }

    static List<List<Point>> parts(Element path) {
        return Arrays.stream(
                        path.getAttribute("d").replace("Z", "").substring(1).split("M", -1))
                .map(part ->
                        Arrays.stream(part.split(" ", -1)).map(Drawing::point).toList())
                .toList();
    }

    private static Point point(String pair) {
        String[] xy = pair.split(",", -1);
        return new Point(Double.parseDouble(xy[0]), Double.parseDouble(xy[1]));
    }

    double size(String dimension) {
        return Double.parseDouble(root.getAttribute(dimension));
    }
}
