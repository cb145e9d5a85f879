package org.lelang.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lelang.automata.chart.Point;
import org.lelang.automata.chart.TransitionSpec;
import org.lelang.automata.edit.Gestures;
import org.lelang.automata.layout.Layouter;
import org.lelang.automata.scene.Box;
import org.lelang.automata.scene.Edge;
import org.lelang.automata.scene.Node;
import org.lelang.automata.scene.Scene;

/** Any automaton opens tidy, and geometry is obeyed. */
class LayoutTest {
    @Test
    void randomAutomataAreTidy() {
        for (int seed = 0; seed < 120; seed++) {
            Random random = new Random(seed);
            int states = 1 + random.nextInt(9);
            StringBuilder body = new StringBuilder();
            for (int i = 0; i < states; i++) {
                body.append("state s" + i + (random.nextBoolean() ? " / X, Y;\n" : ";\n"));
            }
            body.append("transition initial -> s0;\n");
            for (int i = random.nextInt(2 * states + 3); i > 0; i--) {
                body.append("s" + random.nextInt(states) + " " + RandomFile.pick(random, RandomFile.TESTS) + " -> s"
                        + random.nextInt(states) + ";\n");
            }
            assertTidy(Charts.scene(Charts.module(body.toString())));
        }
    }

    @Test
    void placedStatesGetTidyTransitions() {
        Scene scene = Charts.scene(
                Charts.module(
                        """
                state a geometry: <0,0>; state b geometry: <240,0>; state c geometry: <480,0>; state d;
                transition initial -> a;
                a A -> b; a B -> b; b A -> a; a not A -> c; b B / X -> b; b tick -> b; final c A; c -> d;
                """));
        assertEquals(new Point(240, 0), scene.box("b").centre());
        assertTidy(scene);
    }

    @Test
    void labelsNearACrossingDoNotReadAsOne() {
        Scene scene = Charts.scene(
                Charts.module(
                        """
                state red / Red geometry: <170,80>; state green / Green geometry: <520,80>;
                state amber / Amber geometry: <340,260>; state night run Blink geometry: <620,300>;
                transition initial -> red; red Timer -> green geometry: <344,30>;
                green Timer -> amber; amber Timer -> red; amber Dusk -> night; strong night Dawn -> red;
                """));
        assertFalse(scene.box("green>amber").grown(12).intersects(scene.box("night>red")));
    }

    @Test
    void transitionsAreNumberedOnlyWhereTheirOrderMatters() {
        Scene scene = Charts.scene(Charts.module(
                "state a; state b;\ntransition a A -> b; a not A -> a; b A -> a; weak b A -> a; b B -> b;\n"));
        assertEquals(
                List.of("b>a", "b>b"),
                scene.edges().stream()
                        .filter(edge -> edge.badge().isPresent())
                        .map(edge -> edge.transition().key())
                        .toList());
    }

    @Test
    void movingOneStateLeavesTheOthersAlsoAfterReopening() {
        Scene scene =
                Charts.scene(Charts.module("state a; state b; state c;\ntransition a A -> b; b B -> c; c -> a;\n"));
        Scene reopened = Layouter.layOut(
                new Gestures(scene).move(Set.of("b"), new Point(0, 300)).chart());
        assertEquals(scene.box("a"), reopened.box("a"));
        assertEquals(scene.box("b").moved(new Point(0, 300)), reopened.box("b"));
        assertEquals(scene.box("c"), reopened.box("c"));
    }

    @Test
    void aPinnedLayoutReopensAsItWasDrawn() {
        Scene scene = Charts.scene(
                Charts.module("state a; state b;\ntransition initial -> a; a A -> b; b B -> a; b -> b;\n"));
        Scene pinned = Layouter.layOut(new Gestures(scene).pin().chart());
        scene.edges()
                .forEach(edge -> assertEquals(
                        edge.curve().controls(),
                        pinned.edge(edge.transition().key())
                                .orElseThrow()
                                .curve()
                                .controls()));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.01, 1, 8, 30, 1000})
    void galaxyLayoutsKeepTheirShapeAtAnyScale(double unit) {
        String state = "state: %s geometry: <%.3f,%.3f> 1.0;\n";
        Scene scene = Charts.scene("module M :\n"
                + String.format(Locale.ROOT, state.repeat(3), "a", unit, unit, "b", 9 * unit, unit, "c", unit, 9 * unit)
                + "transition:\ninitial -> a;\nend");
        Point a = scene.box("a").centre();
        assertEquals(0, scene.box("b").centre().distance(a.plus(240, 0)), 0.01);
        assertEquals(0, scene.box("c").centre().distance(a.plus(0, 240)), 0.01);
    }

    @Test
    void faultyAutomataAreDrawnAllTheSame() {
        Scene scene = Charts.scene(Charts.module("state a geometry: <" + "9".repeat(400) + ",0> -3; state a;\n"
                + "transition initial; initial final A; strong a;"
                + " a -> nowhere geometry: <0,0> <0,0>; ghost B -> ghost;\n"));
        assertEquals(
                List.of("a", "a#2", "nowhere", "ghost"),
                scene.nodes().stream().map(node -> node.state().key()).toList());
        assertEquals(5, scene.edges().size());
        assertTrue(Double.isFinite(scene.bounds().width() + scene.bounds().height()));
    }

    private static void assertTidy(Scene scene) {
        String text = scene.chart().text();
        List<Box> boxes = Stream.concat(
                        scene.nodes().stream().map(Node::box),
                        scene.edges().stream()
                                .filter(edge -> !edge.caption().isEmpty())
                                .map(Edge::label))
                .toList();
        for (int i = 0; i < boxes.size(); i++) {
            assertTrue(boxes.subList(0, i).stream().noneMatch(boxes.get(i)::intersects), "boxes overlap in " + text);
        }
        for (Edge edge : scene.edges()) {
            TransitionSpec spec = edge.transition().spec();
            String which = edge.transition().key() + " in " + text;
            Point middle = edge.curve().at(edge.curve().length() / 2);
            assertTrue(scene.nodeAt(middle).isEmpty(), "hidden: " + which);
            for (Node node : scene.nodes()) {
                assertFalse(
                        !edge.touches(Set.of(node.state().key()))
                                && edge.curve().crosses(node.box().grown(-3)),
                        "crosses a state: " + which);
            }
            for (Edge other : scene.edges()) {
                if (other != edge
                        && other.liesWithin(new HashSet<>(List.of(spec.source(), spec.head())))
                        && spec.isLoop() == other.transition().spec().isLoop()
                        && !other.transition().spec().isInitial()) {
                    assertTrue(
                            edge.curve().samples().stream()
                                    .anyMatch(point -> other.curve().distance(point) > 12),
                            "not apart: " + which);
                }
            }
        }
    }
}
