package org.lelang.simulation.view;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.lelang.circuit.netlist.Xi;
import org.lelang.simulation.model.Gauge;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Reaction;
import org.lelang.simulation.model.Scope;
import org.lelang.simulation.model.Track;
import org.lelang.simulation.model.Watch;

/** A line of the list of signals. */
public sealed interface Row {
    String label();

    /** How far it is indented. */
    int depth();

    /** What it shows of each instant. */
    default List<Track> tracks() {
        return List.of();
    }

    /** What it shows of an instant, in a few characters. */
    default String text(Reaction reaction) {
        return "";
    }

    /** A signal's status as ●, ○ or ⊥, and after it any value. */
    static String text(Xi status, Optional<String> value) {
        return (status.def() ? status.val() ? "●" : "○" : "⊥")
                + value.map(known -> " " + known).orElse("");
    }

    private static Optional<String> value(Track track, Reaction reaction) {
        return track.read(reaction).stream().mapToObj(track.type()::format).findAny();
    }

    record Heading(String label) implements Row {
        @Override
        public int depth() {
            return 0;
        }
    }

    record OfInstance(Scope scope, int depth) implements Row {
        @Override
        public String label() {
            return scope.name();
        }
    }

    record OfSignal(Watch signal, int depth) implements Row {
        @Override
        public String label() {
            return signal.name();
        }

        @Override
        public List<Track> tracks() {
            return Track.of(signal);
        }

        @Override
        public String text(Reaction reaction) {
            return Row.text(
                    reaction.of(signal), signal.type().flatMap(any -> value(new Track.OfValue(signal), reaction)));
        }
    }

    /** A variable, or what is left of a count. */
    record OfGauge(Gauge gauge, int depth) implements Row {
        @Override
        public String label() {
            return gauge.name().replace("@", ", line ");
        }

        @Override
        public List<Track> tracks() {
            return List.of(new Track.OfGauge(gauge));
        }

        @Override
        public String text(Reaction reaction) {
            return value(new Track.OfGauge(gauge), reaction)
                    .map(held -> gauge.kind() == Gauge.Kind.COUNT ? held + " left" : held)
                    .orElse("");
        }
    }

    /** The active state of an automaton. */
    record OfState(Track.OfState track, int depth) implements Row {
        @Override
        public String label() {
            return "state";
        }

        @Override
        public List<Track> tracks() {
            return List.of(track);
        }

        @Override
        public String text(Reaction reaction) {
            return track.read(reaction).stream().mapToObj(track::name).findAny().orElse("");
        }
    }

    /**
     * The inputs, the outputs, then each instance with its state, its locals, its variables and its counts.
     *
     * @param filter words, of which a row's label or its instance's name must hold one, in any letter case; or none
     * @param bareInstances whether to list the instances that have nothing to show
     */
    static List<Row> of(Model model, String filter, boolean bareInstances) {
        List<String> words = List.of(filter.strip().toLowerCase(Locale.ROOT).split("[\\s,]+", -1));
        Predicate<String> matches = name -> filter.isBlank()
                || words.stream()
                        .anyMatch(word ->
                                !word.isEmpty() && name.toLowerCase(Locale.ROOT).contains(word));
        List<Row> rows = new ArrayList<>();
        for (Watch.Kind kind : List.of(Watch.Kind.INPUT, Watch.Kind.OUTPUT)) {
            List<Watch> shown = model.watches().stream()
                    .filter(signal -> signal.kind() == kind && matches.test(signal.name()))
                    .toList();
            if (!shown.isEmpty()) {
                rows.add(new Heading(kind == Watch.Kind.INPUT ? "Inputs" : "Outputs"));
                shown.forEach(signal -> rows.add(new OfSignal(signal, 1)));
            }
        }
        Set<Scope> listed = new HashSet<>();
        for (Scope scope : model.scopes()) {
            boolean named = matches.test(scope.name());
            List<Scope> lineage = scope.lineage();
            List<Row> shown = contents(scope, lineage.size())
                    .filter(row -> named || matches.test(row.label()))
                    .toList();
            if (!shown.isEmpty() || named && bareInstances) {
                for (int depth = 0; depth < lineage.size(); depth++) {
                    if (listed.add(lineage.get(depth))) {
                        rows.add(new OfInstance(lineage.get(depth), depth));
                    }
                }
                rows.addAll(shown);
            }
        }
        return rows;
    }

    private static Stream<Row> contents(Scope scope, int depth) {
        List<Row> rows = new ArrayList<>();
        Track.OfState.in(scope).ifPresent(states -> rows.add(new OfState(states, depth)));
        scope.locals().forEach(local -> rows.add(new OfSignal(local, depth)));
        scope.gauges().forEach(gauge -> rows.add(new OfGauge(gauge, depth)));
        return rows.stream();
    }
}
