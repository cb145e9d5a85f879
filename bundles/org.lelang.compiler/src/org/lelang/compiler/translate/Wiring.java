package org.lelang.compiler.translate;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lelang.circuit.module.Call;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.PartBuilder;
import org.lelang.circuit.module.Phase;
import org.lelang.circuit.module.Ports;
import org.lelang.circuit.netlist.Literal;
import org.lelang.syntax.tree.Construct;
import org.lelang.syntax.tree.Emission;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.Signal;
import org.lelang.syntax.tree.Stmt;

/**
 * The pieces that statements and automata are made of, in one part of a module: gates, signals, registers and calls.
 */
final class Wiring {
    /** The wire that tests read and the wire that emitters join. For a local they are one. */
    private record Wires(int status, int emission) {}

    private final ModuleTranslator module;
    private final PartBuilder part;
    private final Phase phase;
    /** A local has the wires of its latest incarnation: a statement is never translated inside itself. */
    private final Map<Signal, Wires> wires = new IdentityHashMap<>();

    Wiring(ModuleTranslator module, PartBuilder part, Phase phase) {
        this.module = module;
        this.part = part;
        this.phase = phase;
        ModuleInterface signals = module.signals();
        for (int i = 0; i < signals.signalCount(); i++) {
            int output = i - signals.inputs().size();
            wires.put(
                    module.tree().ports().get(i),
                    new Wires(Ports.status(i), output < 0 ? 0 : Ports.emission(signals, output)));
        }
    }

    ModuleTranslator module() {
        return module;
    }

    int and(Construct origin, int... literals) {
        return part.at(module.origin(origin)).and(literals);
    }

    int or(Construct origin, int... literals) {
        return part.at(module.origin(origin)).or(literals);
    }

    void probe(Construct element, int literal) {
        part.probe(module.origin(element), literal);
    }

    /** Makes a new incarnation of each signal. */
    void declare(Stmt.Local local) {
        for (Signal declared : local.signals()) {
            int wire = part.newWire(module.origin(declared));
            wires.put(declared, new Wires(wire, wire));
        }
    }

    void emit(Emission emission, int when) {
        if (when != Literal.FALSE) {
            part.join(wiresOf(emission.signal()).emission(), part.buffer(when, module.origin(emission)));
        }
    }

    /** The literal of a test; its gates belong to the statement or transition that makes it. */
    int test(Construct owner, Expr test) {
        return test.accept(new TestLogic(
                read -> part.buffer(Literal.of(wiresOf(read.signal()).status()), module.origin(read)),
                all -> and(owner, all),
                any -> or(owner, any)));
    }

    /** A register as this instant reads it. Only the resuming part does. */
    int read(int register) {
        return Literal.of(module.registerAt(register).wire());
    }

    /** Sets a register for the next instant, unless an abort or a weak transition resets this incarnation. */
    void keep(Construct origin, int register, int when, int reset) {
        int kept = and(origin, when, Literal.not(reset));
        if (phase == Phase.START) {
            part.load(register, kept);
        } else {
            part.join(module.registerAt(register).next(), kept);
        }
    }

    /** Lets control rest at a statement or a state until the next instant. */
    void rest(Construct element, int when, int reset) {
        if (when != Literal.FALSE) {
            keep(element, module.register(element), when, reset);
        }
    }

    Resumed call(Stmt.Run run, Phase called, int set, int reset) {

        List<Wires> actuals = run.actuals().stream()
                .map(Optional::orElseThrow)
                .map(this::wiresOf)
                .toList();
        int rtl = part.newWire(module.origin(run));
        int active = part.newWire(module.origin(run));
        part.add(new Call(
                module.run(run),
                called,
                set,
                reset,
                rtl,
                active,
                actuals.stream().mapToInt(Wires::status).toArray(),
                actuals.stream()
                        .skip(run.callee().inputs().size())
                        .mapToInt(Wires::emission)
                        .toArray()));
        return new Resumed(Literal.of(rtl), Literal.of(active));
    }

    private Wires wiresOf(Signal signal) {
        return Objects.requireNonNull(wires.get(signal));
    }
}
