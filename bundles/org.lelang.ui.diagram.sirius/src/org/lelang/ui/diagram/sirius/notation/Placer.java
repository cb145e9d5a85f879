package org.lelang.ui.diagram.sirius.notation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.lelang.automata.chart.Point;
import org.lelang.automata.scene.Box;
import org.lelang.automata.scene.Edge;
import org.lelang.automata.scene.Scene;
import org.lelang.ui.diagram.sirius.model.Features;

/** Puts every view where the automaton's scene has it. Nothing that an {@code .aird} says of places survives this. */
public final class Placer {
    /** Sirius's type of the view that holds an edge's middle label. */
    private static final String MIDDLE_LABEL = "6001";

    private static final Box NOTICE = new Box(0, 0, 520, 56);

    private Placer() {}

    public static void place(EObject diagram, Optional<Scene> scene) {
        Box all = scene.map(Scene::bounds).orElse(new Box(20, NOTICE.height() + 30, 0, 0));
        for (Views.View view : Views.in(diagram)) {
            if (view.role() == Views.Role.PROBLEM) {
                place(view.notation(), NOTICE.moved(new Point(all.x(), all.y() - NOTICE.height() - 10)));
            } else if (view.role() == Views.Role.TRANSITION) {
                scene.flatMap(shown -> shown.edge(view.key())).ifPresent(edge -> place(view.notation(), edge));
            } else {
                scene.flatMap(shown -> Views.box(view, shown)).ifPresent(box -> place(view.notation(), box));
            }
        }
    }

    private static void place(EObject node, Box box) {
        EObject bounds = Features.object(node, "layoutConstraint").orElseThrow();
        move(bounds, new Point(box.x(), box.y()));
        Features.set(bounds, "width", (int) Math.round(box.width()));
        Features.set(bounds, "height", (int) Math.round(box.height()));
    }

    private static void place(EObject notation, Edge edge) {
        if (Stream.of("source", "target")
                .anyMatch(end -> Features.object(notation, end).isEmpty())) {
            return;
        }
        List<Point> line = new ArrayList<>(Bends.of(edge));
        line.add(0, edge.curve().start());
        line.add(edge.curve().end());
        Bends.write(notation, line);
        Features.list(notation, "children").stream()
                .filter(label -> Features.text(label, "type").equals(MIDDLE_LABEL))
                .flatMap(label -> Features.object(label, "layoutConstraint").stream())
                .forEach(bounds -> move(bounds, offset(line, edge.label().centre())));
    }

    /** GMF measures a label's place from the middle of the line: along the segment that is there, and to its right. */
    private static Point offset(List<Point> line, Point label) {
        double rest = IntStream.range(1, line.size())
                        .mapToDouble(i -> line.get(i).distance(line.get(i - 1)))
                        .sum()
                / 2;
        int i = 0;
        while (i + 2 < line.size() && rest > line.get(i).distance(line.get(i + 1))) {
            rest -= line.get(i).distance(line.get(i + 1));
            i++;
        }
        Point along = line.get(i + 1).minus(line.get(i)).unit();
        Point way = label.minus(line.get(i).along(along, rest));
        return new Point(way.dot(along), -way.dot(along.normal()));
    }

    private static void move(EObject bounds, Point to) {
        Features.set(bounds, "x", (int) Math.round(to.x()));
        Features.set(bounds, "y", (int) Math.round(to.y()));
    }
}
