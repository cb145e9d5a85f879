package org.lelang.ui.diagram.canvas;

import java.util.Optional;
import java.util.Set;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.chart.Point;
import org.lelang.automata.chart.StateSpec;
import org.lelang.automata.scene.Node;
import org.lelang.base.Location;

/** Adds a state where the user clicks. */
final class StateTool extends DrawingTool {
    private final boolean isFinal;

    StateTool(DiagramViewer viewer, boolean isFinal) {
        super(viewer);
        this.isFinal = isFinal;
    }

    @Override
    Preview preview(Point at) {
        StateSpec spec = StateSpec.named("").withFinal(isFinal);
        ChartState state =
                new ChartState("", spec, Location.startOf(viewer.document().path()), Optional.empty());
        Node node = new Node(state, Node.box(spec, viewer.snap(at)), false);
        return new Preview(Set.of(), painter -> painter.paint(node, Set.of()));
    }

    @Override
    void press(Point at) {}

    @Override
    void release(Point at) {
        viewer.take(Implement.SELECT);
        viewer.addState(isFinal, Optional.of(viewer.snap(at)));
    }
}
