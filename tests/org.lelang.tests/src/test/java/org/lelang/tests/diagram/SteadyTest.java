package org.lelang.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.chart.Point;
import org.lelang.automata.edit.Change;
import org.lelang.automata.edit.Clippings;
import org.lelang.automata.edit.Draft;
import org.lelang.automata.edit.Gestures;
import org.lelang.automata.layout.Draughtsman;
import org.lelang.automata.layout.Layouter;
import org.lelang.automata.scene.Edge;
import org.lelang.automata.scene.Node;
import org.lelang.automata.scene.Scene;
import org.lelang.ide.change.Edit;

/** A gesture moves nothing else, and its text reopens as it is shown. */
class SteadyTest {
    private static final String FORK = Charts.module("state a; state b; state c;\ntransition a A -> b; a B -> c;\n");

    private Draughtsman draughtsman;
    private Scene scene;

    @Test
    void statesThatWereNeverDraggedStayWhenOthersAreJoined() {
        open(FORK);
        Scene first = scene;
        assertNotEquals(
                first.box("c"),
                Layouter.layOut(new Gestures(scene).connect("b", "c", List.of()).chart())
                        .box("c"));
        Change change = perform(gestures -> gestures.connect("b", "c", List.of()));
        assertEquals(List.of("b>c"), change.touched());
        Stream.of("a", "b", "c").forEach(state -> assertEquals(first.box(state), scene.box(state)));
    }

    @Test
    void whatWouldNotMoveIsNotWrittenDown() {
        open(FORK);
        perform(gestures -> gestures.relabel(scene.chart().states().get(1), "d"));
        assertFalse(scene.chart().hasGeometry());
        perform(gestures -> gestures.addState(false, Optional.empty()));
        assertFalse(scene.chart().hasGeometry());
        perform(gestures -> gestures.move(Set.of("c"), new Point(0, 300)));
        assertEquals(2, scene.chart().text().split("geometry").length);
    }

    @Test
    void aLargeAutomatonKeepsItsRoutes() {
        open(Charts.module(
                IntStream.range(0, 40).mapToObj(i -> "state s" + i + ";\n").collect(Collectors.joining())
                        + "transition\n"
                        + IntStream.range(0, 60)
                                .mapToObj(i -> "s" + i % 40 + " A -> s" + (i < 40 ? i + 1 : 7 * i + 3) % 40 + ";\n")
                                .collect(Collectors.joining())));
        Scene first = scene;
        perform(gestures -> gestures.relabel(scene.chart().transitions().get(0), "A and not B"));
        for (Edge edge : first.edges()) {
            Edge now = scene.edge(edge.transition().key()).orElseThrow();
            assertTrue(
                    edge.curve().samples().stream()
                            .allMatch(point -> now.curve().distance(point) < 32),
                    edge.transition().key());
        }
    }

    @Test
    void typingShowsWhatWillReopen() {
        String placed = FORK.replace("state a;", "state a geometry: <0,-200>;");
        open(placed);
        String typed = placed.replace("a B -> c;", "a B -> c; b -> c;");
        assertEquals(
                picture(Charts.scene(typed)),
                picture(draughtsman.draw(Charts.chart(typed)).scene().orElseThrow()));
    }

    @Test
    void randomGesturesMoveNoOtherState() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            open(RandomFile.text(random));
            for (int i = 0; i < 4; i++) {
                Scene before = scene;
                ChartState one = RandomFile.pick(random, scene.chart().states());
                String other = RandomFile.pick(random, scene.chart().states()).key();
                Point far = new Point(900 + random.nextInt(900), random.nextInt(900));
                String name = "n" + i;
                int kind = random.nextInt(scene.nodes().size() > 1 ? 6 : 5);
                perform(gestures -> switch (kind) {
                    case 0 -> gestures.addState(false, Optional.of(far));
                    case 1 -> gestures.connect(one.key(), other, List.of());
                    case 2 -> gestures.relabel(one, name + " / X, Y");
                    case 3 -> gestures.move(Set.of(one.key()), far);
                    case 4 -> Clippings.paste(scene, Clippings.copy(scene, Set.of(other)));
                    default -> new Draft(scene.chart()).delete(List.of(one)).commit();
                });
                for (Node node : before.nodes()) {
                    boolean chosen = node.state().equals(one);
                    Point wanted = node.box().centre().plus(chosen && kind == 3 ? far : Point.ORIGIN);
                    if (!(chosen && kind == 5)) {
                        Point found = scene.box(
                                        chosen && kind == 2
                                                ? name
                                                : node.state().key())
                                .centre();
                        assertEquals(
                                0,
                                wanted.distance(found),
                                1,
                                "seed " + seed + ": " + scene.chart().text());
                    }
                }
            }
        }
    }

    @Test
    void twoRoundsOfEditsComposeIntoOne() {
        Random random = new Random(1);
        for (int i = 0; i < 2_000; i++) {
            String text = "abcdefghijkl";
            List<Edit> first = edits(random, text, "MN");
            String between = Edit.apply(text, first);
            List<Edit> second = edits(random, between, "XY");
            assertEquals(Edit.apply(between, second), Edit.apply(text, Edit.compose(first, between, second)));
        }
    }

    private static List<Edit> edits(Random random, String text, String letters) {
        List<Edit> edits = new ArrayList<>();
        for (int at = random.nextInt(4); at <= text.length(); at += random.nextInt(5)) {
            int length = Math.min(text.length() - at, random.nextInt(3));
            edits.add(new Edit(at, length, letters.substring(random.nextInt(3))));
            at += length;
        }
        return edits;
    }

    private void open(String text) {
        draughtsman = new Draughtsman();
        scene = draughtsman.draw(Charts.chart(text)).scene().orElseThrow();
    }

    /** Makes a gesture as an editor does, and requires that its text reopens as it is shown. */
    private Change perform(Function<Gestures, Change> gesture) {
        Change change = draughtsman.steady(scene, gesture.apply(new Gestures(scene)));
        String saved = Edit.apply(scene.chart().text(), change.edits());
        assertEquals(change.chart().text(), saved);
        scene = draughtsman.draw(change.chart()).scene().orElseThrow();
        assertEquals(picture(Charts.scene(saved)), picture(scene), saved);
        return change;
    }

    private static List<Object> picture(Scene scene) {
        return Stream.<Object>concat(
                        scene.nodes().stream().map(Node::box),
                        scene.edges().stream().map(edge -> List.of(edge.curve().controls(), edge.label())))
                .toList();
    }
}
