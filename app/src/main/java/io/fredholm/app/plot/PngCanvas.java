package io.fredholm.app.plot;

import io.fredholm.core.InvalidInputException;
import java.awt.AWTError;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws with Java2D into an image of twice the nominal size, or less if that would take much memory. */
final class PngCanvas implements Canvas {
    private static final double MAX_PIXELS = 12e6;

    /** The cost of a path grows faster than its length where it crosses itself, so long ones are drawn in parts. */
    private static final int POINTS_AT_ONCE = 1024;

    private final BufferedImage image;
    private final Graphics2D graphics;

    private PngCanvas(int width, int height) {
        double zoom = Math.min(2, Math.sqrt(MAX_PIXELS / width / height));
        image = new BufferedImage((int) (zoom * width), (int) (zoom * height), BufferedImage.TYPE_3BYTE_BGR);
        graphics = image.createGraphics();
        graphics.setBackground(Color.WHITE);
        graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
        graphics.scale(zoom, zoom);
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    }

    /** Returns a blank canvas, or refuses if this Java installation cannot draw text. */
    static PngCanvas open(int width, int height) {
        System.getProperties().putIfAbsent("java.awt.headless", "true");
        try {
            PngCanvas canvas = new PngCanvas(width, height);
            if (canvas.widthOf(new Text("0", 12)) > 0) {
                return canvas;
            }
        } catch (LinkageError | InternalError | AWTError | RuntimeException e) {
            // Which of these the JDK throws depends on its version, and on what is missing.
            throw withoutFonts();
        }
        throw withoutFonts();
    }

    private static InvalidInputException withoutFonts() {
        return new InvalidInputException("cannot draw a PNG plot, because Java finds no usable fonts: plot to a .svg"
                + " file, which needs none, or install fontconfig and a font");
    }

    @Override
    public void stroke(List<List<Point>> lines, Pen pen) {
        float[] dashes = new float[pen.dashes().size()];
        for (int k = 0; k < dashes.length; k++) {
            dashes[k] = pen.dashes().get(k);
        }
        float[] pattern = dashes.length == 0 ? null : dashes;
        graphics.setStroke(
                new BasicStroke((float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, pattern, 0));
        graphics.setColor(new Color(pen.colour()));
        for (List<Point> line : lines) {
            for (int start = 0; start < line.size() - 1; start += POINTS_AT_ONCE) {
                graphics.draw(path(line.subList(start, Math.min(line.size(), start + POINTS_AT_ONCE + 1))));
            }
        }
    }

    @Override
    public void fill(List<List<Point>> polygons, int colour) {
        graphics.setColor(new Color(colour));
        polygons.forEach(polygon -> graphics.fill(path(polygon)));
    }

    @Override
    public void text(Text text, Point at, Placement placement) {
        double before = switch (placement) {
            case START -> 0;
            case MIDDLE, UPWARDS -> widthOf(text) / 2;
            case END -> widthOf(text);
        };
        AffineTransform upright = graphics.getTransform();
        graphics.translate(at.x(), at.y());
        graphics.rotate(placement == Placement.UPWARDS ? -Math.PI / 2 : 0);
        graphics.setColor(new Color(INK));
        graphics.setFont(font(text));
        graphics.drawString(text.content(), (float) -before, 0);
        graphics.setTransform(upright);
    }

    @Override
    public void writeTo(OutputStream out) throws IOException {
        // Given a plain stream, ImageIO would need a temporary file.
        try (ImageOutputStream buffered = new MemoryCacheImageOutputStream(out)) {
            ImageIO.write(image, "png", buffered);
        }
    }

    private double widthOf(Text text) {
        return font(text)
                .getStringBounds(text.content(), graphics.getFontRenderContext())
                .getWidth();
    }

    private static Font font(Text text) {
        return new Font(Font.SANS_SERIF, Font.PLAIN, text.size());
    }

    private static Path2D path(List<Point> points) {
        Path2D path = new Path2D.Double();
        path.moveTo(points.get(0).x(), points.get(0).y());
        points.subList(1, points.size()).forEach(point -> path.lineTo(point.x(), point.y()));
        return path;
    }
}
