package org.lelang.automata.chart;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lelang.base.DeepStack;
import org.lelang.base.FileNames;
import org.lelang.base.Location;
import org.lelang.compiler.translate.Overlaps;
import org.lelang.syntax.elaborate.AutomatonElaborator;
import org.lelang.syntax.elaborate.Elaboration;
import org.lelang.syntax.le.Automaton;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.le.State;
import org.lelang.syntax.le.StateRef;
import org.lelang.syntax.le.Transition;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.tree.Construct;
import org.lelang.syntax.tree.StateMachine;

/** One automaton of a file that has no syntax error. */
public final class Chart {
    private final ParsedFile file;
    private final LeModule module;
    private final List<ChartState> states = new ArrayList<>();
    private final List<ChartTransition> transitions = new ArrayList<>();
    private final Map<String, Element> elements = new LinkedHashMap<>();

    private Chart(ParsedFile file, LeModule module) {
        this.file = file;
        this.module = module;
        for (State state : automaton().getStates()) {
            add(new ChartState(
                    freeKey(state.getName()), SpecReader.read(state), file.locate(state), Optional.of(state)));
        }
        List<Transition> all = automaton().getTransitions();
        all.stream()
                .flatMap(transition -> Stream.of(transition.getSource(), transition.getTarget()))
                .filter(Objects::nonNull)
                .forEach(this::addIfUndeclared);
        Map<String, List<Transition>> groups = all.stream().collect(Collectors.groupingBy(Chart::group));
        Set<Location> contested = contested(file, module);
        Map<String, Integer> orders = new HashMap<>();
        for (Transition model : all) {
            TransitionSpec spec = SpecReader.read(model);
            String group = group(model);
            ChartTransition transition = new ChartTransition(
                    freeKey(spec.source() + ">" + spec.head()),
                    spec,
                    file.locate(model),
                    model,
                    orders.merge(group, 1, Integer::sum),
                    groups.getOrDefault(group, List.of()).size(),
                    contested.contains(file.locate(model)));
            transitions.add(transition);
            elements.put(transition.key(), transition);
        }
    }

    /** The chart of one of {@link #automata}. */
    public static Chart of(ParsedFile file, LeModule module) {
        return DeepStack.call(() -> new Chart(file, module));
    }

    /** The modules of a file that are automata; none if it has a syntax error. */
    public static List<LeModule> automata(ParsedFile file) {
        return file.errors().isEmpty()
                ? file.model().getModules().stream()
                        .filter(module -> module.getBody() instanceof Automaton)
                        .toList()
                : List.of();
    }

    /** The automaton named like the file, else its last. */
    public static Optional<LeModule> mainAutomaton(ParsedFile file) {
        String stem = FileNames.stem(file.source().file());
        return automata(file).stream().reduce((best, next) -> best.getName().equals(stem) ? best : next);
    }

    public ParsedFile file() {
        return file;
    }

    public String text() {
        return file.source().text();
    }

    public LeModule module() {
        return module;
    }

    public Automaton automaton() {
        return (Automaton) module.getBody();
    }

    /** In the order of the text, and then those that are not declared. */
    public List<ChartState> states() {
        return Collections.unmodifiableList(states);
    }

    public List<ChartTransition> transitions() {
        return Collections.unmodifiableList(transitions);
    }

    /** The states, then the transitions. */
    public Collection<Element> elements() {
        return Collections.unmodifiableCollection(elements.values());
    }

    public Optional<Element> element(String key) {
        return Optional.ofNullable(elements.get(key));
    }

    /** The elements whose text a range touches. A caret at the end of one counts as in it. */
    public List<Element> elementsIn(int offset, int length) {
        List<Element> found = elements().stream()
                .filter(element -> !(element instanceof ChartState state) || state.isDeclared())
                .filter(element -> length == 0
                        ? element.location().offset() <= offset
                                && offset <= element.location().end()
                        : element.location().offset() < offset + length
                                && offset < element.location().end())
                .toList();
        return length == 0 && found.size() > 1 ? found.subList(found.size() - 1, found.size()) : found;
    }

    /** The keys of all elements: each state with the transitions that leave it, and then the initial transitions. */
    public List<String> tour() {
        Map<String, List<ChartTransition>> leaving = transitions.stream()
                .collect(Collectors.groupingBy(transition -> transition.spec().source()));
        List<String> keys = new ArrayList<>();
        for (ChartState state : states) {
            keys.add(state.key());
            leaving.getOrDefault(state.key(), List.of()).forEach(transition -> keys.add(transition.key()));
        }
        leaving.getOrDefault("", List.of()).forEach(transition -> keys.add(transition.key()));
        return keys;
    }

    /** Whether the text places anything. */
    public boolean hasGeometry() {
        return states.stream().anyMatch(state -> !state.spec().geometry().isEmpty())
                || transitions.stream()
                        .anyMatch(transition -> !transition.spec().geometry().isEmpty());
    }

    private void addIfUndeclared(StateRef use) {
        if (!elements.containsKey(use.getName())) {
            add(new ChartState(use.getName(), StateSpec.named(use.getName()), file.locate(use), Optional.empty()));
        }
    }

    private void add(ChartState state) {
        states.add(state);
        elements.put(state.key(), state);
    }

    private String freeKey(String wanted) {
        String key = wanted;
        for (int i = 2; elements.containsKey(key); i++) {
            key = wanted + "#" + i;
        }
        return key;
    }

    /** Where the transitions stand whose order among their rivals matters. That does not depend on any callee. */
    private static Set<Location> contested(ParsedFile file, LeModule module) {
        StateMachine automaton = (StateMachine)
                Elaboration.of(file, module, callee -> Optional.empty()).tree().body();
        return automaton.rivals().stream()
                .filter(Overlaps::among)
                .flatMap(List::stream)
                .map(Construct::location)
                .collect(Collectors.toSet());
    }

    private static String group(Transition transition) {
        return transition.isInitial()
                ? ""
                : AutomatonElaborator.kind(transition) + " "
                        + transition.getSource().getName();
    }
}
