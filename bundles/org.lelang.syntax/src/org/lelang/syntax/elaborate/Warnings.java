package org.lelang.syntax.elaborate;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.lelang.base.Code;
import org.lelang.base.Words;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.syntax.tree.Construct;
import org.lelang.syntax.tree.Emission;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.ModuleTree;
import org.lelang.syntax.tree.Signal;
import org.lelang.syntax.tree.StateMachine;
import org.lelang.syntax.tree.Stmt;

/** Warns of what plays no part. It needs a tree without errors: a mistyped use would make its name look unused. */
final class Warnings {
    private final ModuleTree module;
    private final Report report;

    Warnings(ModuleTree module, Report report) {
        this.module = module;
        this.report = report;
    }

    void ofSignals(boolean implicit) {
        ModuleInterface ports = module.signals();
        if (implicit && ports.signalCount() > 0) {
            report.add(
                    Code.IMPLICIT_INTERFACE,
                    module.location(),
                    ports.name() + " declares no signals, so it is taken to have " + describe("input", ports.inputs())
                            + ", and " + describe("output", ports.outputs()));
        }
        List<Signal> signals = new ArrayList<>(module.ports());
        BitSet read = new BitSet();
        BitSet emitted = new BitSet();
        for (Construct node : module.body().all()) {
            if (node instanceof Signal local) {
                signals.add(local);
            } else if (node instanceof Expr.Status status) {
                read.set(status.signal().number());
            } else if (node instanceof Emission emission) {
                emitted.set(emission.signal().number());
            } else if (node instanceof Stmt.Run run) {
                for (int i = 0; i < run.actuals().size(); i++) {
                    (i < run.callee().inputs().size() ? read : emitted)
                            .set(run.actuals().get(i).orElseThrow().number());
                }
            }
        }
        signals.stream().filter(signal -> !emitted.get(signal.number())).forEach(signal -> {
            String subject = signal.kind().name().toLowerCase(Locale.ROOT) + " " + signal.name();
            if (!read.get(signal.number()) && signal.kind() != Signal.Kind.OUTPUT) {
                report.add(Code.UNUSED_SIGNAL, signal.location(), subject + " is never used");
            } else if (signal.kind() != Signal.Kind.INPUT) {
                report.add(Code.NEVER_EMITTED, signal.location(), subject + " is never emitted");
            }
        });
    }

    void ofStates(StateMachine automaton) {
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

    private static String describe(String kind, List<String> names) {
        return names.isEmpty() ? "no " + kind : "the " + kind + (names.size() == 1 ? " " : "s ") + Words.list(names);
    }
}
