package org.lelang.circuit.closed;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.lelang.base.IntList;
import org.lelang.base.Location;
import org.lelang.circuit.link.Instance;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.netlist.Literal;

/**
 * Builds a {@link Circuit}, folding constants and sharing equal gates. Every register of one bit is added before
 * the first gate of either sort.
 */
public final class CircuitBuilder {
    private final ModuleInterface declared;
    private final List<String> inputs;
    private final BitSet initial = new BitSet();
    private final List<Optional<Instance>> owners = new ArrayList<>();
    private final IntList next = new IntList();
    private final IntList operands = new IntList();
    private final List<String> outputNames = new ArrayList<>();
    private final IntList outputs = new IntList();
    private final IntList outputValues = new IntList();
    private final List<Check> checks = new ArrayList<>();
    private final WordBuilder words = new WordBuilder(this);
    private List<Location> inputPlaces = List.of();
    /** Open addressing: a gate's index plus one, or 0 for an empty slot. */
    private int[] table = new int[64];

    private int conjunctions;

    /** For a circuit with pure inputs, whose outputs are named as they are added. */
    public CircuitBuilder(String name, List<String> inputs) {
        this(new ModuleInterface(name, inputs, List.of()));
    }

    /** For a circuit with this interface. If that has outputs, each must be added, in order and by its own name. */
    public CircuitBuilder(ModuleInterface declared) {
        this.declared = declared;
        inputs = declared.inputs();
    }

    public WordBuilder words() {
        return words;
    }

    public int input(int index) {
        return Literal.of(1 + Objects.checkIndex(index, inputs.size()));
    }

    /** Adds a register whose next state is false until {@link #setNext}, and gives its literal. */
    public int addRegister(boolean initialValue) {
        return addRegister(initialValue, Optional.empty());
    }

    public int addRegister(boolean initialValue, Optional<Instance> owner) {
        if (!operands.isEmpty()) {
            throw new IllegalStateException("registers come before gates");
        }
        initial.set(next.size(), initialValue);
        owners.add(owner);
        next.add(Literal.FALSE);
        return Literal.of(inputs.size() + next.size());
    }

    public void setNext(int registerLiteral, int literal) {
        next.set(Literal.wire(registerLiteral) - 1 - inputs.size(), literal);
    }

    public void addOutput(String outputName, int literal) {
        addOutput(outputName, literal, Literal.FALSE);
    }

    /** The value is fitted to the output's type, and ignored if it has none. */
    public void addOutput(String outputName, int status, int value) {
        Optional<Valued> valued = outputs.size() < declared.outputs().size()
                ? declared.valued(inputs.size() + outputs.size())
                : Optional.empty();
        outputNames.add(outputName);
        outputs.add(status);
        outputValues.add(valued.isPresent() ? words.fit(value, valued.get().type()) : Literal.FALSE);
    }

    /** A fault that cannot occur is left out. */
    public void addCheck(Check check) {
        if (check.literal() != Literal.FALSE || check.incident().kind().isContract()) {
            checks.add(check);
        }
    }

    public int gateCount() {
        return operands.size() >> 1;
    }

    public int and(int a, int b) {
        int low = Math.min(a, b);
        int high = Math.max(a, b);
        if (low == Literal.FALSE || low == Literal.not(high)) {
            return Literal.FALSE;
        }
        if (low == Literal.TRUE || low == high) {
            return high;
        }
        int shared = sharedByOpposites(low, high);
        if (shared >= 0) {
            return Literal.not(shared);
        }
        int slot = slot(low, high);
        int gate = table[slot];
        if (gate == 0) {
            operands.add(low);
            operands.add(high);
            gate = gateCount();
            table[slot] = gate;
            if (++conjunctions * 2 > table.length) {
                grow();
            }
        }
        return Literal.of(inputs.size() + next.size() + gate);
    }

    public int or(int a, int b) {
        return Literal.not(and(Literal.not(a), Literal.not(b)));
    }

    public int xor(int a, int b) {
        return or(and(a, Literal.not(b)), and(Literal.not(a), b));
    }

    /** A balanced tree of conjunctions. */
    public int andAll(int[] literals) {
        return tree(literals, 0, literals.length, false);
    }

    public int orAll(int[] literals) {
        return Literal.not(tree(literals, 0, literals.length, true));
    }

    /**
     * Copies the gates of a circuit.
     *
     * @param literalOfWire has an entry for each of its wires: given for the inputs and registers, filled for the gates
     */
    public void copyGates(Circuit circuit, int[] literalOfWire) {
        for (int wire = circuit.firstGate(); wire < circuit.size(); wire++) {
            literalOfWire[wire] = circuit.isWordGate(wire)
                    ? words.copy(circuit, circuit.wordGate(wire), literalOfWire)
                    : and(
                            Literal.map(circuit.left(wire), literalOfWire),
                            Literal.map(circuit.right(wire), literalOfWire));
        }
    }

    public Circuit build() {
        if (!declared.outputs().isEmpty() && !declared.outputs().equals(outputNames)) {
            throw new IllegalStateException("the outputs are not the declared ones");
        }
        return new Circuit(
                declared.outputs().isEmpty() ? declared.withOutputs(outputNames) : declared,
                (BitSet) initial.clone(),
                List.copyOf(owners),
                next.toArray(),
                operands.toArray(),
                outputs.toArray(),
                new CircuitWords(
                        words.gates(), words.registers(), outputValues.toArray(), List.copyOf(checks), inputPlaces));
    }

    ModuleInterface declared() {
        return declared;
    }

    void setInputPlaces(List<Location> places) {
        inputPlaces = places;
    }

    int addWordGate(int index) {
        operands.add(~index);
        operands.add(~index);
        return Literal.of(inputs.size() + next.size() + gateCount());
    }

    /** The index of the word gate behind a literal; negative if there is none. */
    int wordIndex(int literal) {
        return Literal.wire(literal) > inputs.size() + next.size() ? ~operand(literal, 0) : -1;
    }

    /** Whether a conjunction is behind the literal. */
    boolean isGate(int literal) {
        return Literal.wire(literal) > inputs.size() + next.size() && operand(literal, 0) >= 0;
    }

    /** Operand 0 or 1 of the gate behind a literal. */
    int operand(int gateLiteral, int side) {
        return operands.get(2 * (Literal.wire(gateLiteral) - 1 - inputs.size() - next.size()) + side);
    }

    private int tree(int[] literals, int from, int to, boolean negated) {
        if (to - from < 2) {
            return from == to ? Literal.TRUE : Literal.negateIf(literals[from], negated);
        }
        int middle = (from + to) >>> 1;
        return and(tree(literals, from, middle, negated), tree(literals, middle, to, negated));
    }

    /** The x of two literals ¬(x ∧ y) and ¬(x ∧ ¬y), as where the branches of a "present" meet again; else -1. */
    private int sharedByOpposites(int low, int high) {
        int first = 2 * (Literal.wire(low) - 1 - inputs.size() - next.size());
        int second = first + 2 * (Literal.wire(high) - Literal.wire(low));
        for (int i = 0; i < 4 && first >= 0 && Literal.isNegated(low & high); i++) {
            int mine = first + (i >> 1);
            int theirs = second + (i & 1);
            if (operands.get(mine) == operands.get(theirs)
                    && operands.get(mine ^ 1) == Literal.not(operands.get(theirs ^ 1))) {
                return operands.get(mine);
            }
        }
        return -1;
    }

    private int slot(int low, int high) {
        int mask = table.length - 1;
        int slot = (int) (((long) low << 32 | high) * 0x9E3779B97F4A7C15L >>> 36) & mask;
        while (table[slot] != 0
                && (operands.get(2 * table[slot] - 2) != low || operands.get(2 * table[slot] - 1) != high)) {
            slot = slot + 1 & mask;
        }
        return slot;
    }

    private void grow() {
        table = new int[table.length * 4];
        for (int gate = 0; gate < gateCount(); gate++) {
            if (operands.get(2 * gate) >= 0) {
                table[slot(operands.get(2 * gate), operands.get(2 * gate + 1))] = gate + 1;
            }
        }
    }
}
