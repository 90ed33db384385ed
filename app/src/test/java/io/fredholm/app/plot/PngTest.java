package io.fredholm.app.plot;

import static org.assertj.core.api.Assertions.assertThat;

import io.fredholm.core.InvalidInputException;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class PngTest {
    private static final Chart CHART = Drawing.chart(Drawing.curve("sine", 0, 6, 100, Math::sin));

    @Test
    void showsWhatTheSvgShowsAtTwiceTheSize() throws Exception {
        Drawing svg = Drawing.of(CHART);
        BufferedImage png = ImageIO.read(new ByteArrayInputStream(Drawing.bytes(ImageFormat.PNG, CHART)));
        assertThat(png.getWidth()).isEqualTo((int) (2 * svg.size("width")));
        assertThat(png.getRGB(0, 0)).isEqualTo(0xFFFFFFFF);
        assertThat(svg.firstSeries("stroke").get(0).subList(1, 99))
                .allMatch(p -> png.getRGB((int) (2 * p.x()), (int) (2 * p.y())) == 0xFF0072B2);
        Point label = svg.placeOf("sine");
        int[] lettering = png.getRGB((int) (2 * label.x()), (int) (2 * label.y()) - 20, 40, 20, null, 0, 40);
        assertThat(Arrays.stream(lettering).filter(rgb -> (rgb & 0xFF) < 128).count())
                .isBetween(40L, 400L);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void suggestsSvgWhenThereAreNoFonts(@TempDir Path home) throws Exception {
        ProcessBuilder java = new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Duser.home=" + home,
                "-cp",
                System.getProperty("java.class.path"),
                WithoutFonts.class.getName());
        Path noFonts = Files.writeString(home.resolve("fonts.conf"), "<fontconfig/>");
        java.environment().put("FONTCONFIG_FILE", noFonts.toString());
        byte[] output = java.redirectErrorStream(true).start().getInputStream().readAllBytes();
        assertThat(new String(output, StandardCharsets.UTF_8)).contains("no usable fonts", ".svg file", "</svg>");
    }

    /** Tries a PNG, and follows the advice. */
    static final class WithoutFonts {
        public static void main(String[] arguments) throws IOException {
            try {
                Drawing.bytes(ImageFormat.PNG, CHART);
            } catch (InvalidInputException e) {
                System.out.println(e.getMessage());
                Figure.of(CHART).write(ImageFormat.SVG, System.out);
                System.out.flush();
            }
        }

        private WithoutFonts() {}
    }
}
