package org.lelang.compiler.translate;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.ecore.EObject;
import org.lelang.circuit.module.Call;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.PartBuilder;
import org.lelang.circuit.module.Phase;
import org.lelang.circuit.module.Ports;
import org.lelang.circuit.netlist.Literal;
import org.lelang.syntax.le.And;
import org.lelang.syntax.le.Group;
import org.lelang.syntax.le.Local;
import org.lelang.syntax.le.Not;
import org.lelang.syntax.le.Or;
import org.lelang.syntax.le.Run;
import org.lelang.syntax.le.SignalDecl;
import org.lelang.syntax.le.SignalRef;
import org.lelang.syntax.le.SignalTest;
import org.lelang.syntax.le.Test;
import org.lelang.syntax.scope.ModuleScope;
import org.lelang.syntax.scope.Signal;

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
                    module.scope().signals().get(i),
                    new Wires(Ports.status(i), output < 0 ? 0 : Ports.emission(signals, output)));
        }
    }

    ModuleTranslator module() {
        return module;
    }

    int and(EObject origin, int... literals) {
        return part.at(module.origin(origin)).and(literals);
    }

    int or(EObject origin, int... literals) {
        return part.at(module.origin(origin)).or(literals);
    }

    void probe(EObject element, int literal) {
        part.probe(module.origin(element), literal);
    }

    /** Makes a new incarnation of each signal. */
    void declare(Local local) {
        for (SignalDecl declared : local.getSignals()) {
            int wire = part.newWire(module.origin(declared));
            wires.put(module.scope().signalOf(declared).orElseThrow(), new Wires(wire, wire));
        }
    }

    void emit(SignalRef signal, int when) {
        if (when != Literal.FALSE) {
            part.join(wiresOf(signal).emission(), part.buffer(when, module.origin(signal)));
        }
    }

    /** The literal of a test; its gates belong to the statement or transition that makes it. */
    int test(EObject owner, Test test) {
        if (test instanceof SignalTest read) {
            return part.buffer(Literal.of(wiresOf(read.getSignal()).status()), module.origin(read.getSignal()));
        } else if (test instanceof Not not) {
            return Literal.not(test(owner, not.getOperand()));
        } else if (test instanceof Group group) {
            return test(owner, group.getInner());
        } else if (test instanceof And and) {
            return and(owner, tests(owner, and.getOperands()));
        } else if (test instanceof Or or) {
            return or(owner, tests(owner, or.getOperands()));
        }
        return Literal.TRUE;
    }

    /** A register as this instant reads it. Only the resuming part does. */
    int read(int register) {
        return Literal.of(module.registerAt(register).wire());
    }

    /** Sets a register for the next instant, unless an abort or a weak transition resets this incarnation. */
    void keep(EObject origin, int register, int when, int reset) {
        int kept = and(origin, when, Literal.not(reset));
        if (phase == Phase.START) {
            part.load(register, kept);
        } else {
            part.join(module.registerAt(register).next(), kept);
        }
    }

    /** Lets control rest at a statement or a state until the next instant. */
    void rest(EObject element, int when, int reset) {
        if (when != Literal.FALSE) {
            keep(element, module.register(element), when, reset);
        }
    }

    Resumed call(Run run, Phase called, int set, int reset) {
        ModuleScope.Binding binding = module.scope().bindingOf(run).orElseThrow();
        List<Wires> actuals = binding.actuals().stream().map(this::wiresOf).toList();
        int rtl = part.newWire(module.origin(run));
        int active = part.newWire(module.origin(run));
        part.add(new Call(
                module.run(run, binding.callee()),
                called,
                set,
                reset,
                rtl,
                active,
                actuals.stream().mapToInt(Wires::status).toArray(),
                actuals.stream()
                        .skip(binding.callee().inputs().size())
                        .mapToInt(Wires::emission)
                        .toArray()));
        return new Resumed(Literal.of(rtl), Literal.of(active));
    }

    private int[] tests(EObject owner, List<Test> operands) {
        return operands.stream().mapToInt(operand -> test(owner, operand)).toArray();
    }

    private Wires wiresOf(SignalRef use) {
        return wiresOf(module.scope().signalOf(use).orElseThrow());
    }

    private Wires wiresOf(Signal signal) {
        return Objects.requireNonNull(wires.get(signal));
    }
}
