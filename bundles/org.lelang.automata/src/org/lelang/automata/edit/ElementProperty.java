package org.lelang.automata.edit;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.chart.ChartTransition;
import org.lelang.automata.chart.Element;
import org.lelang.automata.chart.StateSpec;
import org.lelang.automata.chart.TransitionSpec;
import org.lelang.automata.scene.Scene;
import org.lelang.syntax.tree.TransitionKind;

/**
 * One thing that can be set on a state or a transition, as text.
 *
 * @param choices the values on offer; none if the value is typed
 * @param lead for {@link LabelCompletion}, where the value can be completed
 * @param set the change to another value; it may throw a {@link GestureRefusal}
 */
public record ElementProperty(
        String name, String value, List<String> choices, Optional<String> lead, Function<String, Change> set) {
    private static final String START = "(initial)";
    private static final String END = "(final)";
    private static final String NOWHERE = "(none: only emit)";
    private static final List<String> NO_YES = List.of("no", "yes");

    public static List<ElementProperty> of(Scene scene, Element element) {
        return element instanceof ChartState state ? of(scene.chart(), state) : of(scene, (ChartTransition) element);
    }

    private static List<ElementProperty> of(Chart chart, ChartState state) {
        StateSpec spec = state.spec();
        Function<StateSpec, Change> set =
                wanted -> new Draft(chart).set(state, wanted).commit();
        return List.of(
                new ElementProperty(
                        "Name",
                        spec.name(),
                        List.of(),
                        Optional.empty(),
                        text -> set.apply(spec.withName(Labels.name(text)))),
                typed("Run", spec.run(), "s run ", text -> set.apply(spec.withRun(Labels.run(text)))),
                typed("Action", spec.action(), "s / ", text -> set.apply(spec.withAction(Labels.action(text)))),
                chosen(
                        "Final",
                        NO_YES.get(spec.isFinal() ? 1 : 0),
                        NO_YES,
                        text -> set.apply(spec.withFinal(text.equals("yes")))));
    }

    private static List<ElementProperty> of(Scene scene, ChartTransition transition) {
        TransitionSpec spec = transition.spec();
        Function<TransitionSpec, Change> set = wanted -> new Gestures(scene).reconnect(transition, wanted);
        Function<TransitionSpec, Change> relabel =
                wanted -> new Draft(scene.chart()).set(transition, wanted).commit();
        List<String> states = scene.chart().states().stream()
                .map(state -> state.spec().name())
                .distinct()
                .toList();
        String target = spec.onlyEmits() ? NOWHERE : spec.target();
        return List.of(
                typed(
                        "Test",
                        spec.test(),
                        "",
                        text -> relabel.apply(spec.withLabel(Labels.test(spec, text), spec.action()))),
                typed(
                        "Action",
                        spec.action(),
                        "/ ",
                        text -> relabel.apply(spec.withLabel(spec.test(), Labels.action(text)))),
                chosen(
                        "Kind",
                        spec.kind().name().toLowerCase(Locale.ROOT),
                        spec.isInitial() ? List.of("initial") : List.of("plain", "weak", "strong"),
                        text -> set.apply(spec.withKind(TransitionKind.valueOf(text.toUpperCase(Locale.ROOT))))),
                chosen(
                        "Order",
                        String.valueOf(transition.order()),
                        IntStream.rangeClosed(1, transition.rivals())
                                .mapToObj(String::valueOf)
                                .toList(),
                        text -> Ordering.move(scene.chart(), transition, Integer.parseInt(text))),
                chosen(
                        "From",
                        spec.isInitial() ? START : spec.source(),
                        Stream.concat(states.stream(), Stream.of(START)).toList(),
                        text -> set.apply(spec.withSource(text.equals(START) ? "" : text))),
                chosen(
                        "To",
                        spec.isFinal() ? END : target,
                        Stream.concat(states.stream(), Stream.of(END, NOWHERE)).toList(),
                        text -> set.apply(spec.withTarget(states.contains(text) ? text : "", text.equals(END)))));
    }

    private static ElementProperty typed(String name, String value, String lead, Function<String, Change> set) {
        return new ElementProperty(name, value, List.of(), Optional.of(lead), set);
    }

    private static ElementProperty chosen(
            String name, String value, List<String> choices, Function<String, Change> set) {
        return new ElementProperty(name, value, choices, Optional.empty(), set);
    }
}
