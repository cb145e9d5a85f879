package org.lelang.ui.diagram.canvas;

import java.util.Set;
import org.lelang.automata.chart.Point;
import org.lelang.automata.edit.Change;
import org.lelang.automata.edit.Gestures;
import org.lelang.automata.layout.Layouter;
import org.lelang.automata.scene.Scene;

/** Moves the selected states. The one under the mouse snaps into line, unless Alt is held. */
final class MoveTracker extends ElementTracker {
    private final String key;

    MoveTracker(DiagramViewer viewer, ElementPart part) {
        super(viewer, part);
        key = part.key();
    }

    @Override
    Preview preview(Scene scene, Point from, Point to) {
        return Preview.of(Layouter.dragged(scene, states(), shift(scene, from, to)));
    }

    @Override
    Change drop(Scene scene, Point from, Point to) {
        return new Gestures(scene).move(states(), shift(scene, from, to));
    }

    private Set<String> states() {
        return Set.copyOf(viewer.selectedKeys());
    }

    private Point shift(Scene scene, Point from, Point to) {
        Point centre = scene.node(key).map(node -> node.box().centre()).orElse(from);
        Point wanted = centre.plus(to.minus(from));
        return (getCurrentInput().isAltKeyDown() ? wanted.rounded() : scene.snap(wanted, states())).minus(centre);
    }
}
