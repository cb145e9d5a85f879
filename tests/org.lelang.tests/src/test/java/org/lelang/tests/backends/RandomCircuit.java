package org.lelang.tests.backends;

import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.netlist.Literal;

/** Circuits that no LE program gives, as a BLIF file may: any logic, and registers that start true. */
final class RandomCircuit {
    private RandomCircuit() {}

    /** So many copies of one random circuit, each with so many inputs and outputs. Copies also read the one before. */
    static Circuit of(Random seeds, String name, int copies, int signals, int registers, int gates) {
        CircuitBuilder circuit = new CircuitBuilder(
                name,
                IntStream.range(0, copies * signals).mapToObj(i -> "I" + i).toList());
        long seed = seeds.nextLong();
        int[] stored = IntStream.range(0, copies * registers)
                .map(i -> circuit.addRegister((seed >> i % registers & 3) == 0))
                .toArray();
        for (int copy = 0; copy < copies; copy++) {
            Random random = new Random(seed);
            IntList literals = IntList.of(circuit.input(0), stored[Math.max(0, copy - 1) * registers]);
            for (int i = 0; i < signals; i++) {
                literals.add(circuit.input(copy * signals + i));
            }
            IntStream.range(copy * registers, (copy + 1) * registers)
                    .map(i -> stored[i])
                    .forEach(literals::add);
            IntSupplier any =
                    () -> Literal.negateIf(literals.get(random.nextInt(literals.size())), random.nextBoolean());
            for (int gate = 0; gate < gates; gate++) {
                literals.add(circuit.and(any.getAsInt(), any.getAsInt()));
            }
            // Each register feeds the one before it, so that all are live.
            int last = any.getAsInt();
            for (int i = 0; i < registers; i++) {
                int register = stored[copy * registers + i];
                circuit.setNext(
                        register,
                        random.nextBoolean() ? circuit.xor(last, any.getAsInt()) : circuit.or(last, any.getAsInt()));
                last = register;
            }
            for (int i = 0; i < signals; i++) {
                circuit.addOutput("O" + (copy * signals + i), i == 0 ? last : any.getAsInt());
            }
        }
        return circuit.build();
    }
}
