package org.lelang.simulation.model;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.DiagnosticException;
import org.lelang.base.Location;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Finalized;
import org.lelang.circuit.closed.Finalizer;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.circuit.link.Linker;
import org.lelang.circuit.link.ModuleSources;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.link.ResolvedModule;
import org.lelang.circuit.link.XiEvaluator;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Xi;
import org.lelang.circuit.value.Incident;
import org.lelang.compiler.build.Linked;
import org.lelang.compiler.trace.TraceSide;
import org.lelang.verify.problem.Design;

/**
 * A program that can be watched as it runs. Its circuit is finalized but not optimised, so that each wire can be read.
 * A <em>point</em> is a literal of the linked program or, where there is only a circuit, of that.
 */
public final class Model {
    private final Finalized closed;
    private final Design design;
    private final @Nullable XiEvaluator evaluator;
    private final boolean hasData;
    private final List<Watch> watches = new ArrayList<>();
    private final List<Gauge> gauges = new ArrayList<>();
    private final List<Scope> scopes;
    private final Map<Path, String> sources;

    /** It may have a live cycle. Throws a {@link DiagnosticException} if it is past a limit. */
    public Model(Linked linked) {
        this(linked.module());
    }

    Model(ResolvedModule main) {
        // One register of the circuit for each of the program, so that both read the same state.
        this(main, StateEncoding.ONE_HOT);
    }

    private Model(ResolvedModule main, StateEncoding encoding) {
        Program program = Linker.link(main);
        closed = Finalizer.close(program, encoding);
        design = new Design(closed.circuit(), Optional.of(program), closed.literalOfWire());
        evaluator = new XiEvaluator(program);
        hasData = program.netlist().hasWords() || !circuit().checks().isEmpty();
        watchInterface(
                signal -> Literal.of(Program.signalWire(signal)),
                signal -> Literal.of(Program.valueWire(signals(), signal)));
        scopes = new ScopeBuilder(program, new Contents(program, watches, gauges)).build();
        sources = ModuleSources.of(main.closure());
    }

    /** A circuit has no source, and no signal but those of its interface. One with words is past a limit. */
    public Model(Circuit circuit) {
        if (circuit.hasWords()) {
            throw new DiagnosticException(new Diagnostic(
                    Code.LIMIT,
                    new Location(Path.of(circuit.signals().name()), 0, 0, 1, 1),
                    "a program with data cannot be simulated beside a BLIF file; simulate it alone"));
        }
        closed = new Finalized(
                circuit, IntStream.range(0, circuit.size()).map(Literal::of).toArray(), Literal.FALSE);
        design = new Design(circuit, Optional.empty(), closed.literalOfWire());
        evaluator = null;
        hasData = false;
        int inputs = circuit.inputCount();
        watchInterface(
                signal -> signal < inputs ? Literal.of(circuit.inputWire(signal)) : circuit.output(signal - inputs),
                signal -> Literal.FALSE);
        scopes = List.of();
        sources = Map.of();
    }

    /** With the fewest registers, for proofs. It cannot {@link #propagate}. */
    public static Model toProve(Linked linked) {
        return new Model(linked.module(), StateEncoding.BINARY);
    }

    public Design design() {
        return design;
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

    /** The variables and counts of all instances. */
    public List<Gauge> gauges() {
        return Collections.unmodifiableList(gauges);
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
        return new Reaction() {
            @Override
            public Xi at(int point) {
                return Xi.of(machine.value(Literal.map(point, literalOfWire)));
            }

            @Override
            public OptionalLong word(int point) {
                return OptionalLong.of(machine.word(Literal.map(point, literalOfWire)));
            }

            @Override
            public List<Incident> incidents() {
                return machine.incidents();
            }
        };
    }

    /** The outputs that are present in an instant, with the values that are decided. */
    public TraceSide outputs(Reaction reaction) {
        BitSet present = new BitSet();
        Map<Integer, Long> values = new HashMap<>();
        for (Watch output : watches.subList(circuit().inputCount(), signals().signalCount())) {
            if (reaction.of(output) == Xi.PRESENT) {
                int number = output.index() - circuit().inputCount();
                present.set(number);
                reaction.valueOf(output).ifPresent(value -> values.put(number, value));
            }
        }
        return new TraceSide(present, values);
    }

    /** Whether a cycle left a signal ⊥ in the machine's last instant. Nothing can follow such an instant. */
    public boolean isStuck(Machine machine) {
        return machine.value(closed.unsettled());
    }

    /**
     * What the facts decide in an instant from this state of the circuit, where inputs may be ⊥.
     *
     * @param value gives that of each input that has one
     */
    public Reaction propagate(BitSet state, IntFunction<Xi> input, IntToLongFunction value) {
        if (evaluator == null) {
            Xi[] values = propagateInCircuit(state, input);
            return point -> read(values, point);
        }
        // What the facts decide is the same whatever the ⊥ inputs are, so the circuit may take them as absent.
        Reaction guessed = guess(state, input, value);
        Xi[] values = evaluator.react(state, input, test -> guessed.at(Literal.of(test)));
        return new Reaction() {
            @Override
            public Xi at(int point) {
                return read(values, point);
            }

            @Override
            public OptionalLong word(int point) {
                return at(point).def() ? guessed.word(point) : OptionalLong.empty();
            }

            @Override
            public List<Incident> incidents() {
                return Arrays.stream(values).allMatch(Xi::def) ? guessed.incidents() : List.of();
            }
        };
    }

    private Reaction guess(BitSet state, IntFunction<Xi> input, IntToLongFunction value) {
        if (!hasData) {
            return point -> Xi.BOTTOM;
        }
        Machine machine = new Machine(circuit());
        machine.restore(state);
        BitSet present = new BitSet();
        for (int i = 0; i < circuit().inputCount(); i++) {
            present.set(i, input.apply(i) == Xi.PRESENT);
            if (signals().valued(i).isPresent()) {
                machine.setInputValue(i, value.applyAsLong(i));
            }
        }
        machine.react(present);
        return reading(machine);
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

    private void watchInterface(IntUnaryOperator pointOfSignal, IntUnaryOperator pointOfValue) {
        ModuleInterface signals = signals();
        for (int signal = 0; signal < signals.signalCount(); signal++) {
            Watch.Kind kind = signal < signals.inputs().size() ? Watch.Kind.INPUT : Watch.Kind.OUTPUT;
            int value = pointOfValue.applyAsInt(signal);
            watches.add(new Watch(
                    signal,
                    kind,
                    signals.signal(signal),
                    new int[] {pointOfSignal.applyAsInt(signal)},
                    signals.valued(signal).map(Valued::type),
                    new int[] {value, value}));
        }
    }
}
