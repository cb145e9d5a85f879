package org.lelang.automata.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.lelang.automata.chart.Point;
import org.lelang.automata.scene.Box;
import org.lelang.automata.scene.Face;
import org.lelang.automata.scene.Picture;

/** Paints into a PNG image, with Java 2D. */
final class PngPen implements Pen {
    /** Sharp on dense screens and in print. */
    private static final double SCALE = 2;

    private static final double MOST_PIXELS = 32_000_000;
    private static final double LONGEST_SIDE = 16_000;

    private final Graphics2D graphics;
    private final String family = Face.FAMILIES.stream()
            .filter(name -> new Font(name, Font.PLAIN, 1).getFamily(Locale.ROOT).equals(name))
            .findFirst()
            .orElse(Font.SANS_SERIF);

    private PngPen(Graphics2D graphics) {
        this.graphics = graphics;
    }

    /** A drawing that is too large for an image is made smaller. */
    static byte[] draw(Picture picture, Box area, Theme theme) throws IOException {
        double scale = Math.min(
                Math.min(SCALE, Math.sqrt(MOST_PIXELS / (area.width() * area.height()))),
                LONGEST_SIDE / Math.max(area.width(), area.height()));
        BufferedImage image = new BufferedImage(
                (int) Math.ceil(area.width() * scale),
                (int) Math.ceil(area.height() * scale),
                BufferedImage.TYPE_INT_RGB);
        Graphics2D graphics = image.createGraphics();
        graphics.setColor(new Color(theme.paper()));
        graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
        graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
        graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
        graphics.scale(scale, scale);
        graphics.translate(-area.x(), -area.y());
        new TilePainter(new PngPen(graphics), theme, Lighting.NONE).paint(picture);
        graphics.dispose();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            ImageIO.write(image, "png", out);
        }
        return bytes.toByteArray();
    }

    @Override
    public void fill(List<Point> controls, int colour) {
        graphics.setColor(new Color(colour));
        graphics.fill(path(controls));
    }

    @Override
    public void stroke(List<Point> controls, int colour, double width, boolean dashed) {
        graphics.setColor(new Color(colour));
        graphics.setStroke(new BasicStroke(
                (float) width,
                BasicStroke.CAP_ROUND,
                BasicStroke.JOIN_ROUND,
                1,
                dashed ? new float[] {4, 4} : null,
                0));
        graphics.draw(path(controls));
    }

    @Override
    public void write(String text, Point start, Face face, int colour) {
        Font font = new Font(family, face.isBold() ? Font.BOLD : Font.PLAIN, face.size());
        double width =
                font.getStringBounds(text, graphics.getFontRenderContext()).getWidth();
        AffineTransform before = graphics.getTransform();
        graphics.translate(start.x(), start.y());
        graphics.scale(face.width(text) / Math.max(1, width), 1);
        graphics.setColor(new Color(colour));
        graphics.setFont(font);
        graphics.drawString(text, 0, 0);
        graphics.setTransform(before);
    }

    private static Path2D path(List<Point> controls) {
        Path2D path = new Path2D.Double();
        path.moveTo(controls.get(0).x(), controls.get(0).y());
        for (int i = 1; i < controls.size(); i += 3) {
            Point leaving = controls.get(i);
            Point arriving = controls.get(i + 1);
            Point end = controls.get(i + 2);
            path.curveTo(leaving.x(), leaving.y(), arriving.x(), arriving.y(), end.x(), end.y());
        }
        return path;
    }
}
