package org.lelang.circuit.closed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.lelang.base.IntList;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Incident;

/**
 * Runs a closed circuit. An instant is a list of assignments to cells, one cell for each wire and then one for each
 * register's next state. The list is interpreted at first, and becomes {@link Bytecode} once that will repay its cost.
 * A word gate is a call of {@link WordCells} in both.
 */
public final class Machine implements Reactor {
    /** How many instants are interpreted. */
    public static final int WARM_UP = 5_000;

    static final int WORD = -1;

    private final Circuit circuit;
    /** Triples: a cell, and the two literals whose conjunction it takes, or {@link #WORD}. */
    private final int[] assignments;
    /** Each is 0 or 1. */
    private final byte[] cells;

    private final int firstStateCell;
    private final long[] outputWords;
    private final int[] checks;
    private final WordCells words;
    private BiConsumer<byte[], WordCells> instant = this::interpret;
    private int interpreted;
    private boolean reacted;

    public Machine(Circuit circuit) {
        this.circuit = circuit;
        firstStateCell = circuit.size();
        cells = new byte[firstStateCell + circuit.registerCount()];
        outputWords = new long[(circuit.outputCount() + Long.SIZE - 1) / Long.SIZE];
        words = new WordCells(circuit, cells);
        checks = circuit.checks().stream().mapToInt(Check::literal).toArray();

        IntList list = new IntList();
        for (int register = 0; register < circuit.registerCount(); register++) {
            assign(list, circuit.registerWire(register), Literal.of(firstStateCell + register), Literal.TRUE);
        }
        for (int wire = circuit.firstGate(); wire < circuit.size(); wire++) {
            if (!circuit.isWordGate(wire)) {
                assign(list, wire, circuit.left(wire), circuit.right(wire));
            } else if (!(circuit.wordGate(wire) instanceof WordGate.Constant)) {
                assign(list, wire, WORD, WORD);
            }
        }
        for (int register = 0; register < circuit.registerCount(); register++) {
            assign(list, firstStateCell + register, circuit.next(register), Literal.TRUE);
        }
        assignments = list.toArray();
        reset();
    }

    @Override
    public ModuleInterface signals() {
        return circuit.signals();
    }

    @Override
    public void setInputValue(int input, long value) {
        requireValue(Objects.checkIndex(input, circuit.inputCount()));
        words.give(input, value);
    }

    @Override
    public long outputValue(int output) {
        requireValue(circuit.inputCount() + output);
        return word(circuit.outputValue(output));
    }

    @Override
    public List<Incident> incidents() {
        List<Incident> incidents = words.misfits();
        for (int check = 0; check < checks.length && reacted; check++) {
            if (value(checks[check])) {
                incidents = incidents == words.misfits() ? new ArrayList<>(incidents) : incidents;
                incidents.add(circuit.checks().get(check).incident());
            }
        }
        return Incident.inOrder(incidents);
    }

    @Override
    public BitSet react(BitSet inputs) {
        advance(inputs.toLongArray());
        for (int word = 0; word < outputWords.length; word++) {
            long present = 0;
            int end = Math.min(circuit.outputCount(), (word + 1) * Long.SIZE);
            for (int output = word * Long.SIZE; output < end; output++) {
                present |= (long) bit(cells, circuit.output(output)) << output;
            }
            outputWords[word] = present;
        }
        return BitSet.valueOf(outputWords);
    }

    /**
     * Runs one instant, for a caller that reads what it needs with {@link #value}.
     *
     * @param inputs as {@link BitSet#toLongArray} gives them, so that reading one takes no branch that is hard to
     *     predict
     */
    public void advance(long[] inputs) {
        for (int input = 0; input < circuit.inputCount(); input++) {
            int word = input >> 6;
            cells[circuit.inputWire(input)] = (byte) (word < inputs.length ? inputs[word] >>> input & 1 : 0);
        }
        words.begin();
        instant.accept(cells, words);
        words.store();
        reacted = true;
    }

    @Override
    public void reset() {
        reacted = false;
        words.reset();
        for (int register = 0; register < circuit.registerCount(); register++) {
            cells[firstStateCell + register] = (byte) (circuit.initial(register) ? 1 : 0);
        }
    }

    /** The value that a literal had in the last instant. */
    public boolean value(int literal) {
        return bit(cells, literal) != 0;
    }

    /** The value that a literal of any type had in the last instant. */
    public long word(int literal) {
        return circuit.type(literal).isBool() ? bit(cells, literal) : words.number(literal);
    }

    /** The registers as the next instant will read them: those of one bit, then 64 bits for each word register. */
    public BitSet state() {
        BitSet copy = new BitSet(circuit.registerCount());
        for (int register = 0; register < circuit.registerCount(); register++) {
            copy.set(register, cells[firstStateCell + register] != 0);
        }
        if (words.state().length > 0) {
            BitSet.valueOf(words.state()).stream().forEach(bit -> copy.set(circuit.registerCount() + bit));
        }
        return copy;
    }

    public void restore(BitSet registers) {
        for (int register = 0; register < circuit.registerCount(); register++) {
            cells[firstStateCell + register] = (byte) (registers.get(register) ? 1 : 0);
        }
        long[] state = words.state();
        if (state.length > 0) {
            int first = circuit.registerCount();
            long[] stored =
                    registers.get(first, first + Long.SIZE * state.length).toLongArray();
            System.arraycopy(Arrays.copyOf(stored, state.length), 0, state, 0, state.length);
        }
    }

    private void requireValue(int signal) {
        if (signals().valued(signal).isEmpty()) {
            throw new IllegalArgumentException(signals().signal(signal) + " has no value");
        }
    }

    private void interpret(byte[] values, WordCells numbers) {
        for (int i = 0; i < assignments.length; i += 3) {
            if (assignments[i + 1] == WORD) {
                numbers.evaluate(assignments[i]);
            } else {
                values[assignments[i]] = (byte) (bit(values, assignments[i + 1]) & bit(values, assignments[i + 2]));
            }
        }
        if (values.length <= Bytecode.MOST_CELLS && ++interpreted == WARM_UP) {
            instant = Bytecode.of(circuit, assignments);
        }
    }

    private static int bit(byte[] values, int literal) {
        return values[Literal.wire(literal)] ^ (literal & 1);
    }

    private static void assign(IntList list, int cell, int left, int right) {
        list.add(cell);
        list.add(left);
        list.add(right);
    }
}
