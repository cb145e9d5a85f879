package org.lelang.automata.draw;

import java.util.List;
import org.lelang.automata.chart.Point;
import org.lelang.automata.scene.Face;

/** A surface to paint on, in the scene's pixels. Colours are 0xRRGGBB. */
public interface Pen {
    /** Fills a chain of cubic Bézier segments, given as its start and then three points for each. */
    void fill(List<Point> controls, int colour);

    /** Draws such a chain. */
    void stroke(List<Point> controls, int colour, double width, boolean dashed);

    /** Writes one line from a point of its baseline, no wider than {@link Face#width} says. */
    void write(String text, Point start, Face face, int colour);
}
