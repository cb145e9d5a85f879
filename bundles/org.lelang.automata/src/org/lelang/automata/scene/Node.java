package org.lelang.automata.scene;

import org.lelang.automata.chart.ChartState;
import org.lelang.automata.chart.Point;
import org.lelang.automata.chart.StateSpec;

/**
 * A state, as it is drawn.
 *
 * @param startsUnasked whether the automaton starts here for want of an initial transition
 */
public record Node(ChartState state, Box box, boolean startsUnasked) {
    public static final double RADIUS = 14;

    /** The height of the part that holds the name, in a state that shows more. */
    public static final double HEADER = 28;

    /** The box that a state needs; its scale can only make it larger. */
    public static Box box(StateSpec state, Point centre) {
        Caption body = Caption.of(state);
        double border = state.isFinal() ? 8 : 0;
        double width = Math.max(76, Math.max(Face.NAME.width(state.name()), body.width()) + 28) + border;
        double height = (body.isEmpty() ? 40 : HEADER + body.height() + 12) + border;
        String written = state.geometry().scale();
        double scale = written.isEmpty() ? 1 : Math.max(1, Math.min(3, Double.parseDouble(written)));
        return Box.around(centre, 2 * Math.ceil(width * scale / 2), 2 * Math.ceil(height * scale / 2));
    }

    public Node moved(Point by) {
        return new Node(state, box.moved(by), startsUnasked);
    }

    /** The mark from which the automaton {@link #startsUnasked}. */
    public Point startMark() {
        return new Point(box.x() - 26, box.y() - 18);
    }

    /** All that is painted for it. */
    public Box bounds() {
        return (startsUnasked ? box.union(Box.around(startMark(), 0, 0)) : box).grown(10);
    }
}
