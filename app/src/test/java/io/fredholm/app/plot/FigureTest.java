package io.fredholm.app.plot;

import static io.fredholm.app.plot.Drawing.chart;
import static io.fredholm.app.plot.Drawing.curve;
import static io.fredholm.app.plot.Drawing.logChart;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import io.fredholm.core.InvalidInputException;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class FigureTest {
    @Test
    void drawsPointsAtTheirTicks() throws Exception {
        Drawing drawing = Drawing.of(logChart(Series.line("", new double[] {2, 8}, new double[] {1e-9, 1e-5})));
        List<Point> line = drawing.firstSeries("stroke").get(0);
        assertThat(line)
                .extracting(Point::x)
                .containsExactly(drawing.placeOf("2").x(), drawing.placeOf("8").x());
        assertThat(line.get(0).y()).isCloseTo(drawing.placeOf("1e−9").y(), within(5.0));
        assertThat(line.get(1).y())
                .isCloseTo(drawing.placeOf("1e−5").y(), within(5.0))
                .isLessThan(line.get(0).y());
    }

    @Test
    void leavesGapsAndMarksAPointBetweenTwo() throws Exception {
        double[] y = {1, 2, 0, 3, -1, 4, 5, Double.NaN, Double.POSITIVE_INFINITY, 6, 7};
        Drawing drawing = Drawing.of(logChart(curve("", 0, 10, 11, x -> y[(int) x])));
        assertThat(drawing.firstSeries("stroke")).extracting(List::size).containsExactly(2, 2, 2);
        assertThat(drawing.firstSeries("fill")).hasSize(1);
    }

    @Test
    void showsZerosOnALinearAxisOrSaysThatItCannot() throws Exception {
        Series zero = curve("exact", 0, 1, 5, x -> 0);
        assertThat(Drawing.of(logChart(zero)).verticalTicks()).contains("0");
        assertThat(Drawing.of(logChart(zero, curve("", 0, 1, 5, x -> 1))).texts())
                .contains("exact (no points on these axes)");
    }

    @Test
    void letsAnUnboundedEndRunOffTheAxis() throws Exception {
        for (double start : new double[] {0, 1e-12, 1e-3}) {
            assertThat(Drawing.of(chart(curve("", start, 1, 500, x -> Math.pow(x, -0.9))))
                            .verticalTicks())
                    .last()
                    .isIn("40", "50");
        }
        assertThat(Drawing.of(chart(curve("", 0, 1, 500, x -> -1 / Math.sqrt(1 - x))))
                        .verticalTicks())
                .startsWith("−10");
    }

    @Test
    void showsTheWholeOfABoundaryLayer() throws Exception {
        for (double rate : new double[] {30, 300, 3000, 3e5}) {
            assertThat(Drawing.of(chart(curve("", 0, 1, 400, x -> 1 + 99 * Math.exp(-rate * x))))
                            .verticalTicks())
                    .endsWith("100");
        }
    }

    @Test
    void letsADipRunOffALogarithmicAxisUnlessItIsMarked() throws Exception {
        assertThat(Drawing.of(logChart(curve("", 0, 1, 400, x -> x + 1e-100))).verticalTicks())
                .startsWith("0.001");
        double[] x = IntStream.range(0, 400).mapToDouble(k -> k + 1e-100).toArray();
        assertThat(Drawing.of(logChart(Series.markers("", x, x))).verticalTicks())
                .startsWith("1e−100");
    }

    @Test
    void thinsALongCurveButKeepsItsSpike() throws Exception {
        Drawing drawing = Drawing.of(chart(curve("", 0, 100_000, 100_001, x -> x == 31_415 ? 5 : Math.sin(x))));
        List<Point> line = drawing.firstSeries("stroke").get(0);
        assertThat(line).hasSizeLessThan(5000);
        assertThat(line.stream().mapToDouble(Point::y).min().orElseThrow())
                .isCloseTo(drawing.placeOf("5").y(), within(5.0));
    }

    @Test
    void tellsManySeriesApartInALegendUnderTheAxes() throws Exception {
        Drawing drawing = Drawing.of(chart(IntStream.range(0, 60)
                .mapToObj(k -> curve("d = " + k, 0, 1, 2, x -> k * x))
                .toArray(Series[]::new)));
        assertThat(drawing.texts()).contains("d = 55", "and 4 more");
        assertThat(drawing.placeOf("d = 0").y())
                .isGreaterThan(drawing.placeOf("x").y());
        assertThat(drawing.elements("path")
                        .skip(2)
                        .limit(56)
                        .map(path -> path.getAttribute("stroke") + path.getAttribute("stroke-dasharray")))
                .doesNotHaveDuplicates();
    }

    @Test
    void keepsTextAsText() throws Exception {
        String markup = "</text><b a=\"1\">&amp; ]]> λ 𝑥";
        Series series = curve("a\0b\nc\uD800", 0, 1, 2, x -> x);
        Drawing drawing = Drawing.of(new Chart(markup, Axis.linear("x<y"), Axis.linear("p&q"), List.of(series)));
        assertThat(drawing.texts()).contains(markup, "x<y", "p&q", "a b c\uFFFD");
    }

    @Test
    void wrapsALongTitleAndShortensALongName() throws Exception {
        Series series = curve("first" + "𝑥".repeat(5000) + "last", 0, 1, 2, x -> x);
        Chart chart = new Chart("word ".repeat(25), Axis.linear("x"), Axis.linear("y"), List.of(series));
        List<String> texts = Drawing.of(chart).texts();
        assertThat(texts.get(0) + " " + texts.get(1)).isEqualTo(chart.title().strip());
        assertThat(texts).last().asString().matches("first(𝑥){10,30}…(𝑥){10,30}last");
    }

    @Test
    void putsChartsInRowsWithTheirFramesLevel() throws Exception {
        Chart[] charts = IntStream.range(0, 4)
                .mapToObj(k -> new Chart("title ".repeat(10 * k), Axis.linear("x" + k), Axis.linear(""), List.of()))
                .toArray(Chart[]::new);
        Drawing drawing = Drawing.of(charts);
        assertThat(drawing.placeOf("x1").y()).isEqualTo(drawing.placeOf("x0").y());
        assertThat(drawing.placeOf("x1").x()).isGreaterThan(drawing.size("width") / 2);
        assertThat(drawing.placeOf("x2").x()).isEqualTo(drawing.placeOf("x0").x());
        assertThat(drawing.placeOf("x2").y()).isGreaterThan(drawing.size("height") / 2);
    }

    @Test
    void refusesTooManyCharts() {
        assertThatThrownBy(() -> new Figure(Collections.nCopies(Figure.MAX_CHARTS + 1, chart())))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("not 49");
    }

    @Test
    void takesTheFormatFromTheFileName() {
        assertThat(ImageFormat.ofFileName("a.png.Svg")).isEqualTo(ImageFormat.SVG);
        assertThatThrownBy(() -> ImageFormat.ofFileName("a.pdf")).hasMessageContaining(".png or .svg");
    }

    @Property(seed = "1", tries = 300)
    void staysInsideThePictureWhateverTheData(@ForAll("charts") Chart chart) throws Exception {
        Drawing drawing = Drawing.of(chart);
        List<Point> points = drawing.elements("path")
                .flatMap(path -> Drawing.parts(path).stream())
                .flatMap(List::stream)
                .toList();
        assertThat(points).isNotEmpty().allMatch(p -> p.x() > 0 && p.x() < drawing.size("width"));
        assertThat(points).allMatch(p -> p.y() > 0 && p.y() < drawing.size("height"));
        assertThat(drawing.verticalTicks()).hasSizeBetween(3, 11).doesNotHaveDuplicates();
    }

    @Provide
    Arbitrary<Chart> charts() {
        Arbitrary<Double> value = Arbitraries.oneOf(
                Arbitraries.longs().map(Double::longBitsToDouble),
                Arbitraries.integers().between(-50, 50).map(k -> 1 + k * 1e-14),
                Arbitraries.of(0.0, Double.NaN, Double.POSITIVE_INFINITY, Double.MAX_VALUE, -Double.MAX_VALUE));
        Arbitrary<String> text = Arbitraries.strings().all().ofMaxLength(100);
        Arbitrary<Series> series = Arbitraries.of(0, 1, 2, 3, 60).flatMap(size -> {
            Arbitrary<double[]> values = value.array(double[].class).ofSize(size);
            return Combinators.combine(text, values, values, Arbitraries.of(true, false))
                    .as((name, x, y, isLine) -> isLine ? Series.line(name, x, y) : Series.lineWithMarkers(name, x, y));
        });
        Arbitrary<Axis> axis =
                Combinators.combine(text, Arbitraries.of(true, false)).as(Axis::new);
        return Combinators.combine(text, axis, axis, series.list().ofMaxSize(2)).as(Chart::new);
    }
}
