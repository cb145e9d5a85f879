package org.lelang.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.ChartTransition;
import org.lelang.automata.chart.Element;
import org.lelang.automata.chart.Point;
import org.lelang.automata.edit.Change;
import org.lelang.automata.edit.Clippings;
import org.lelang.automata.edit.Draft;
import org.lelang.automata.edit.ElementProperty;
import org.lelang.automata.edit.FirstState;
import org.lelang.automata.edit.GestureRefusal;
import org.lelang.automata.edit.Gestures;
import org.lelang.automata.edit.LabelCompletion;
import org.lelang.automata.edit.Ordering;
import org.lelang.automata.edit.Undeclared;
import org.lelang.automata.layout.Layouter;
import org.lelang.automata.scene.Edge;
import org.lelang.automata.scene.Grip;
import org.lelang.automata.scene.Scene;
import org.lelang.base.SourceText;
import org.lelang.ide.assist.Proposal;
import org.lelang.ide.change.Edit;
import org.lelang.ide.workspace.Projects;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.ide.workspace.Workspace;
import org.lelang.syntax.print.LeText;
import org.lelang.syntax.tree.TransitionKind;

/** The exact text that gestures leave. */
class EditTest {
    private static final String BODY =
            """
              state a   / X;  ;; the first
              state b;
            transition
              initial -> a;
              ;; when asked
              a A   and B / Y -> b; ;; both
              a B -> a
              b -> a;; no semicolon
            """;

    private final Scene scene = Charts.scene(Charts.module(BODY));
    private final Chart chart = scene.chart();
    private final Gestures gestures = new Gestures(scene);

    @Test
    void aLabelChangesOnlyTheTokensThatDiffer() {
        Change change = gestures.relabel(element("a>b"), "A and not B / Y");
        assertEquals(List.of("not "), change.edits().stream().map(Edit::text).toList());
        assertBody(BODY.replace("and B", "and not B"), change);
        assertEquals(List.of(), gestures.relabel(element("a>b"), "A and B/Y").edits());
    }

    @Test
    void aMoveWritesTheGeometryOfThatStateAlone() {
        Point by = new Point(300, 40).minus(scene.box("b").centre());
        assertBody(BODY.replace("state b;", "state b geometry: <300,40>;"), gestures.move(Set.of("b"), by));
    }

    @Test
    void aSemicolonIsKeptApartFromAComment() {
        assertBody(
                BODY.replace("b -> a;;", "b -> a geometry: <1,-2>; ;;"),
                gestures.bend(scene.edge("b>a").orElseThrow(), List.of(new Point(1, -2))));
    }

    @Test
    void aTransitionIsAddedAfterTheOthersOfItsState() {
        Change change = gestures.connect("a", "", List.of());
        assertBody(BODY.replace("a B -> a\n", "a B -> a\n  final a;\n"), change);
        assertEquals(List.of("a>"), change.touched());
    }

    @Test
    void deletingAStateTakesItsTransitionsAndLeavesTheirComments() {
        assertBody(
                """
                  state a   / X;  ;; the first
                transition
                  initial -> a;
                  ;; when asked
                  ;; both
                  a B -> a
                  ;; no semicolon
                """,
                new Draft(chart).delete(List.of(element("b"))).commit());
    }

    @Test
    void commentsGoWithATransitionThatChangesItsOrder() {
        String first = "  ;; when asked\n  a A   and B / Y -> b; ;; both\n";
        assertBody(
                BODY.replace(first + "  a B -> a\n", "  a B -> a\n" + first),
                Ordering.move(chart, (ChartTransition) element("a>b"), 2));
    }

    @Test
    void pastedStatesGetFreeNamesAndAFreePlace() {
        Change change = Clippings.paste(scene, Clippings.copy(scene, Set.of("a", "b")));
        assertEquals(List.of("a2", "b2", "a2>b2", "a2>a2", "b2>a2"), change.touched());
        assertEquals(
                "A and B / Y", change.chart().element("a2>b2").orElseThrow().label());
        Scene after = Layouter.layOut(change.chart());
        assertFalse(
                after.box("a2").intersects(scene.box("a")) || after.box("a2").intersects(scene.box("b")));
        assertThrows(GestureRefusal.class, () -> Clippings.paste(scene, "Dear reader,"));
    }

    @Test
    void newSignalsAreDeclaredAsTheyAreUsed() {
        Chart using = gestures.relabel(element("b>a"), "Go and Z / Z").chart();
        assertEquals("Go as an input, and Z as an output", Undeclared.in(using).describe());
        assertTrue(Undeclared.in(using)
                .declare(using)
                .chart()
                .text()
                .startsWith("module M:\nInput: A, B, Go;\nOutput: X, Y, Z;\n"));
    }

    @Test
    void theFirstStateOfABlankFileMakesAModule() {
        assertEquals(
                ";; to do\r\nmodule _2_way:\r\n\r\nautomaton\r\n  state s1;\r\n"
                        + "transition\r\n  initial -> s1;\r\nend\r\n",
                FirstState.add(new SourceText(Path.of("2-way.le"), ";; to do\r\n"), false, Optional.empty())
                        .chart()
                        .text());
    }

    @Test
    void aGalaxyFileKeepsItsSpellingAndItsUnits() {
        String text = "module M : \nstate: a geometry: <4.0,3.0> 1.0;\n"
                + "state: b geometry: <12.0,3.0> 1.5;\ntransition:\na [A & ~B]  -> b;\nend";
        Gestures galaxy = new Gestures(Charts.scene(text));
        assertEquals(
                text.replace("<12.0,3.0>", "<12.0,5.00>"),
                galaxy.move(Set.of("b"), new Point(0, 60)).chart().text());
        assertEquals(
                text.replace("~B", "B"),
                galaxy.relabel(Charts.chart(text).element("a>b").orElseThrow(), "A & B")
                        .chart()
                        .text());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '=',
            quoteCharacter = '"',
            textBlock =
                    """
            a>b = A and           = Something is missing at the end
            a>b = A B             = 'B' cannot stand here
            a>b = (A, X           = ',' cannot stand here
            a>b = (A / X          = Something is missing at the end
            a>b = A é             = 'é' cannot stand here
            a>b = A ;; why        = A label cannot hold a comment
            a>b = A -> a; b B     = A label cannot hold '->'
            a>b = final A         = 'final' is a keyword
            a   = b               = There is already a state b
            a   = loop            = 'loop' is a keyword
            a   = ""              = A state needs a name
            a   = a run           = Something is missing at the end
            a   = a state c       = 'state' cannot stand here
            """)
    void aLabelThatDoesNotParseIsRefused(String key, String label, String reason) {
        GestureRefusal refusal = assertThrows(GestureRefusal.class, () -> gestures.relabel(element(key), label));
        assertTrue(refusal.reason().startsWith(reason), refusal.reason());
    }

    @Test
    void aLabelMayStartWithTheTransitionsKind() {
        for (TransitionKind kind : List.of(TransitionKind.STRONG, TransitionKind.WEAK)) {
            for (String label : List.of("B", "(A or B) / X", "/ X", "")) {
                Chart chart = gestures.relabel(element("a>b"), LeText.keyword(kind) + " " + label)
                        .chart();
                ChartTransition changed = (ChartTransition) chart.element("a>b").orElseThrow();
                assertEquals(List.of(kind, label), List.of(changed.spec().kind(), changed.label()));
            }
        }
        assertEquals(
                "An initial transition cannot be strong.",
                assertThrows(GestureRefusal.class, () -> gestures.relabel(element(">a"), "strong A"))
                        .reason());
    }

    @Test
    void aSignalThatIsCalledLikeAKindStaysASignal() {
        Scene own = Charts.scene("module M: Input: strong, B; automaton state a; transition a B -> a; end");
        Element loop = own.chart().element("a>a").orElseThrow();
        assertTrue(new Gestures(own)
                .relabel(loop, "strong and B")
                .chart()
                .text()
                .contains("transition a strong and B -> a;"));
        assertTrue(new Gestures(own).relabel(loop, "strong B").chart().text().contains("transition strong a B -> a;"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"500 times A", "(?A / 2) >= -1.5e3 / n := n / 2, X(min(n, 9)), Y[0]", "[?A / 2 > 1]"})
    void aLabelTakesData(String label) {
        assertEquals(
                label,
                gestures.relabel(element("a>b"), label)
                        .chart()
                        .element("a>b")
                        .orElseThrow()
                        .label());
    }

    @Test
    void labelsAreCompletedWithWhatMayStandThere() {
        assertEquals(List.of("A", "B", "X", "Y", "not", "tick"), completions("a>b", "", "A and "));
        assertEquals(List.of("X", "Y"), completions("a>b", "", "A / "));
        assertEquals(List.of("Y"), completions("b", "s / ", "X, y"));
        assertEquals(List.of("run"), completions("b", "", "b r"));
    }

    @Test
    void propertiesReconnectATransition() {
        ElementProperty to = ElementProperty.of(scene, element("b>a")).stream()
                .filter(property -> property.name().equals("To"))
                .findFirst()
                .orElseThrow();
        assertEquals(List.of("a", "b", "(final)", "(none: only emit)"), to.choices());
        assertBody(BODY.replace("b -> a;;", "final b; ;;"), to.set().apply("(final)"));
        assertBody(BODY.replace("b -> a;;", "b; ;;"), to.set().apply("(none: only emit)"));
    }

    @Test
    void aBendThatIsDraggedStraightGoes() {
        Scene bent = Charts.scene(Charts.module(
                "state a geometry: <0,0>; state b geometry: <400,0>;\ntransition a -> b geometry: <200,90>;\n"));
        Edge edge = bent.edge("a>b").orElseThrow();
        Point bend = new Point(200, 90);
        assertEquals(List.of(), Grip.at(edge, bend, 6).dragged(bent, bend, new Point(180, 2)));
        Point late = edge.curve().at(edge.curve().length() * 0.8);
        assertEquals(
                List.of(bend, new Point(330, 120)), Grip.at(edge, late, 6).dragged(bent, late, new Point(330, 120)));
    }

    @Test
    void whatLeWouldMisreadIsRefused() {
        Scene odd = Charts.scene(Charts.module("state weak; state A; transition weak -> A;\n"));
        assertThrows(GestureRefusal.class, () -> new Gestures(odd)
                .relabel(odd.chart().transitions().get(0), "A"));
        assertThrows(GestureRefusal.class, () -> new Draft(chart).delete(chart.states()));
    }

    private List<String> completions(String key, String lead, String typed) {
        Function<String, Snapshot> files = text -> new Workspace(Projects.NONE)
                .snapshot(Map.of(chart.file().source().file(), text));
        return LabelCompletion.at(files, chart, element(key), lead, typed).all().stream()
                .map(Proposal::label)
                .sorted()
                .toList();
    }

    private Element element(String key) {
        return chart.element(key).orElseThrow();
    }

    private void assertBody(String body, Change change) {
        assertEquals(Charts.module(body), Edit.apply(chart.text(), change.edits()));
    }
}
