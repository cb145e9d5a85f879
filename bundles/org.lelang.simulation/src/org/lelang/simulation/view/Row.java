package org.lelang.simulation.view;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Scope;
import org.lelang.simulation.model.Watch;

/** A line of the list of signals. */
public sealed interface Row {
    String label();

    /** How far it is indented. */
    int depth();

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
    }

    /**
     * The inputs, the outputs, then each instance with its locals.
     *
     * @param filter words, of which a signal's name or its instance's must hold one, in any letter case; or none
     * @param bareInstances whether to list the instances that have no local to show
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
            List<Watch> shown = scope.locals().stream()
                    .filter(local -> named || matches.test(local.name()))
                    .toList();
            if (!shown.isEmpty() || named && bareInstances) {
                List<Scope> lineage = scope.lineage();
                for (int depth = 0; depth < lineage.size(); depth++) {
                    if (listed.add(lineage.get(depth))) {
                        rows.add(new OfInstance(lineage.get(depth), depth));
                    }
                }
                shown.forEach(local -> rows.add(new OfSignal(local, lineage.size())));
            }
        }
        return rows;
    }
}
