package org.lelang.automata.edit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lelang.automata.chart.Chart;
import org.lelang.base.Words;
import org.lelang.ide.change.Headers;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.SourceIndex;
import org.lelang.syntax.le.Action;
import org.lelang.syntax.le.Renaming;
import org.lelang.syntax.le.SignalRef;
import org.lelang.syntax.names.Declaration;
import org.lelang.syntax.names.Interfaces;

/** The signals that an automaton uses without declaring them: those that it emits, and the others. */
public record Undeclared(List<String> inputs, List<String> outputs) {
    public static Undeclared in(Chart chart) {
        Set<String> inputs = new LinkedHashSet<>();
        Set<String> outputs = new LinkedHashSet<>();
        chart.automaton().eAllContents().forEachRemaining(element -> {
            // Whether a renamed signal is an input depends on the module that is run.
            if (element instanceof SignalRef use && !(use.eContainer() instanceof Renaming)) {
                (use.eContainer() instanceof Action ? outputs : inputs).add(use.getName());
            }
        });
        inputs.removeAll(outputs);
        for (Declaration declared : Interfaces.declared(chart.module())) {
            inputs.remove(declared.name());
            outputs.remove(declared.name());
        }
        return new Undeclared(List.copyOf(inputs), List.copyOf(outputs));
    }

    public boolean isEmpty() {
        return inputs.isEmpty() && outputs.isEmpty();
    }

    /** Such as "A as an input, and X and Y as outputs". */
    public String describe() {
        return Stream.of(describe(inputs, "input"), describe(outputs, "output"))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", and "));
    }

    /** Adds each signal to the last section of its kind, or to a new one. */
    public Change declare(Chart chart) {
        ModuleIndex module = SourceIndex.of(chart.file())
                .moduleAt(chart.file().locate(chart.automaton()).offset())
                .orElseThrow();
        // An implicit interface is written out whole, and it holds all these signals already.
        return Reparse.after(
                chart,
                module.isImplicit()
                        ? Headers.declare(module, List.of(), List.of())
                        : Headers.declare(module, inputs, outputs));
    }

    private static String describe(List<String> names, String kind) {
        if (names.isEmpty()) {
            return "";
        }
        return Words.list(names) + (names.size() == 1 ? " as an " + kind : " as " + kind + "s");
    }
}
