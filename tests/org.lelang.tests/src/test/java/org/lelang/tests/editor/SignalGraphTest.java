package org.lelang.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.base.Progress;
import org.lelang.ide.causality.GraphDrawing;
import org.lelang.ide.causality.GraphLayout;
import org.lelang.ide.causality.SignalGraph;
import org.lelang.ide.workspace.Projects;
import org.lelang.ide.workspace.Workspace;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomProgram;

class SignalGraphTest {
    private static final String RELAY =
            "module Relay: Input: In; Output: Out;\nloop { present In { emit Out } >> pause } end";

    @TempDir
    Path folder;

    @Test
    void aCycleIsGroupedByModuleAndAlsoShownFromTheCallee() {
        Fixture fixture = new Fixture(folder)
                .write("Relay.le", RELAY)
                .write("Main.le", "^module Main: Output: X, Y; run Relay[X\\In, Y\\Out] || present Y emit X end");
        SignalGraph graph = graph(fixture, fixture.file());
        assertTrue(graph.isCycle());
        assertEquals(
                Set.of("Relay.In>Relay.Out", "Relay.Out>Main.Y", "Main.Y>Main.X", "Main.X>Relay.In"), arrows(graph));
        assertEquals(graph, graph(fixture, folder.resolve("Relay.le")));

        GraphDrawing drawing = GraphLayout.of(graph, 8, 16);
        GraphDrawing.Arrow inRelay = drawing.arrows().stream()
                .filter(arrow -> graph.nodes().get(arrow.edge().from()).label().equals("In"))
                .findFirst()
                .orElseThrow();
        GraphDrawing.Point tail = inRelay.points().get(0);
        GraphDrawing.Point head = inRelay.points().get(inRelay.points().size() - 1);
        int way = head.x() > tail.x() ? 3 : -3;
        assertEquals(RELAY.indexOf("In {"), offsetAt(drawing, tail.x() + way, tail.y()));
        assertEquals(RELAY.indexOf("Out }"), offsetAt(drawing, head.x() - way, head.y()));
        assertEquals(Optional.empty(), drawing.linkAt(new GraphDrawing.Point(1, 1)));
    }

    @Test
    void withoutACycleTheSignalsStandByDate() {
        Fixture fixture = new Fixture(folder)
                .write("Relay.le", RELAY)
                .write(
                        "Main.le",
                        "^module Main: Input: A, B; Output: O;"
                                + " local L { run Relay[A\\In, L\\Out] || present L emit O } end");
        SignalGraph graph = graph(fixture, fixture.file());
        assertFalse(graph.isCycle());
        assertEquals(
                List.of("A", "B", "L", "O"),
                graph.nodes().stream().map(SignalGraph.Node::label).toList());
        assertEquals(
                List.of("Relay tests In (Relay.le:2)", "Main tests L (Main.le:1)"),
                graph.edges().stream().map(edge -> edge.tail().description()).toList());
    }

    @Test
    void manySignalsAreListedInTheOrderOfTheirDeclarations() {
        List<String> names = IntStream.range(0, 300).mapToObj(i -> "I" + i).toList();
        Fixture fixture =
                new Fixture(folder).write("Main.le", "module Main: Input: " + String.join(", ", names) + "; pause end");
        assertEquals(
                names.subList(0, 200),
                GraphLayout.of(graph(fixture, fixture.file()), 8, 16).boxes().stream()
                        .sorted(Comparator.comparingDouble(box -> box.area().y()))
                        .map(box -> box.node().label())
                        .toList());
    }

    @Test
    void everyGraphIsLaidOutWithItsSignalsInsideTheirFrames() {
        Path file = Programs.NOWHERE.resolve("Main.le");
        Workspace workspace = new Workspace(Projects.NONE);
        for (int seed = 0; seed < 60; seed++) {
            String text = RandomProgram.of(seed).text();
            for (SignalGraph graph :
                    SignalGraph.at(workspace.snapshot(Map.of(file, text)), file, text.length(), Progress.NONE)) {
                GraphDrawing drawing = GraphLayout.of(graph, 8, 16);
                assertEquals(graph.edges().size(), drawing.arrows().size());
                for (GraphDrawing.Box box : drawing.boxes()) {
                    GraphDrawing.Point corner =
                            new GraphDrawing.Point(box.area().x(), box.area().y());
                    assertEquals(
                            List.of(box.node().group().label()),
                            drawing.frames().stream()
                                    .filter(frame -> frame.area().contains(corner))
                                    .map(GraphDrawing.Frame::label)
                                    .toList(),
                            text);
                }
            }
        }
    }

    private static int offsetAt(GraphDrawing drawing, double x, double y) {
        return drawing.linkAt(new GraphDrawing.Point(x, y))
                .orElseThrow()
                .location()
                .offset();
    }

    private static Set<String> arrows(SignalGraph graph) {
        IntFunction<String> name = i -> graph.nodes().get(i).group().label() + "."
                + graph.nodes().get(i).label();
        return graph.edges().stream()
                .map(edge -> name.apply(edge.from()) + ">" + name.apply(edge.to()))
                .collect(Collectors.toSet());
    }

    private static SignalGraph graph(Fixture fixture, Path file) {
        return SignalGraph.at(fixture.snapshot(), file, 0, Progress.NONE).get(0);
    }
}
