package org.lelang.verify.ranges;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.WordGate;
import org.lelang.circuit.closed.WordRegister;
import org.lelang.circuit.netlist.Literal;
import org.lelang.verify.problem.Fanin;

/**
 * The registers that one analysis follows. Any other may hold anything in its known range, in every instant.
 *
 * <p>The bounds of a state are all from above: for each word its value and its negation, then the four signed sums of
 * each pair of related ones.
 */
final class Slice {
    /**
     * How many registers of each sort are followed, and how many integers are related.
     *
     * @param modes into how many cases the values of the smallest integers may split a state of control
     */
    record Size(int bits, int words, int related, int modes) {}

    /** A bound on the sum of two {@link Octagon} terms over the words. If they are the same, it is on that one term. */
    record Bound(int first, int second) {}

    /** So many bits hold the value of a mode, above the low end of its type. */
    static final int MODE_BITS = 3;

    private static final int MOST_INPUTS = 4;

    private final int[] bits;
    private final List<WordRegister> words = new ArrayList<>();
    private final List<Bound> bounds = new ArrayList<>();

    /** The wires in the octagon: the first words, then some inputs. */
    private final int[] related;

    private final IntList modes = new IntList();
    private final int relatedWords;
    private final boolean complete;

    /** Takes the nearest registers of a {@link Fanin#cone}. */
    Slice(Circuit circuit, int[] cone, Size size) {
        IntList allBits = new IntList();
        IntList inputs = new IntList();
        List<WordRegister> all = new ArrayList<>();
        for (int wire : cone) {
            if (wire >= circuit.registerWire(0) && wire < circuit.firstGate()) {
                allBits.add(wire);
            } else if (circuit.isWordGate(wire) && circuit.wordGate(wire) instanceof WordGate.Register read) {
                all.add(circuit.wordRegisters().get(read.register()));
            } else if (circuit.isWordGate(wire)
                    && circuit.wordGate(wire) instanceof WordGate.Input input
                    && input.type().isInteger()) {
                inputs.add(wire);
            }
        }
        bits = Arrays.copyOf(allBits.toArray(), Math.min(allBits.size(), size.bits()));
        List<WordRegister> near = all.subList(0, Math.min(all.size(), size.words()));
        List<WordRegister> integers =
                near.stream().filter(word -> word.type().isInteger()).toList();
        relatedWords = Math.min(integers.size(), size.related());
        words.addAll(integers);
        near.stream().filter(word -> word.type().isReal()).forEach(words::add);
        related = IntStream.concat(
                        words.stream().limit(relatedWords).mapToInt(word -> Literal.wire(word.literal())),
                        Arrays.stream(inputs.toArray()).limit(Math.min(MOST_INPUTS, size.related())))
                .toArray();
        complete = bits.length == allBits.size() && near.size() == all.size() && relatedWords == integers.size();
        double cases = 1;
        for (int word = 0; word < integers.size(); word++) {
            Interval range = Interval.of(words.get(word).type());
            double values = range.high() - range.low() + 1;
            if (values <= 1 << MODE_BITS
                    && cases * values <= size.modes()
                    && Math.abs(range.low()) < Integer.MAX_VALUE) {
                modes.add(word);
                cases *= values;
            }
        }
        for (int term = 0; term < 2 * words.size(); term++) {
            bounds.add(new Bound(term, term));
        }
        for (int first = 0; first < 2 * relatedWords; first++) {
            for (int second = 0; second < (first & ~1); second++) {
                bounds.add(new Bound(first, second));
            }
        }
    }

    /** The wires of the registers of one bit. */
    int[] bits() {
        return bits;
    }

    /** The related ones first. */
    List<WordRegister> words() {
        return words;
    }

    /** The words that are part of the state of control, where their values follow the bits. */
    int[] modes() {
        return modes.toArray();
    }

    int relatedWords() {
        return relatedWords;
    }

    int[] related() {
        return related;
    }

    List<Bound> bounds() {
        return bounds;
    }

    /** Whether nothing of the cone was left out. */
    boolean isComplete() {
        return complete;
    }

    /** A wire's number in the octagon, or −1. */
    int variable(int wire) {
        int variable = related.length - 1;
        while (variable >= 0 && related[variable] != wire) {
            variable--;
        }
        return variable;
    }

    static Interval range(double[] state, int word) {
        return new Interval(-state[2 * word + 1], state[2 * word]);
    }
}
