package org.lelang.compiler.translate;

import static org.lelang.circuit.netlist.Literal.FALSE;
import static org.lelang.circuit.netlist.Literal.TRUE;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lelang.base.IntList;
import org.lelang.circuit.module.Call;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.PartBuilder;
import org.lelang.circuit.module.PartData;
import org.lelang.circuit.module.Phase;
import org.lelang.circuit.module.Ports;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.WordWire;
import org.lelang.circuit.netlist.WordWire.Kind;
import org.lelang.circuit.value.ValueType;
import org.lelang.syntax.tree.Construct;
import org.lelang.syntax.tree.Emission;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.Signal;
import org.lelang.syntax.tree.Stmt;

/** The signals of one part of a module: their ports and incarnations, their emissions, and the calls that lend them. */
final class SignalWires {
    /**
     * For a local, tests read the wire that emitters join. The last three are words, and false for a pure signal.
     *
     * @param last {@code pre(?S)}
     */
    private record Wires(int status, int emission, int value, int last, int bag) {}

    /** An incarnation of a local. */
    private record Lived(Signal local, PartData.Incarnation incarnation) {}

    private final Wiring wiring;
    private final ModuleTranslator module;
    private final PartBuilder part;
    /** A local has the wires of its latest incarnation: a statement is never translated inside itself. */
    private final Map<Signal, Wires> wires = new IdentityHashMap<>();

    private final List<Lived> lived = new ArrayList<>();

    SignalWires(Wiring wiring) {
        this.wiring = wiring;
        module = wiring.module();
        part = wiring.part();
        ModuleInterface signals = module.signals();
        for (int i = 0; i < signals.signalCount(); i++) {
            int output = i - signals.inputs().size();
            boolean valued = signals.valued(i).isPresent();
            wires.put(
                    module.tree().ports().get(i),
                    new Wires(
                            Ports.status(i),
                            output < 0 ? 0 : Ports.emission(signals, output),
                            valued ? Literal.of(Ports.value(signals, i)) : FALSE,
                            valued ? Literal.of(Ports.lastValue(signals, i)) : FALSE,
                            valued && output >= 0 ? Literal.of(Ports.bag(signals, output)) : FALSE));
        }
    }

    int status(Signal signal) {
        return Literal.of(of(signal).status());
    }

    int value(Signal signal) {
        return of(signal).value();
    }

    int lastValue(Signal signal) {
        return of(signal).last();
    }

    int lastStatus(Construct owner, Signal signal) {
        int wire = part.newWire(module.origin(owner));
        part.add(new PartData.Pre(wire, of(signal).status()));
        module.notePast(signal);
        return Literal.of(wire);
    }

    /** Makes an incarnation of each signal: the one that an earlier instant started, or a new one. */
    void declare(Stmt.Local local, Phase phase) {
        for (Signal signal : local.signals()) {
            int status = part.newWire(module.origin(signal));
            if (signal.valued().isEmpty()) {
                wires.put(signal, new Wires(status, status, FALSE, FALSE, FALSE));
                continue;
            }
            Valued valued = signal.valued().get();
            int last = phase == Phase.START
                    ? wiring.constant(local, valued.type(), valued.initial())
                    : wiring.stored(store(local, signal));
            int bag = wiring.word(local, WordWire.of(Kind.BAG, valued.type()));
            int value =
                    wiring.word(signal, WordWire.join(valued.type(), valued.combine()), Literal.of(status), bag, last);
            wires.put(signal, new Wires(status, status, value, last, bag));
        }
    }

    /** Lets a new incarnation leave its past to the next instant. */
    void started(Stmt.Local local, int set, int ends, int reset) {
        Guard outlives = new Guard(() -> wiring.outlives(local, set, ends, reset));
        for (Signal signal : local.signals()) {
            lived.add(new Lived(signal, new PartData.Incarnation(of(signal).status(), false, ends, reset, FALSE)));
            if (signal.valued().isPresent()) {
                wiring.store(store(local, signal), outlives.literal(), value(signal));
            }
        }
    }

    void resumed(Stmt.Local local, int ends, int reset, int hold) {
        for (Signal signal : local.signals()) {
            lived.add(new Lived(signal, new PartData.Incarnation(of(signal).status(), true, ends, reset, hold)));
            if (signal.valued().isPresent()) {
                wiring.store(store(local, signal), TRUE, value(signal));
            }
        }
    }

    /** Once both parts are translated, tells linking of the locals whose past may be read. */
    void finish() {
        for (Lived each : lived) {
            if (module.hasPast(each.local())) {
                part.add(each.incarnation());
            }
        }
    }

    void emit(Construct owner, Emission emission, int when) {
        Wires signal = of(emission.signal());
        int emits = part.buffer(when, module.origin(emission));
        part.join(signal.emission(), emits);
        if (emission.value().isPresent()) {
            ValueType type = emission.signal().type();
            int exact = wiring.value(owner, emission.value().get(), when);
            int value = wiring.fit(emission, exact, type, when);
            part.extend(signal.bag(), wiring.word(emission, WordWire.of(Kind.EMISSION, type), emits, value));
        }
    }

    Resumed call(Stmt.Run run, Phase called, int set, int reset, int hold) {
        ModuleInterface callee = run.callee();
        int inputs = callee.inputs().size();
        int[] statuses = new int[callee.signalCount()];
        int[] emissions = new int[callee.outputs().size()];
        IntList values = new IntList();
        IntList bags = new IntList();
        for (int i = 0; i < statuses.length; i++) {
            Optional<Signal> actual = run.actuals().get(i);
            if (actual.isEmpty()) {
                statuses[i] = Literal.wire(part.buffer(TRUE, module.origin(run)));
                continue;
            }
            Wires lent = of(actual.get());
            module.notePast(actual.get());
            statuses[i] = lent.status();
            if (i >= inputs) {
                emissions[i - inputs] = lent.emission();
            }
            if (callee.valued(i).isPresent()) {
                values.add(Literal.wire(lent.value()));
                values.add(Literal.wire(lent.last()));
                if (i >= inputs) {
                    bags.add(Literal.wire(lent.bag()));
                }
            }
        }
        int starts = called == Phase.START ? set : FALSE;
        for (int i = 0; i < run.settings().size(); i++) {
            Expr setting = run.settings().get(i);
            ValueType type = callee.parameters().get(i).type();
            values.add(Literal.wire(wiring.fit(setting, wiring.value(run, setting, starts), type, starts)));
        }
        int rtl = part.newWire(module.origin(run));
        int active = part.newWire(module.origin(run));
        part.add(new Call(
                module.run(run),
                called,
                set,
                reset,
                hold,
                rtl,
                active,
                statuses,
                emissions,
                values.toArray(),
                bags.toArray()));
        return new Resumed(Literal.of(rtl), Literal.of(active));
    }

    private int store(Stmt.Local local, Signal signal) {
        return module.store(
                signal, local, signal.type(), signal.valued().orElseThrow().initial());
    }

    private Wires of(Signal signal) {
        return Objects.requireNonNull(wires.get(signal));
    }
}
