package org.lelang.automata.scene;

import java.util.Optional;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.chart.Point;
import org.lelang.automata.chart.StateSpec;

/**
 * A state, as it is drawn.
 *
 * @param startsUnasked whether the automaton starts here for want of an initial transition
 * @param inside the room for what it runs, if it is expanded
 */
public record Node(ChartState state, Box box, boolean startsUnasked, Optional<Box> inside) {
    public static final double TOGGLE_RADIUS = 6.5;
    public static final double RADIUS = 14;

    /** The height of the part that holds the name, in a state that shows more. */
    public static final double HEADER = 28;

    private static final double PADDING = 10;

    public Node(ChartState state, Box box, boolean startsUnasked) {
        this(state, box, startsUnasked, Optional.empty());
    }

    /** A state around the origin, with room for a picture of this size below its caption. */
    public static Node expanded(ChartState state, boolean startsUnasked, Box content) {
        double border = state.spec().isFinal() ? 4 : 0;
        Caption caption = Caption.of(state.spec(), content.width());
        double width = Math.max(
                Math.max(content.width(), caption.width()),
                Face.NAME.width(state.spec().name()) + 48);
        double head = HEADER + caption.height() + 6;
        Box box = Box.around(
                Point.ORIGIN,
                2 * Math.ceil(width / 2 + PADDING + border),
                2 * Math.ceil((head + content.height()) / 2 + PADDING + border));
        return new Node(
                state,
                box,
                startsUnasked,
                Optional.of(new Box(
                        -content.width() / 2, box.y() + border + head + PADDING, content.width(), content.height())));
    }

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
        return new Node(state, box.moved(by), startsUnasked, inside.map(room -> room.moved(by)));
    }

    public Caption caption() {
        return Caption.of(state.spec(), inside.map(Box::width).orElse(0.0));
    }

    /** The centre of the button that expands or collapses a state that runs a module. */
    public Optional<Point> toggle() {
        return state.spec().run().isEmpty()
                ? Optional.empty()
                : Optional.of(
                        inside.isPresent()
                                ? new Point(box.right() - 20, box.y() + 17)
                                : new Point(box.right() - 4, box.bottom() - 4));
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
