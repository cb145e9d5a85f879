package org.lelang.syntax.elaborate;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.base.Code;
import org.lelang.base.Words;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.value.Combine;
import org.lelang.syntax.names.Declaration;
import org.lelang.syntax.names.NameKind;
import org.lelang.syntax.tree.Effect;
import org.lelang.syntax.tree.Emission;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.ModuleTree;
import org.lelang.syntax.tree.Signal;
import org.lelang.syntax.tree.StateMachine;

/** Warns of what plays no part. It needs a tree without errors: a mistyped use would make its name look unused. */
final class Warnings {
    private final ModuleTree module;
    private final Report report;

    Warnings(ModuleTree module, Report report) {
        this.module = module;
        this.report = report;
    }

    void ofSignals(boolean implicit, Elaborator uses) {
        ModuleInterface ports = module.signals();
        if (implicit && ports.signalCount() > 0) {
            report.add(
                    Code.IMPLICIT_INTERFACE,
                    module.location(),
                    ports.name() + " declares no signals, so it is taken to have " + describe("input", ports.inputs())
                            + ", and " + describe("output", ports.outputs()));
        }
        Stream.concat(
                        uses.bindings.header().stream().sorted(Comparator.comparing(Declaration::kind)),
                        uses.bindings.inner().stream())
                .filter(signal -> signal.kind().isSignal() && !uses.names.emitted.contains(signal))
                .forEach(signal -> {
                    String subject = signal.kind().word() + " " + signal.name();
                    if (!uses.names.read.contains(signal) && signal.kind() != NameKind.OUTPUT) {
                        report.add(Code.UNUSED_SIGNAL, uses.places.of(signal), subject + " is never used");
                    } else if (signal.kind() != NameKind.INPUT) {
                        report.add(Code.NEVER_EMITTED, uses.places.of(signal), subject + " is never emitted");
                    }
                });
    }

    void ofStates(StateMachine automaton) {
        automaton.states().forEach(this::ofConflicts);
        List<StateMachine.State> states = automaton.states();
        BitSet reached = new BitSet();
        Deque<StateMachine.Transition> pending = new ArrayDeque<>(automaton.initial());
        if (pending.isEmpty()) {
            report.add(
                    Code.NO_INITIAL,
                    states.get(0).nameLocation(),
                    "there is no initial transition, so the automaton starts as with 'initial -> "
                            + states.get(0).name() + ";'");
            reached.set(0);
            pending.addAll(states.get(0).leaving());
        }
        while (!pending.isEmpty()) {
            StateMachine.Transition transition = pending.pop();
            int target = transition.isFinal() ? -1 : transition.target().orElse(-1);
            if (target >= 0 && !reached.get(target)) {
                reached.set(target);
                pending.addAll(states.get(target).leaving());
            }
        }
        IntStream.range(0, states.size())
                .filter(number -> !reached.get(number))
                .mapToObj(states::get)
                .forEach(state -> report.add(
                        Code.UNREACHABLE_STATE,
                        state.nameLocation(),
                        "no path from the start leads to state " + state.name()));
    }

    /** A state's action runs in the instant where it is left too. */
    private void ofConflicts(StateMachine.State state) {
        Map<Signal, Expr.Constant> own = constants(state.action());
        for (StateMachine.Transition transition : state.leaving()) {
            constants(transition.action()).forEach((signal, value) -> {
                Expr.Constant other = own.getOrDefault(signal, value);
                if (other.value() != value.value()) {
                    report.add(
                            Code.CONFLICT,
                            value.location(),
                            signal.name() + " gets " + signal.type().format(value.value())
                                    + " here, and in the same instant "
                                    + signal.type().format(other.value()) + " from state " + state.name()
                                    + ", so the greater wins; emit it in one of the two, or give it a 'combine'");
                }
            });
        }
    }

    /** The constants that an action emits on signals with no combine. */
    private static Map<Signal, Expr.Constant> constants(List<Effect> action) {
        Map<Signal, Expr.Constant> constants = new LinkedHashMap<>();
        for (Effect effect : action) {
            if (effect instanceof Emission emission
                    && emission.value().orElse(null) instanceof Expr.Constant value
                    && emission.signal().valued().orElseThrow().combine() == Combine.NONE) {
                constants.putIfAbsent(emission.signal(), value);
            }
        }
        return constants;
    }

    private static String describe(String kind, List<String> names) {
        return names.isEmpty() ? "no " + kind : "the " + kind + (names.size() == 1 ? " " : "s ") + Words.list(names);
    }
}
