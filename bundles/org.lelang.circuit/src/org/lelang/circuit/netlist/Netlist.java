package org.lelang.circuit.netlist;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.lelang.base.IntList;

/**
 * A system of ξ equations: each wire is the conjunction or the disjunction of its operands, which are {@link Literal}s.
 * A disjunction with no operand is false until something drives it, so ports, inputs and registers are such wires, and
 * linking only ever adds operands. A wire that has to do with data is a {@link WordWire} instead. The equations may
 * have cycles.
 */
public final class Netlist {
    private final BitSet conjunctions;
    private final Edges operands;

    /** It may be shorter than the netlist, and is empty if there is no word. */
    private final @Nullable WordWire[] words;

    Netlist(BitSet conjunctions, @Nullable WordWire[] words, Edges operands) {
        this.words = words;
        this.conjunctions = conjunctions;
        this.operands = operands;
    }

    public int size() {
        return operands.size();
    }

    public boolean isConjunction(int wire) {
        return conjunctions.get(wire);
    }

    public boolean hasWords() {
        return words.length > 0;
    }

    public boolean isWord(int wire) {
        return wire < words.length && words[wire] != null;
    }

    public WordWire word(int wire) {
        return Objects.requireNonNull(words[wire]);
    }

    /** The wires that test data, in order. */
    public int[] tests() {
        return IntStream.range(0, words.length)
                .filter(wire -> isWord(wire) && word(wire).kind() == WordWire.Kind.TEST)
                .toArray();
    }

    /** The emissions in a bag, and in the bags that it holds, each once. */
    public int[] emissionsIn(int bag) {
        Set<Integer> seen = new HashSet<>();
        IntList found = IntList.of(bag);
        for (int head = 0; head < found.size(); head++) {
            int next = found.get(head);
            for (int i = 0; i < operandCount(next) && word(next).kind() == WordWire.Kind.BAG; i++) {
                if (seen.add(operands.target(next, i))) {
                    found.add(operands.target(next, i));
                }
            }
        }
        return IntStream.of(found.toArray())
                .filter(wire -> word(wire).kind() == WordWire.Kind.EMISSION)
                .toArray();
    }

    public int operandCount(int wire) {
        return operands.count(wire);
    }

    public int operand(int wire, int index) {
        return operands.get(wire, index);
    }

    /** For each wire, the literals that it reads. */
    public Edges operands() {
        return operands;
    }

    /** For each wire, the wires that read it, as literals that are negated if they read it negated. */
    public Edges readers() {
        return operands.reversed();
    }
}
