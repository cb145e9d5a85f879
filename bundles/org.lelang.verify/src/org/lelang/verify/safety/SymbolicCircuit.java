package org.lelang.verify.safety;

import java.util.Arrays;
import java.util.BitSet;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.Circuit;
import org.lelang.verify.logic.Bdds;
import org.lelang.verify.logic.Deadline;

/**
 * A circuit as decision diagrams. Each register has a variable for its value now and, just below, one for its next. The
 * relation between the two is kept in clusters, so that a variable is quantified as soon as no later cluster reads it.
 */
final class SymbolicCircuit {
    private static final int CLUSTER_NODES = 1_500;

    private final Circuit circuit;
    private final Bdds bdds;
    private final int[] variableOfWire;
    private final BitSet present = new BitSet();
    private final BitSet next = new BitSet();
    private final int output;
    private final IntList clusters = IntList.of(Bdds.TRUE);
    private final IntList quantifiedAfter = new IntList();

    /**
     * Takes a circuit with nothing outside its output's cone.
     *
     * @param order the wires of its inputs and registers, from the top variable down
     */
    SymbolicCircuit(Circuit circuit, int[] order, long work, Deadline deadline) {
        this.circuit = circuit;
        variableOfWire = new int[circuit.firstGate()];
        Arrays.fill(variableOfWire, -1);
        int variables = 0;
        for (int wire : order) {
            variableOfWire[wire] = variables;
            present.set(variables++);
            if (wire >= circuit.registerWire(0)) {
                next.set(variables++);
            }
        }
        bdds = new Bdds(variables, deadline);
        bdds.allowWork(work);
        int[] diagrams = new int[circuit.size()];
        Arrays.stream(order).forEach(wire -> diagrams[wire] = bdds.variable(variableOfWire[wire]));
        bdds.evaluate(circuit, diagrams);
        output = bdds.pin(bdds.of(circuit.output(0), diagrams));
        cluster(order, diagrams);
        schedule();
        bdds.release(0);
    }

    Bdds bdds() {
        return bdds;
    }

    /** The states and inputs for which the output is true. */
    int output() {
        return output;
    }

    int initial() {
        BitSet registers = new BitSet();
        BitSet set = new BitSet();
        for (int register = 0; register < circuit.registerCount(); register++) {
            registers.set(variableOfWire[circuit.registerWire(register)]);
            set.set(variableOfWire[circuit.registerWire(register)], circuit.initial(register));
        }
        return bdds.cube(registers, set::get);
    }

    /** The states that follow these states, or these pairs of a state and inputs. */
    int image(int from) {
        int mark = bdds.mark();
        int product = from;
        for (int i = 0; i < clusters.size(); i++) {
            product = bdds.exists(bdds.and(product, clusters.get(i)), quantifiedAfter.get(i));
            bdds.release(mark, product);
        }
        int image = bdds.shiftUp(product);
        bdds.release(mark, image);
        return image;
    }

    /** The true variables of a state among these, and of inputs, that lead to the state in a solution. */
    BitSet predecessor(int among, BitSet solution) {
        int mark = bdds.mark();
        int pairs = bdds.and(among, bdds.cube(next, variable -> solution.get(variable - 1)));
        for (int i = 0; i < clusters.size(); i++) {
            pairs = bdds.and(pairs, clusters.get(i));
        }
        BitSet found = bdds.solution(pairs);
        bdds.release(mark);
        return found;
    }

    BitSet inputsOf(BitSet solution) {
        BitSet inputs = new BitSet();
        for (int input = 0; input < circuit.inputCount(); input++) {
            int variable = variableOfWire[circuit.inputWire(input)];
            inputs.set(input, variable >= 0 && solution.get(variable));
        }
        return inputs;
    }

    /**
     * From the bottom up, where adding a register only puts nodes on top. A size is counted only when it may be too
     * big.
     */
    private void cluster(int[] order, int[] diagrams) {
        int members = 0;
        for (int i = order.length - 1; i >= 0; i--) {
            int register = order[i] - circuit.registerWire(0);
            if (register < 0) {
                continue;
            }
            int step = bdds.equivalence(
                    bdds.variable(variableOfWire[order[i]] + 1), bdds.of(circuit.next(register), diagrams));
            int grown = bdds.and(clusters.last(), step);
            if (members > 0 && bdds.size(grown) > CLUSTER_NODES) {
                clusters.add(step);
                members = 1;
            } else {
                clusters.set(clusters.size() - 1, grown);
                members++;
            }
        }
    }

    private void schedule() {
        BitSet left = (BitSet) present.clone();
        int[] cubes = new int[clusters.size()];
        for (int i = clusters.size() - 1; i >= 0; i--) {
            BitSet lastReadHere = i == 0 ? (BitSet) left.clone() : bdds.support(clusters.get(i));
            lastReadHere.and(left);
            left.andNot(lastReadHere);
            cubes[i] = bdds.pin(bdds.cube(lastReadHere, variable -> true));
            bdds.pin(clusters.get(i));
        }
        Arrays.stream(cubes).forEach(quantifiedAfter::add);
    }
}
