package org.lelang.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.junit.jupiter.api.Test;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.chart.ChartTransition;
import org.lelang.automata.chart.Point;
import org.lelang.automata.chart.TransitionSpec;
import org.lelang.automata.edit.Change;
import org.lelang.automata.edit.Draft;
import org.lelang.automata.edit.Gestures;
import org.lelang.automata.edit.Ordering;
import org.lelang.automata.edit.Undeclared;
import org.lelang.automata.layout.Layouter;
import org.lelang.automata.scene.Scene;
import org.lelang.ide.change.Edit;
import org.lelang.syntax.elaborate.AutomatonElaborator;
import org.lelang.syntax.le.Action;
import org.lelang.syntax.le.Emitted;
import org.lelang.syntax.le.Geometry;
import org.lelang.syntax.tree.TransitionKind;

/**
 * Applies random gestures to random commented files. What each should do is worked out on plain lists of words, and
 * compared with the EMF model of the text that it leaves.
 */
class RandomGesturesTest {
    private static final int FILES = 150;
    private static final int GESTURES = 12;

    // The columns of a state's row, and of a transition's.
    private static final int NAME = 0;
    private static final int FINAL = 1;
    private static final int RUN = 2;
    private static final int ACTION = 3;
    private static final int GEOMETRY = 4;
    private static final int KIND = 0;
    private static final int TEST = 2;
    private static final int SOURCE = 5;
    private static final int TARGET = 6;

    private Random random;
    private Scene scene;
    private List<List<String>> states;
    private List<List<String>> transitions;

    @Test
    void gesturesGiveTheIntendedModelAndLoseNothing() {
        int changes = 0;
        for (int seed = 0; seed < FILES; seed++) {
            random = new Random(seed);
            String original = RandomFile.text(random);
            String text = original;
            Layouter layouter = new Layouter();
            Deque<List<Edit>> undo = new ArrayDeque<>();
            Chart chart = Charts.chart(text);
            for (int i = 0; i < GESTURES; i++) {
                scene = layouter.next(chart);
                states = states(chart);
                transitions = transitions(chart);
                String before = "seed " + seed + ", gesture " + i + " on\n" + text;
                List<Edit> edits = assertDoesNotThrow(this::gesture, before).edits();
                undo.push(Edit.inverse(text, edits));
                text = Edit.apply(text, edits);
                changes += edits.isEmpty() ? 0 : 1;
                chart = Charts.chart(text);
                String story = before + "\ngave\n" + text;
                assertEquals(states, states(chart), story);
                assertEquals(bySource(transitions), bySource(transitions(chart)), story);
                assertEquals(comments(original), comments(text), story);
                assertTrue(text.startsWith(RandomFile.BEFORE) && text.endsWith(RandomFile.AFTER), story);
            }
            while (!undo.isEmpty()) {
                text = Edit.apply(text, undo.pop());
            }
            assertEquals(original, text, "seed " + seed);
        }
        assertTrue(changes > FILES * GESTURES * 0.8, "only " + changes + " gestures changed anything");
    }

    private Change gesture() {
        int state = random.nextInt(states.size());
        return transitions.isEmpty() || random.nextBoolean()
                ? onState(scene.chart().states().get(state), states.get(state))
                : onTransition(
                        random.nextInt(transitions.size()), states.get(state).get(NAME));
    }

    private Change onState(ChartState state, List<String> row) {
        Gestures gestures = new Gestures(scene);
        String name = row.get(NAME);
        switch (random.nextInt(states.size() > 1 ? 7 : 6)) {
            case 0 -> {
                Point at = new Point(3000 + 100 * random.nextInt(90), random.nextInt(900));
                Change change = gestures.addState(false, Optional.of(at));
                states.add(row(change.touched().get(0), "false", "", "", geometry(at)));
                return change;
            }
            case 1 -> {
                String other = random.nextBoolean() ? name : "n" + random.nextInt(1_000_000);
                String run = RandomFile.pick(random, RandomFile.RUNS);
                String action = RandomFile.pick(random, RandomFile.ACTIONS);
                row.set(NAME, other);
                row.set(RUN, squeezed(run));
                row.set(ACTION, signals(action));
                transitions.forEach(
                        each -> each.subList(SOURCE, TARGET + 1).replaceAll(end -> end.equals(name) ? other : end));
                return gestures.relabel(
                        state, other + (run.isEmpty() ? "" : " run " + run) + (action.isEmpty() ? "" : "/" + action));
            }
            case 2, 3 -> {
                String source = random.nextInt(5) == 0 ? "" : name;
                String target = random.nextInt(5) == 0
                        ? ""
                        : RandomFile.pick(random, states).get(NAME);
                transitions.add(
                        row(source.isEmpty() ? "INITIAL" : "PLAIN", "" + target.isEmpty(), "", "", "", source, target));
                return gestures.connect(source, target, List.of());
            }
            case 4 -> {
                Point by = new Point(0, 500 + random.nextInt(90));
                row.set(GEOMETRY, geometry(scene.box(name).centre().plus(by)));
                for (List<String> each : transitions) {
                    String head = each.get(FINAL).equals("true") ? "" : each.get(TARGET);
                    if (List.of(name, name + " " + name).contains((each.get(SOURCE) + " " + head).strip())
                            && !each.get(GEOMETRY).isEmpty()) {
                        String[] xy = each.get(GEOMETRY).split(",");
                        each.set(GEOMETRY, geometry(by.plus(Double.parseDouble(xy[0]), Double.parseDouble(xy[1]))));
                    }
                }
                return gestures.move(Set.of(name), by);
            }
            case 5 -> {
                if (random.nextBoolean()) {
                    return Undeclared.in(scene.chart()).declare(scene.chart());
                }
                Stream.concat(states.stream(), transitions.stream()).forEach(each -> each.set(GEOMETRY, ""));
                return gestures.arrange();
            }
            default -> {
                states.remove(row);
                transitions.stream()
                        .filter(each -> each.get(FINAL).equals("true")
                                && each.get(TARGET).equals(name))
                        .forEach(each -> each.set(TARGET, ""));
                transitions.removeIf(each -> each.subList(SOURCE, TARGET + 1).contains(name));
                return new Draft(scene.chart()).delete(List.of(state)).commit();
            }
        }
    }

    private Change onTransition(int index, String state) {
        Gestures gestures = new Gestures(scene);
        ChartTransition transition = scene.chart().transitions().get(index);
        TransitionSpec spec = transition.spec();
        List<String> row = transitions.get(index);
        switch (random.nextInt(6)) {
            case 0 -> {
                String test = RandomFile.pick(random, RandomFile.TESTS);
                String action = RandomFile.pick(random, RandomFile.ACTIONS);
                row.set(TEST, squeezed(test));
                row.set(ACTION, signals(action));
                return gestures.relabel(transition, test + (action.isEmpty() ? "" : " / " + action));
            }
            case 1 -> {
                Point at = new Point(random.nextInt(900) - 100, random.nextInt(900));
                row.set(GEOMETRY, geometry(at));
                return gestures.bend(scene.edge(transition.key()).orElseThrow(), List.of(at));
            }
            case 2 -> {
                row.set(GEOMETRY, spec.head().equals(state) ? row.get(GEOMETRY) : "");
                row.set(TARGET, state);
                row.set(FINAL, "false");
                return gestures.reconnect(transition, spec.withTarget(state, false));
            }
            case 3 -> {
                TransitionKind kind = TransitionKind.values()[1 + random.nextInt(3)];
                row.set(KIND, kind.name());
                row.set(SOURCE, state);
                return new Draft(scene.chart())
                        .set(transition, spec.withSource(state).withKind(kind))
                        .commit();
            }
            case 4 -> {
                List<Integer> places = IntStream.range(0, transitions.size())
                        .filter(i -> group(transitions.get(i)).equals(group(row)))
                        .boxed()
                        .toList();
                int order = random.nextInt(places.size());
                transitions.add(places.get(order), transitions.remove(index));
                return Ordering.move(scene.chart(), transition, order + 1);
            }
            default -> {
                transitions.remove(index);
                return new Draft(scene.chart()).delete(List.of(transition)).commit();
            }
        }
    }

    private static List<List<String>> states(Chart chart) {
        return chart.automaton().getStates().stream()
                .map(state -> row(
                        state.getName(),
                        "" + state.isFinal(),
                        tokens(state.getRun()).replaceFirst("^run", ""),
                        signals(state.getAction()),
                        geometry(state.getGeometry())))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static List<List<String>> transitions(Chart chart) {
        return chart.automaton().getTransitions().stream()
                .map(transition -> row(
                        AutomatonElaborator.kind(transition).name(),
                        "" + transition.isFinal(),
                        tokens(transition.getTrigger()).replaceAll("[\\[\\]]", ""),
                        signals(transition.getAction()),
                        geometry(transition.getGeometry()),
                        tokens(transition.getSource()),
                        tokens(transition.getTarget())))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    /** Order has a meaning only among the transitions of one state and kind. */
    private static Map<String, List<List<String>>> bySource(List<List<String>> rows) {
        return rows.stream().collect(Collectors.groupingBy(RandomGesturesTest::group));
    }

    private static String group(List<String> row) {
        return row.get(KIND) + " " + row.get(SOURCE);
    }

    private static List<String> row(String... columns) {
        return new ArrayList<>(List.of(columns));
    }

    private static String tokens(EObject element) {
        return element == null ? "" : squeezed(NodeModelUtils.getTokenText(NodeModelUtils.findActualNodeFor(element)));
    }

    private static String squeezed(String text) {
        return text.replace(" ", "");
    }

    private static String signals(String action) {
        return action.replaceAll("[ ,]+", " ");
    }

    private static String signals(Action action) {
        return action == null
                ? ""
                : action.getSteps().stream()
                        .map(step -> ((Emitted) step).getSignal().getName())
                        .collect(Collectors.joining(" "));
    }

    private static String geometry(Point point) {
        return point.x() + "," + point.y();
    }

    private static String geometry(Geometry geometry) {
        return geometry == null
                ? ""
                : geometry.getPoints().stream()
                        .map(point -> Double.valueOf(point.getX()) + "," + Double.valueOf(point.getY()))
                        .collect(Collectors.joining(" "));
    }

    private static List<String> comments(String text) {
        return Pattern.compile(";;.*")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .sorted()
                .toList();
    }
}
