package org.lelang.verify.safety;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.closed.Optimiser;
import org.lelang.circuit.netlist.Literal;

/** What a circuit's first output depends on, and how closely. */
final class Cones {
    private Cones() {}

    /**
     * The wires of the inputs and registers that the output depends on, in the order in which a search meets them.
     *
     * @param deep whether a register's own cone follows it at once, or waits until all the nearer ones are done
     */
    static int[] leaves(Circuit circuit, boolean deep) {
        int[] level = new int[circuit.size()];
        for (int wire = circuit.firstGate(); wire < circuit.size(); wire++) {
            level[wire] =
                    1 + Math.max(level[Literal.wire(circuit.left(wire))], level[Literal.wire(circuit.right(wire))]);
        }
        BitSet seen = new BitSet();
        seen.set(0);
        IntList leaves = new IntList();
        IntList roots = IntList.of(circuit.output(0));
        for (int root = 0; root < roots.size(); root++) {
            IntList pending = IntList.of(roots.get(root));
            while (!pending.isEmpty()) {
                int wire = Literal.wire(pending.pop());
                if (seen.get(wire)) {
                    continue;
                }
                seen.set(wire);
                if (wire >= circuit.firstGate()) {
                    // The deeper operand first, so that a chain's variables come in the order of the chain.
                    boolean leftFirst =
                            level[Literal.wire(circuit.left(wire))] >= level[Literal.wire(circuit.right(wire))];
                    pending.add(leftFirst ? circuit.right(wire) : circuit.left(wire));
                    pending.add(leftFirst ? circuit.left(wire) : circuit.right(wire));
                    continue;
                }
                leaves.add(wire);
                if (wire >= circuit.registerWire(0)) {
                    (deep ? pending : roots).add(circuit.next(wire - circuit.registerWire(0)));
                }
            }
        }
        return leaves.toArray();
    }

    /**
     * The circuit with only its nearest registers; the others become inputs. It has every run of the original, and
     * more.
     */
    static Circuit nearest(Circuit circuit, int registers) {
        int[] kept = Arrays.stream(leaves(circuit, false))
                .filter(wire -> wire >= circuit.registerWire(0))
                .limit(registers)
                .toArray();
        CircuitBuilder result = new CircuitBuilder("", Collections.nCopies(circuit.firstGate() - 1, ""));
        int[] map = new int[circuit.size()];
        for (int wire = 1; wire < circuit.firstGate(); wire++) {
            map[wire] = result.input(wire - 1);
        }
        for (int wire : kept) {
            map[wire] = result.addRegister(circuit.initial(wire - circuit.registerWire(0)));
        }
        result.copyGates(circuit, map);
        for (int wire : kept) {
            result.setNext(map[wire], Literal.map(circuit.next(wire - circuit.registerWire(0)), map));
        }
        result.addOutput("bad", Literal.map(circuit.output(0), map));
        return Optimiser.coneOfInfluence(result.build());
    }
}
