package org.lelang.tests.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.netlist.Literal;
import org.lelang.compiler.trace.Traces;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomProgram;

/** A machine against the definition of its circuit, while it interprets and after it has turned to bytecode. */
class MachineTest {
    @ParameterizedTest
    @CsvSource({"0,0,0,0", "1,1,1,1", "3,0,20,2", "0,5,30,3", "5,20,230,64", "70,40,900,130", "9,9,34000,9"})
    void everyWireFollowsItsOperands(int inputs, int registers, int gates, int outputs) {
        Random random = new Random(gates);
        Circuit circuit = randomCircuit(random, inputs, registers, gates, outputs);
        Machine machine = new Machine(circuit);
        check(circuit, machine, random);
        Programs.randomInputs(random, circuit.signals(), Machine.WARM_UP).forEach(machine::react);
        check(circuit, machine, random);
        machine.reset();
        IntStream.range(0, registers)
                .forEach(register ->
                        assertEquals(circuit.initial(register), machine.state().get(register)));
    }

    @Test
    void programsAnswerAlikeBeforeAndAfterWarmingUp() {
        Random random = new Random(4);
        RandomProgram.legal(60).forEach(program -> {
            Machine machine = new Machine(Programs.circuit(program.text()));
            List<BitSet> inputs = Programs.randomInputs(random, machine.signals(), 40);
            String interpreted = Traces.record(machine, inputs);
            Programs.randomInputs(random, machine.signals(), Machine.WARM_UP).forEach(machine::react);
            assertEquals(interpreted, Traces.record(machine, inputs), program::text);
        });
    }

    private static void check(Circuit circuit, Machine machine, Random random) {
        for (BitSet inputs : Programs.randomInputs(random, circuit.signals(), 20)) {
            BitSet state = new BitSet();
            IntStream.range(0, circuit.registerCount()).forEach(register -> state.set(register, random.nextBoolean()));
            machine.restore(state);
            BitSet outputs = machine.react(inputs);
            BitSet next = machine.state();
            assertTrue(machine.value(Literal.TRUE));
            for (int input = 0; input < circuit.inputCount(); input++) {
                assertEquals(inputs.get(input), machine.value(Literal.of(circuit.inputWire(input))));
            }
            for (int register = 0; register < circuit.registerCount(); register++) {
                assertEquals(state.get(register), machine.value(Literal.of(circuit.registerWire(register))));
                assertEquals(machine.value(circuit.next(register)), next.get(register));
            }
            for (int wire = circuit.firstGate(); wire < circuit.size(); wire++) {
                boolean both = machine.value(circuit.left(wire)) && machine.value(circuit.right(wire));
                assertEquals(both, machine.value(Literal.of(wire)));
                assertEquals(!both, machine.value(Literal.not(Literal.of(wire))));
            }
            BitSet expected = new BitSet();
            IntStream.range(0, circuit.outputCount())
                    .forEach(output -> expected.set(output, machine.value(circuit.output(output))));
            assertEquals(expected, outputs);
        }
    }

    private static Circuit randomCircuit(Random random, int inputs, int registers, int gates, int outputs) {
        CircuitBuilder builder = new CircuitBuilder(
                "Random",
                IntStream.range(0, inputs).mapToObj(input -> "I" + input).toList());
        int[] stored = IntStream.range(0, registers)
                .map(register -> builder.addRegister(random.nextBoolean()))
                .toArray();
        IntSupplier any = () -> random.nextInt(2 * (1 + inputs + registers + builder.gateCount()));
        while (builder.gateCount() < gates) {
            builder.and(any.getAsInt(), any.getAsInt());
        }
        Arrays.stream(stored).forEach(register -> builder.setNext(register, any.getAsInt()));
        IntStream.range(0, outputs).forEach(output -> builder.addOutput("O" + output, any.getAsInt()));
        return builder.build();
    }
}
