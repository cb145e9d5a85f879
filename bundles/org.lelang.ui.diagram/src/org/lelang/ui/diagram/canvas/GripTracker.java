package org.lelang.ui.diagram.canvas;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.lelang.automata.chart.Point;
import org.lelang.automata.chart.TransitionSpec;
import org.lelang.automata.edit.Change;
import org.lelang.automata.edit.GestureRefusal;
import org.lelang.automata.edit.Gestures;
import org.lelang.automata.scene.Edge;
import org.lelang.automata.scene.Grip;
import org.lelang.automata.scene.Node;
import org.lelang.automata.scene.Scene;

/** Bends a transition, moves one of its marks, or joins one of its ends to another state. */
final class GripTracker extends ElementTracker {
    private final Grip grip;
    private final TransitionSpec spec;

    GripTracker(DiagramViewer viewer, ElementPart part, Grip grip) {
        super(viewer, part);
        this.grip = grip;
        spec = grip.edge().transition().spec();
    }

    @Override
    Preview preview(Scene scene, Point from, Point to) {
        if (!isCurrent(scene)) {
            return Preview.NONE;
        }
        if (!reconnects(scene, to)) {
            Edge bent = Edge.of(grip.edge().transition(), grip.dragged(scene, from, to), scene::box);
            return Preview.of(new Scene(scene.chart(), scene.unit(), List.of(), List.of(bent)));
        }
        Optional<Node> under = scene.nodeAt(to);
        Optional<Node> fixed = scene.node(grip.isStart() ? spec.head() : spec.source());
        if (fixed.isEmpty() && under.isEmpty()) {
            return Preview.NONE;
        }
        Point mark =
                grip.isStart() ? grip.edge().curve().end() : grip.edge().curve().start();
        Point loose = fixed.isPresent() ? to : mark;
        Set<String> hidden = Set.of(grip.edge().transition().key());
        return grip.isStart()
                ? Preview.arrow(viewer, hidden, under, loose, fixed, under)
                : Preview.arrow(viewer, hidden, fixed, loose, under, under);
    }

    @Override
    Change drop(Scene scene, Point from, Point to) {
        if (!isCurrent(scene)) {
            throw new GestureRefusal("The text has changed; try again.");
        }
        Gestures gestures = new Gestures(scene);
        if (!reconnects(scene, to)) {
            return gestures.bend(grip.edge(), grip.dragged(scene, from, to));
        }
        String state = scene.nodeAt(to)
                .orElseThrow(() -> new GestureRefusal("Drop the end of a transition on a state."))
                .state()
                .spec()
                .name();
        return gestures.reconnect(
                grip.edge().transition(), grip.isStart() ? spec.withSource(state) : spec.withTarget(state, false));
    }

    @Override
    protected boolean handleDoubleClick(int button) {
        if (grip.kind() != Grip.Kind.POINT
                || grip.edge().isMark(grip.index())
                || viewer.document().picture().isNested()
                || spec.isLoop()
                || spec.geometry().isEmpty()) {
            return super.handleDoubleClick(button);
        }
        List<Point> points = new ArrayList<>(grip.edge().points());
        points.remove(grip.index());
        viewer.document()
                .currentScene()
                .filter(this::isCurrent)
                .ifPresent(current -> viewer.attempt(scene -> new Gestures(scene).bend(grip.edge(), points)));
        return true;
    }

    private boolean isCurrent(Scene scene) {
        return scene.edge(grip.edge().transition().key()).orElse(null) == grip.edge();
    }

    private boolean reconnects(Scene scene, Point to) {
        return (grip.isStart() || grip.isEnd())
                && (grip.kind() != Grip.Kind.POINT || scene.nodeAt(to).isPresent());
    }
}
