package org.lelang.tests.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.closed.Optimiser;
import org.lelang.circuit.closed.WordBuilder;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.Fault;
import org.lelang.circuit.value.Incident;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;
import org.lelang.tests.support.RandomWordCircuit;
import org.lelang.verify.sweep.Shrinker;

class WordCircuitTest {
    @Test
    void whatTheBuilderLeavesOutChangesNoResult() {
        List<ValueType> types = new ArrayList<>();
        for (int low = -2; low <= 2; low++) {
            for (int high = low; high <= 2; high++) {
                types.add(ValueType.range(low, high));
            }
        }
        for (Operator operator : Operator.values()) {
            types.forEach(a -> types.forEach(b -> checkOperator(operator, a, b)));
        }
    }

    @Test
    void wiresStayInTheirTypesAndOptimisingChangesNothing() {
        for (int seed = 0; seed < 400; seed++) {
            Random random = new Random(seed);
            Circuit circuit = RandomWordCircuit.of(random, 30, seed % 2 == 0);
            Machine plain = new Machine(circuit);
            Machine optimised = new Machine(Shrinker.shrink(Optimiser.optimise(circuit)));
            for (int instant = 0; instant < Machine.WARM_UP && seed % 8 == 0; instant++) {
                optimised.react(new BitSet());
            }
            optimised.reset();
            for (int instant = 0; instant < 30; instant++) {
                for (int input = 1; input < circuit.inputCount(); input++) {
                    long value = RandomWordCircuit.value(
                            random,
                            circuit.signals().valued(input).orElseThrow().type());
                    plain.setInputValue(input, value);
                    optimised.setInputValue(input, value);
                }
                BitSet inputs = BitSet.valueOf(new long[] {random.nextInt(32)});
                BitSet before = plain.state();
                plain.react(new BitSet());
                plain.restore(before);
                assertEquals(plain.react(inputs), optimised.react(inputs), "seed " + seed);
                assertEquals(plain.incidents(), optimised.incidents(), "seed " + seed);
                for (int output = 1; output < circuit.outputCount(); output++) {
                    assertEquals(plain.outputValue(output), optimised.outputValue(output), "seed " + seed);
                }
                for (int wire = 0; wire < circuit.size(); wire++) {
                    assertTrue(circuit.type(Literal.of(wire)).contains(plain.word(Literal.of(wire))), "seed " + seed);
                }
            }
        }
    }

    @Test
    void anInputThatDoesNotFitIsFittedAndIsAnOverflow() {
        CircuitBuilder builder = builder(ValueType.range(0, 9), ValueType.BOOL, ValueType.INT);
        builder.addOutput("O", Literal.TRUE, builder.words().input(0));
        Machine machine = new Machine(builder.build());
        machine.setInputValue(0, 12);
        machine.react(BitSet.valueOf(new long[] {1}));
        assertEquals(9, machine.outputValue(0));
        assertEquals(
                List.of(Fault.OVERFLOW),
                machine.incidents().stream().map(Incident::kind).toList());
        machine.react(new BitSet());
        assertEquals(List.of(), machine.incidents());
    }

    @Test
    void aRegisterIsNarrowedToWhatItCanHold() {
        CircuitBuilder builder = builder(ValueType.BOOL, ValueType.BOOL, ValueType.INT);
        WordBuilder words = builder.words();
        int count = words.addRegister(ValueType.range(1, 60_000), 1, Optional.empty());
        int less = words.apply(Operator.SUBTRACT, count, words.integer(1));
        words.setNext(count, words.select(builder.input(0), words.integer(12), less));
        builder.addOutput("O", Literal.TRUE, count);
        assertEquals(
                ValueType.range(1, 12),
                Optimiser.optimise(builder.build()).wordRegisters().get(0).type());
    }

    private static void checkOperator(Operator operator, ValueType a, ValueType b) {
        CircuitBuilder builder = builder(a, b, ValueType.INT);
        WordBuilder words = builder.words();
        int result = words.apply(operator, words.input(0), words.input(1));
        builder.addOutput("O", Literal.TRUE, words.integer(0));
        Machine machine = new Machine(builder.build());
        for (long left = a.low(); left <= a.high(); left++) {
            for (long right = b.low(); right <= b.high(); right++) {
                machine.setInputValue(0, left);
                machine.setInputValue(1, right);
                machine.react(new BitSet());
                assertEquals(
                        Arithmetic.apply(operator, false, left, right),
                        machine.word(result),
                        operator + " " + a + " " + b);
            }
        }
    }

    private static CircuitBuilder builder(ValueType a, ValueType b, ValueType output) {
        return new CircuitBuilder(new ModuleInterface(
                "M",
                List.of(SignalDeclaration.of("A", Valued.of(a)), SignalDeclaration.of("B", Valued.of(b))),
                List.of(SignalDeclaration.of("O", Valued.of(output))),
                List.of()));
    }
}
