package org.lelang.automata.edit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.lelang.automata.chart.Chart;
import org.lelang.base.Words;
import org.lelang.ide.change.Headers;
import org.lelang.ide.index.ModuleIndex;
import org.lelang.ide.index.SourceIndex;
import org.lelang.syntax.le.And;
import org.lelang.syntax.le.Counted;
import org.lelang.syntax.le.Emitted;
import org.lelang.syntax.le.Group;
import org.lelang.syntax.le.NameRef;
import org.lelang.syntax.le.Not;
import org.lelang.syntax.le.Or;
import org.lelang.syntax.le.Transition;
import org.lelang.syntax.names.Bindings;
import org.lelang.syntax.names.Builtin;
import org.lelang.syntax.names.Interfaces;

/** The pure signals that an automaton uses without declaring them: those that it emits, and the others. */
public record Undeclared(List<String> inputs, List<String> outputs) {
    public static Undeclared in(Chart chart) {
        Set<String> inputs = new LinkedHashSet<>();
        Set<String> outputs = new LinkedHashSet<>();
        Bindings bindings = Bindings.of(chart.module());
        boolean isImplicit = Interfaces.isImplicit(chart.module());
        chart.automaton().eAllContents().forEachRemaining(element -> {
            if (element instanceof NameRef use
                    && use.getIndex() == null
                    && (isImplicit
                            || bindings.at(use).isEmpty()
                                    && Builtin.constant(use.getName()).isEmpty())) {
                if (use.eContainer() instanceof Emitted emitted
                        && emitted.getSignal() == use
                        && emitted.getValue() == null) {
                    outputs.add(use.getName());
                } else if (isTested(use)) {
                    inputs.add(use.getName());
                }
            }
        });
        inputs.removeAll(outputs);
        return new Undeclared(List.copyOf(inputs), List.copyOf(outputs));
    }

    /** Whether a renamed signal is an input depends on the module that is run, and a value needs a type. */
    private static boolean isTested(EObject part) {
        EObject around = part.eContainer();
        return around instanceof Transition
                || around instanceof Counted counted && counted.getTest() == part
                || (around instanceof Not || around instanceof And || around instanceof Or || around instanceof Group)
                        && isTested(around);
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
