package org.lelang.automata.draw;

import java.util.List;
import org.lelang.automata.chart.Point;
import org.lelang.automata.scene.Face;

/** A pen whose origin lies at a point of another's. */
record ShiftedPen(Pen pen, Point origin) implements Pen {
    @Override
    public void fill(List<Point> controls, int colour) {
        pen.fill(controls.stream().map(origin::plus).toList(), colour);
    }

    @Override
    public void stroke(List<Point> controls, int colour, double width, boolean dashed) {
        pen.stroke(controls.stream().map(origin::plus).toList(), colour, width, dashed);
    }

    @Override
    public void write(String text, Point start, Face face, int colour) {
        pen.write(text, start.plus(origin), face, colour);
    }
}
