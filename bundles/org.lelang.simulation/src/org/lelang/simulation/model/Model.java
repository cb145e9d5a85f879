package org.lelang.simulation.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Finalized;
import org.lelang.circuit.closed.Finalizer;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.circuit.link.Linker;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.link.ResolvedModule;
import org.lelang.circuit.link.XiEvaluator;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Xi;
import org.lelang.compiler.build.Linked;

/**
 * A program that can be watched as it runs. Its circuit is finalized but not optimised, so that each wire can be read.
 * A <em>point</em> is a literal of the linked program or, where there is only a circuit, of that.
 */
public final class Model {
    private final Finalized closed;
    private final @Nullable XiEvaluator evaluator;
    private final List<Watch> watches = new ArrayList<>();
    private final List<Scope> scopes;
    private final Map<Path, String> sources;

    /** It may have a live cycle. Throws a {@link DiagnosticException} if it is past a limit. */
    public Model(Linked linked) {
        this(linked.module());
    }

    Model(ResolvedModule main) {
        Program program = Linker.link(main);
        // One register of the circuit for each of the program, so that both read the same state.
        closed = Finalizer.close(program, StateEncoding.ONE_HOT);
        evaluator = new XiEvaluator(program);
        watchInterface(signal -> Literal.of(Program.signalWire(signal)));
        scopes = new ScopeBuilder(program, watches).build();
        sources = ModuleSources.of(main.closure());
    }

    /** A circuit has no source, and no signal but those of its interface. */
    public Model(Circuit circuit) {
        closed = new Finalized(
                circuit, IntStream.range(0, circuit.size()).map(Literal::of).toArray(), Literal.FALSE);
        evaluator = null;
        int inputs = circuit.inputCount();
        watchInterface(
                signal -> signal < inputs ? Literal.of(circuit.inputWire(signal)) : circuit.output(signal - inputs));
        scopes = List.of();
        sources = Map.of();
    }

    public Circuit circuit() {
        return closed.circuit();
    }

    public ModuleInterface signals() {
        return circuit().signals();
    }

    public List<Watch> watches() {
        return Collections.unmodifiableList(watches);
    }

    /** The main instance, and after each instance those that it runs, in the order of its text. */
    public List<Scope> scopes() {
        return scopes;
    }

    /** The text of each source file that could be read, and is still the one that was compiled. */
    public Map<Path, String> sources() {
        return sources;
    }

    /** A live view of the last instant of a machine that runs {@link #circuit}, in which ⊥ reads as absent. */
    public Reaction reading(Machine machine) {
        int[] literalOfWire = closed.literalOfWire();
        return point -> Xi.of(machine.value(Literal.map(point, literalOfWire)));
    }

    /** Whether a cycle left a signal ⊥ in the machine's last instant. Nothing can follow such an instant. */
    public boolean isStuck(Machine machine) {
        return machine.value(closed.unsettled());
    }

    /** What the facts decide in an instant from this state of the circuit, where inputs may be ⊥. */
    public Reaction propagate(BitSet state, IntFunction<Xi> input) {
        Xi[] values = evaluator == null ? propagateInCircuit(state, input) : evaluator.react(state, input);
        return point -> read(values, point);
    }

    private Xi[] propagateInCircuit(BitSet state, IntFunction<Xi> input) {
        Circuit circuit = circuit();
        Xi[] values = new Xi[circuit.size()];
        values[0] = Xi.ABSENT;
        for (int i = 0; i < circuit.inputCount(); i++) {
            values[circuit.inputWire(i)] = input.apply(i);
        }
        for (int register = 0; register < circuit.registerCount(); register++) {
            values[circuit.registerWire(register)] = Xi.of(state.get(register));
        }
        for (int wire = circuit.firstGate(); wire < circuit.size(); wire++) {
            values[wire] = read(values, circuit.left(wire)).and(read(values, circuit.right(wire)));
        }
        return values;
    }

    private static Xi read(Xi[] values, int literal) {
        Xi value = values[Literal.wire(literal)];
        return Literal.isNegated(literal) ? value.not() : value;
    }

    private void watchInterface(IntUnaryOperator pointOfSignal) {
        ModuleInterface signals = signals();
        for (int signal = 0; signal < signals.signalCount(); signal++) {
            Watch.Kind kind = signal < signals.inputs().size() ? Watch.Kind.INPUT : Watch.Kind.OUTPUT;
            watches.add(new Watch(signal, kind, signals.signal(signal), new int[] {pointOfSignal.applyAsInt(signal)}));
        }
    }
}
