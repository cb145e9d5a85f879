package org.lelang.automata.draw;

import com.google.common.xml.XmlEscapers;
import java.util.HexFormat;
import java.util.List;
import org.lelang.automata.chart.Point;
import org.lelang.automata.scene.Box;
import org.lelang.automata.scene.Face;
import org.lelang.automata.scene.Picture;

/** Paints into an SVG document. Labels stay text. */
final class SvgPen implements Pen {
    private final StringBuilder out = new StringBuilder();

    private SvgPen() {}

    static String draw(Picture picture, String title, Box area, Theme theme) {
        SvgPen pen = new SvgPen();
        String size = "width=\"" + number(area.width()) + "\" height=\"" + number(area.height()) + "\"";
        pen.out.append(
                """
                <?xml version="1.0" encoding="UTF-8"?>
                <svg xmlns="http://www.w3.org/2000/svg" %s viewBox="%s %s" font-family="%s, sans-serif" \
                stroke-linecap="round" stroke-linejoin="round">
                <title>%s</title>
                <rect x="%s" y="%s" %s fill="%s"/>
                """
                        .formatted(
                                size,
                                pair(new Point(area.x(), area.y())),
                                pair(new Point(area.width(), area.height())),
                                String.join(", ", Face.FAMILIES),
                                escape(title),
                                number(area.x()),
                                number(area.y()),
                                size,
                                colour(theme.paper())));
        new TilePainter(pen, theme, Lighting.NONE).paint(picture);
        return pen.out.append("</svg>\n").toString();
    }

    @Override
    public void fill(List<Point> controls, int colour) {
        out.append("<path d=\"" + path(controls) + "\" fill=\"" + colour(colour) + "\"/>\n");
    }

    @Override
    public void stroke(List<Point> controls, int colour, double width, boolean dashed) {
        out.append("<path d=\"" + path(controls) + "\" fill=\"none\" stroke=\"" + colour(colour) + "\" stroke-width=\""
                + number(width) + (dashed ? "\" stroke-dasharray=\"4 4" : "") + "\"/>\n");
    }

    @Override
    public void write(String text, Point start, Face face, int colour) {
        out.append("<text x=\"" + number(start.x()) + "\" y=\"" + number(start.y()) + "\" font-size=\"" + face.size()
                + (face.isBold() ? "\" font-weight=\"bold" : "") + "\" textLength=\"" + number(face.width(text))
                + "\" lengthAdjust=\"spacingAndGlyphs\" fill=\"" + colour(colour) + "\">" + escape(text) + "</text>\n");
    }

    private static String path(List<Point> controls) {
        StringBuilder path = new StringBuilder("M" + pair(controls.get(0)));
        for (int i = 1; i < controls.size(); i += 3) {
            boolean straight = controls.get(i).equals(controls.get(i - 1))
                    && controls.get(i + 1).equals(controls.get(i + 2));
            path.append(straight ? "L" : "C" + pair(controls.get(i)) + " " + pair(controls.get(i + 1)) + " ")
                    .append(pair(controls.get(i + 2)));
        }
        return path.toString();
    }

    private static String pair(Point point) {
        return number(point.x()) + " " + number(point.y());
    }

    private static String number(double value) {
        long tenths = Math.round(Math.abs(value) * 10);
        return (value < 0 && tenths > 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }

    private static String colour(int colour) {
        return "#" + HexFormat.of().toHexDigits(colour).substring(2);
    }

    private static String escape(String text) {
        return XmlEscapers.xmlContentEscaper().escape(text);
    }
}
