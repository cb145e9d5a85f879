package org.lelang.automata.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.chart.ChartTransition;
import org.lelang.automata.chart.Coordinates;
import org.lelang.automata.chart.Point;
import org.lelang.automata.chart.TransitionSpec;
import org.lelang.automata.edit.Change;
import org.lelang.automata.edit.Draft;
import org.lelang.automata.scene.Curve;
import org.lelang.automata.scene.Edge;
import org.lelang.automata.scene.Node;
import org.lelang.automata.scene.Scene;

/**
 * Keeps in place what a gesture has not moved. A scene follows from its text alone, and ELK answers the least change
 * with another layout. So once a state without geometry would move, all such states get their geometry. That ends ELK's
 * routes too, and a transition that the {@link Router} would lead quite another way gets its points.
 */
final class Anchors {
    /** A transition that strays less is better off without bends, which would stay behind when a state is moved. */
    private static final double LEEWAY = 30;
    /** With more states, writing them down is much quicker than asking ELK whether they would move. */
    private static final int FEW_STATES = 30;

    private final Layouter layouter;
    private final Scene before;
    private final Chart chart;
    /** By its key now, each state as it was drawn before. */
    private final Map<String, Node> old = new HashMap<>();

    private boolean renamed;

    /** Takes the chart that the gesture has made. */
    Anchors(Layouter layouter, Scene before, Chart chart) {
        this.layouter = layouter;
        this.before = before;
        this.chart = chart;
        List<Node> nodes = List.copyOf(before.nodes());
        for (int i = 0; i < chart.states().size(); i++) {
            String key = chart.states().get(i).key();
            Optional<Node> node = before.node(key);
            if (node.isEmpty() && nodes.size() == chart.states().size()) {
                node = Optional.of(nodes.get(i))
                        .filter(other -> chart.element(other.state().key()).isEmpty());
                renamed |= node.isPresent();
            }
            node.ifPresent(found -> old.put(key, found));
        }
    }

    Change addTo(Change gesture) {
        boolean wasPlanned = before.chart().states().stream().anyMatch(Anchors::isLoose);
        boolean leftToElk = !chart.hasGeometry() && old.size() < chart.states().size();
        if (!wasPlanned || leftToElk) {
            return gesture;
        }
        List<ChartState> loose = chart.states().stream()
                .filter(state -> isLoose(state) && old.containsKey(state.key()))
                .toList();
        if (loose.isEmpty()) {
            return withRoutes(gesture);
        }
        if (chart.states().size() <= FEW_STATES || !layouter.needsPlan(chart)) {
            Scene after = layouter.next(chart);
            if (loose.stream().allMatch(state -> stays(state.key(), after))) {
                return gesture;
            }
        }
        Draft draft = new Draft(chart);
        for (ChartState state : loose) {
            draft.set(
                    state,
                    state.spec().withGeometry(at(List.of(centre(state.key()).orElseThrow()))));
        }
        return withRoutes(gesture.then(draft.commit()));
    }

    private Change withRoutes(Change change) {
        Scene after = layouter.next(change.chart());
        List<Edge> earlier = List.copyOf(before.edges());
        List<Edge> edges = List.copyOf(after.edges());
        Map<String, List<ChartTransition>> oldBundles = Router.bundles(before.chart());
        Map<String, List<ChartTransition>> bundles = Router.bundles(after.chart());
        Draft draft = new Draft(after.chart());
        boolean any = false;
        for (int i = 0; i < edges.size(); i++) {
            Edge edge = edges.get(i);
            TransitionSpec spec = edge.transition().spec();
            Optional<Edge> strayed = (renamed && earlier.size() == edges.size()
                            ? Optional.of(earlier.get(i))
                            : before.edge(edge.transition().key()))
                    .filter(was -> spec.geometry().isEmpty()
                            && was.transition().spec().geometry().isEmpty()
                            && Stream.of(spec.source(), spec.head()).allMatch(end -> end.isEmpty() || stays(end, after))
                            && Router.bundle(oldBundles, was.transition().spec())
                                            .size()
                                    == Router.bundle(bundles, spec).size()
                            && (strays(was.curve(), edge.curve()) || strays(edge.curve(), was.curve())));
            if (strayed.isPresent()) {
                draft.set(edge.transition(), spec.withGeometry(at(strayed.get().pointsOrMiddle())));
                any = true;
            }
        }
        // The router leads the rest around these, so others may stray now.
        return any ? withRoutes(change.then(draft.commit())) : change;
    }

    private boolean stays(String key, Scene after) {
        return centre(key)
                .filter(centre -> centre.distance(after.box(key).centre()) < 1)
                .isPresent();
    }

    private Optional<Point> centre(String key) {
        return Optional.ofNullable(old.get(key)).map(node -> node.box().centre());
    }

    private Coordinates at(List<Point> points) {
        return Coordinates.NONE.with(points, before.unit());
    }

    private static boolean strays(Curve curve, Curve from) {
        return curve.samples().stream().anyMatch(point -> from.distance(point) > LEEWAY);
    }

    /** A state that is not declared has nowhere to hold its geometry. */
    private static boolean isLoose(ChartState state) {
        return state.isDeclared() && state.spec().geometry().isEmpty();
    }
}
