package org.lelang.tests.verify;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.netlist.Literal;
import org.lelang.tests.support.Programs;
import org.lelang.verify.property.Equivalence;
import org.lelang.verify.safety.Engine;
import org.lelang.verify.safety.Outcome;
import org.lelang.verify.sweep.Sweep;

class SweepTest {
    static final String GUARD = "A and not B or not A and B or C and not A";
    static final String REWRITTEN = "not A and (B or C) or A and not B";

    private static final int CIRCUITS = Integer.getInteger("le.programs", 600);
    private static final int INPUTS = 3;
    private static final int REGISTERS = 5;
    private static final int GATES = 25;

    private static CircuitBuilder withInputs(int count) {
        return new CircuitBuilder(
                "M", IntStream.range(0, count).mapToObj(i -> "I" + i).toList());
    }

    /**
     * A random circuit beside a twin that is built otherwise, with some registers stored inverted. The output says that
     * they differ.
     *
     * @param mutated the gate of the twin that reads a wrong operand, if there is one of this number
     */
    private static Circuit twins(long seed, int mutated) {
        CircuitBuilder both = withInputs(INPUTS);
        IntList stored = new IntList();
        for (int i = 0; i < 2 * REGISTERS; i++) {
            boolean inverted = i >= REGISTERS && i % 2 == 0;
            boolean initial = (seed >> i % REGISTERS & 1) != 0;
            stored.add(Literal.negateIf(both.addRegister(initial != inverted), inverted));
        }
        int[] outputs = new int[2];
        for (int side = 0; side < 2; side++) {
            Random random = new Random(seed);
            IntList literals = new IntList();
            IntStream.range(0, INPUTS).map(both::input).forEach(literals::add);
            IntStream.range(side * REGISTERS, (side + 1) * REGISTERS)
                    .map(stored::get)
                    .forEach(literals::add);
            IntSupplier any =
                    () -> Literal.negateIf(literals.get(random.nextInt(literals.size())), random.nextBoolean());
            for (int gate = 0; gate < GATES; gate++) {
                int a = any.getAsInt();
                int b = Literal.negateIf(any.getAsInt(), side == 1 && gate == mutated);
                literals.add(side == 0 ? both.and(a, b) : both.xor(both.xor(a, b), both.or(a, b)));
            }
            for (int i = side * REGISTERS; i < (side + 1) * REGISTERS; i++) {
                both.setNext(stored.get(i), Literal.negateIf(any.getAsInt(), Literal.isNegated(stored.get(i))));
            }
            outputs[side] = both.xor(any.getAsInt(), any.getAsInt());
        }
        both.addOutput("differ", both.xor(outputs[0], outputs[1]));
        return both.build();
    }

    /** Checks each stand-in on every input in every reachable state, and gives whether the output is ever true. */
    private static boolean search(Circuit circuit, int[] standIns) {
        Machine machine = new Machine(circuit);
        Set<BitSet> seen = new HashSet<>(Set.of(machine.state()));
        Deque<BitSet> pending = new ArrayDeque<>(seen);
        boolean differs = false;
        while (!pending.isEmpty()) {
            BitSet state = pending.remove();
            for (long inputs = 0; inputs < 1 << INPUTS; inputs++) {
                machine.restore(state);
                differs |= machine.react(BitSet.valueOf(new long[] {inputs})).get(0);
                for (int wire = 0; wire < circuit.size(); wire++) {
                    assertTrue(Literal.wire(standIns[wire]) <= wire);
                    assertEquals(machine.value(Literal.of(wire)), machine.value(standIns[wire]));
                }
                Optional.of(machine.state()).filter(seen::add).ifPresent(pending::add);
            }
        }
        return differs;
    }

    @Test
    void mergesEveryTwinAndOnlyWhatAPlainSearchFindsEqual() {
        Random seeds = new Random(7);
        int different = 0;
        for (int i = 0; i < CIRCUITS; i++) {
            long seed = seeds.nextLong();
            assertEquals(
                    Literal.FALSE,
                    Sweep.reduce(twins(seed, GATES), ProverTest.minute()).output(0));
            Circuit mutant = twins(seed, seeds.nextInt(GATES));
            int[] standIns = Sweep.standIns(mutant, ProverTest.minute());
            assertArrayEquals(standIns, Sweep.standIns(mutant, ProverTest.minute()));
            if (search(mutant, standIns)) {
                different++;
                assertNotEquals(
                        Literal.FALSE, Sweep.reduce(mutant, ProverTest.minute()).output(0));
            }
        }
        assertTrue(different > CIRCUITS / 20, "only " + different + " mutants differ");
    }

    /** No sample meets the one code in 2⁴⁸, and its effect takes a round of splitting for each register. */
    @Test
    void aDifferenceThatOnlyTheSolverFindsPartsEveryRegisterAfterIt() {
        CircuitBuilder lock = withInputs(48);
        int[] chain = IntStream.range(0, 20).map(i -> lock.addRegister(false)).toArray();
        int code = lock.andAll(IntStream.range(0, 48)
                .map(i -> Literal.negateIf(lock.input(i), i % 2 == 0))
                .toArray());
        for (int i = 0; i < chain.length; i++) {
            lock.setNext(chain[i], i == 0 ? code : lock.and(chain[i - 1], code));
        }
        lock.addOutput("open", chain[chain.length - 1]);
        assertEquals(
                chain.length, Sweep.reduce(lock.build(), ProverTest.minute()).registerCount());
    }

    static Circuit net(String guard) {
        Random random = new Random(1);
        List<String> cells = IntStream.range(0, 24)
                .mapToObj(i -> "run Cell[q%s\\A, q%s\\B, i%s\\C, q%s\\Q]"
                        .formatted((i + 23) % 24, (i + 17) % 24, random.nextInt(4), i))
                .toList();
        return Programs.circuit(
                """
                module Cell: Input: A, B, C; Output: Q;
                automaton state off; state on / Q;
                transition initial -> off; off %s -> on; on A and B and not C or not A and not B and C -> off; end
                module Main: Input: i0, i1, i2, i3; Output: q0; local %s { %s } end"""
                        .formatted(
                                guard,
                                IntStream.range(1, 24).mapToObj(i -> "q" + i).collect(Collectors.joining(", ")),
                                String.join(" || ", cells)));
    }

    @Test
    void aGuardRewrittenInATangleOfCellsIsProvedTheSame() {
        Circuit before = net(GUARD);
        assertEquals(
                new Outcome.Proved("induction on pairs of like registers"),
                new Equivalence(before, "a", net(REWRITTEN), "b").check(Engine.AUTO, ProverTest.minute()));
        assertInstanceOf(
                Outcome.Violated.class,
                new Equivalence(before, "a", net("not A and (B or C) or A"), "b")
                        .check(Engine.AUTO, ProverTest.minute()));
    }

    @Test
    void theEnginesGoOnWithWhatSweepingLeaves() {
        Circuit first = net(GUARD);
        Circuit second = net(REWRITTEN);
        assertInstanceOf(
                Outcome.Proved.class,
                new Equivalence(delayed(first, false), "a", delayed(second, true), "b")
                        .check(Engine.AUTO, ProverTest.minute()));
    }

    /** The output an instant later: from one register, or as the parity of two, which no register is paired with. */
    private static Circuit delayed(Circuit circuit, boolean byParity) {
        CircuitBuilder copy = new CircuitBuilder("M", circuit.signals().inputs());
        int[] map = IntStream.range(0, circuit.size()).map(Literal::of).toArray();
        IntStream.range(0, circuit.registerCount()).forEach(register -> copy.addRegister(circuit.initial(register)));
        int late = copy.addRegister(false);
        int mask = copy.addRegister(false);
        copy.copyGates(circuit, map);
        for (int register = 0; register < circuit.registerCount(); register++) {
            copy.setNext(map[circuit.registerWire(register)], Literal.map(circuit.next(register), map));
        }
        int noise = byParity ? copy.input(0) : Literal.FALSE;
        copy.setNext(mask, noise);
        copy.setNext(late, copy.xor(noise, Literal.map(circuit.output(0), map)));
        copy.addOutput("q0", copy.xor(late, mask));
        return copy.build();
    }
}
