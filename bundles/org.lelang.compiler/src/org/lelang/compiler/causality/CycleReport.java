package org.lelang.compiler.causality;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.Location;
import org.lelang.circuit.link.Cycle;
import org.lelang.circuit.link.Instance;
import org.lelang.circuit.module.ModuleInterface;

/** Words a cycle as an error in the module being judged, with a note for each test, emission and run along it. */
final class CycleReport {
    private CycleReport() {}

    /** {@code testsData} says that the trace takes for granted how some tests of data come out. */
    static Diagnostic of(Cycle cycle, ModuleInterface signals, List<BitSet> trace, boolean testsData) {
        Set<Diagnostic.Note> notes = new LinkedHashSet<>();
        for (Cycle.Step step : cycle.steps()) {
            String title = step.from() + " -> " + step.to() + ": ";
            addUse(notes, title, step.test(), step.test().ofValue() ? " reads the value of " : " tests ", step.from());
            addUse(
                    notes,
                    title,
                    step.emission(),
                    step.emission().ofValue() ? " works out the value of " : " emits ",
                    step.to());
        }
        return new Diagnostic(
                Code.CAUSALITY,
                place(cycle),
                "causality cycle " + String.join(" -> ", cycle.signals()) + ": "
                        + (cycle.throughData() ? adviceOnData(cycle) : adviceOnStatuses(cycle))
                        + (testsData ? ". If its tests of data come out that way, it" : ". It")
                        + " comes alive in instant " + trace.size() + " of the trace: " + inputs(signals, trace),
                List.copyOf(notes));
    }

    private static String adviceOnStatuses(Cycle cycle) {
        String why = cycle.steps().size() == 1
                ? "whether " + cycle.steps().get(0).to() + " is emitted depends on its own status in the same instant"
                : "each is emitted depending on the one before, in the same instant";
        return why + "; put a pause between a test and its emit";
    }

    private static String adviceOnData(Cycle cycle) {
        Cycle.Step first = cycle.steps().get(0);
        Cycle.Use read = cycle.steps().stream()
                .map(Cycle.Step::test)
                .filter(Cycle.Use::ofValue)
                .findFirst()
                .orElse(first.test());
        String why = cycle.steps().size() > 1
                ? "each depends on the one before,"
                : (first.emission().ofValue() ? "the value of " + first.to() : "whether " + first.to() + " is emitted")
                        + (read.ofValue() ? " depends on its own value" : " depends on its own status");
        return why + " in the same instant; write pre(" + (read.ofValue() ? "?" : "") + read.signal()
                + ") to read that of the instant before";
    }

    private static String inputs(ModuleInterface signals, List<BitSet> trace) {
        return trace.stream()
                .map(instant -> instant.stream()
                                .mapToObj(input -> signals.inputs().get(input)
                                        + signals.valued(input)
                                                .map(valued ->
                                                        "(" + valued.type().format(valued.initial()) + ")")
                                                .orElse("")
                                        + " ")
                                .collect(Collectors.joining())
                        + ";")
                .collect(Collectors.joining(" "));
    }

    /** The first test in the judged module's own text, else its run that leads to the first test. */
    private static Location place(Cycle cycle) {
        return cycle.steps().stream()
                .map(Cycle.Step::test)
                .filter(test -> test.instance().caller().isEmpty())
                .map(Cycle.Use::location)
                .findFirst()
                .orElseGet(() ->
                        runsTo(cycle.steps().get(0).test().instance()).element().site());
    }

    private static void addUse(Set<Diagnostic.Note> notes, String title, Cycle.Use use, String verb, String signal) {
        for (Instance run : runsTo(use.instance())) {
            String caller = run.caller().orElseThrow().module().name();
            notes.add(new Diagnostic.Note(
                    run.site(), title + caller + " runs " + run.module().name()));
        }
        String alias = use.signal().equals(signal) ? "" : ", which stands for " + signal;
        notes.add(new Diagnostic.Note(
                use.location(), title + use.instance().module().name() + verb + use.signal() + alias));
    }

    /** The instances from the judged module's callee down to this one. */
    private static Deque<Instance> runsTo(Instance instance) {
        Deque<Instance> runs = new ArrayDeque<>();
        for (Instance inner = instance;
                inner.caller().isPresent();
                inner = inner.caller().get()) {
            runs.addFirst(inner);
        }
        return runs;
    }
}
