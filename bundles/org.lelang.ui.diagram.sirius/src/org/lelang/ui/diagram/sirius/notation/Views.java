package org.lelang.ui.diagram.sirius.notation;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.lelang.automata.chart.Point;
import org.lelang.automata.scene.Box;
import org.lelang.automata.scene.Edge;
import org.lelang.automata.scene.Node;
import org.lelang.automata.scene.Scene;
import org.lelang.ui.diagram.sirius.model.AutomatonModel;
import org.lelang.ui.diagram.sirius.model.Features;
import org.lelang.ui.diagram.sirius.model.SourceResource;

/** The views of a GMF diagram that show an automaton. Notes and whatever else the user has put there are left out. */
public final class Views {
    /** What a view shows. The names are those of the viewpoint's mappings. */
    public enum Role {
        STATE,
        START,
        END,
        PROBLEM,
        TRANSITION
    }

    /** A view, and the object of ours that it shows. */
    public record View(EObject notation, Role role, EObject target) {
        public String key() {
            return Features.text(target, "key");
        }
    }

    private Views() {}

    /** The automaton that a view or a diagram shows, or shows a part of. */
    public static Optional<AutomatonModel> automaton(EObject notation) {
        return target(notation).flatMap(AutomatonModel::of);
    }

    public static Optional<View> of(EObject notation) {
        return target(notation)
                .filter(target -> SourceResource.of(target).isPresent())
                .flatMap(target -> Features.object(notation, "element")
                        .flatMap(element -> Features.object(element, "actualMapping"))
                        .flatMap(mapping -> Stream.of(Role.values())
                                .filter(role -> role.name().equalsIgnoreCase(Features.text(mapping, "name")))
                                .findFirst())
                        .map(role -> new View(notation, role, target)));
    }

    public static List<View> in(EObject diagram) {
        return Stream.of("children", "edges")
                .flatMap(feature -> Features.list(diagram, feature).stream())
                .flatMap(notation -> of(notation).stream())
                .toList();
    }

    /** Whether it holds a note or a text of the user's own, which stands for no object. */
    public static boolean hasNotes(EObject diagram) {
        return Features.list(diagram, "children").stream()
                .anyMatch(child -> Set.of("Note", "Text").contains(Features.text(child, "type")));
    }

    /** Where a scene has a state or a mark. */
    static Optional<Box> box(View view, Scene scene) {
        Optional<List<Point>> points = scene.edge(view.key()).map(Edge::points).filter(all -> !all.isEmpty());
        return switch (view.role()) {
            case STATE -> scene.node(view.key()).map(Node::box);
            case START -> points.map(all -> Box.around(all.get(0), 0, 0).grown(Edge.START_RADIUS));
            case END ->
                points.map(all -> Box.around(all.get(all.size() - 1), 0, 0).grown(Edge.END_RADIUS));
            case PROBLEM, TRANSITION -> Optional.empty();
        };
    }

    /** Where the notation has a node. */
    static Box bounds(EObject node) {
        EObject bounds = Features.object(node, "layoutConstraint").orElseThrow();
        ToDoubleFunction<String> number = name -> (Integer) bounds.eGet(Features.of(bounds, name));
        return new Box(
                number.applyAsDouble("x"),
                number.applyAsDouble("y"),
                number.applyAsDouble("width"),
                number.applyAsDouble("height"));
    }

    private static Optional<EObject> target(EObject notation) {
        return Features.object(notation, "element").flatMap(element -> Features.object(element, "target"));
    }
}
