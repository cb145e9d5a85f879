package org.lelang.verify.safety;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.lelang.base.IntList;
import org.lelang.circuit.bits.BitPorts;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.closed.Optimiser;
import org.lelang.circuit.closed.WordBuilder;
import org.lelang.circuit.closed.WordGate;
import org.lelang.circuit.closed.WordRegister;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.Ranges;
import org.lelang.circuit.value.ValueType;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.problem.Graft;
import org.lelang.verify.problem.SafetyProblem;
import org.lelang.verify.problem.Stimulus;

/**
 * A bounded search whose every step may stand for many instants with the same inputs, in which only counters move.
 *
 * <p>The logic is copied twice, for the first instant of a jump and for its last. If every comparison comes out alike
 * in both, and whatever is not linear has the same operands, then each word is a linear function of time in between. So
 * no comparison changes there, and each counter moves evenly.
 */
public final class Jumps {
    private static final long LONGEST_JUMP = 1_000_000_000;
    private static final int MOST_STEPS = 400;
    private static final int MOST_VARIABLES = 2_000_000;
    private static final int CONFLICTS_A_BIT = 1_000;

    private final Circuit source;
    private final Graft copy;
    private final CircuitBuilder builder;
    private final WordBuilder words;

    /** What must hold for a jump of more than one instant. */
    private final IntList conditions = new IntList();

    /** Its last input is the length of the jump, less one. Its output tells a violation, and the instants before it. */
    private final Circuit jumping;

    private Jumps(SafetyProblem problem, Counters counters) {
        source = problem.circuit();
        ValueType more = ValueType.range(0, (long) Math.max(1, Math.min(LONGEST_JUMP, counters.widestSpan())));
        ValueType clock = ValueType.range(0, (more.high() + 1) * MOST_STEPS);
        copy = Graft.of(source, List.of(Graft.freeInput(more)), List.of(SignalDeclaration.of("bad", Valued.of(clock))));
        builder = copy.builder();
        words = builder.words();
        int legal = builder.addRegister(true);
        copy.copyGates();
        int further = copy.free(0, more);
        jump(counters, further);
        int assumed = builder.and(legal, copy.get(problem.assumed()));
        builder.setNext(
                legal, builder.and(assumed, builder.or(words.isZero(further), builder.andAll(conditions.toArray()))));
        int elapsed = words.addRegister(clock, 0, Optional.empty());
        words.setNext(elapsed, add(elapsed, add(further, words.integer(1))));
        builder.addOutput("bad", builder.and(assumed, copy.get(problem.bad())), elapsed);
        jumping = builder.build();
    }

    /** Finds a replayed violation of a problem without reals, or gives up. It never proves. */
    public static Outcome search(SafetyProblem problem, Counters counters, Deadline deadline) {
        Jumps jumps = new Jumps(problem, counters);
        Unrolling steps = new Unrolling(Optimiser.optimise(SafetyProblem.bits(jumps.jumping)), deadline, true);
        for (int depth = 0; depth < MOST_STEPS && steps.sat().variableCount() < MOST_VARIABLES; depth++) {
            int bad = steps.extend();
            if (steps.sat().isSatisfiable(bad)) {
                Stimulus run = jumps.instants(jumps.simplest(steps, bad));
                return new Outcome.Violated(
                        problem.violation(run, deadline)
                                .orElseThrow(() -> new IllegalStateException("a jump does not replay")),
                        false);
            }
            steps.sat().require(Literal.not(bad));
        }
        return Race.NO_PART;
    }

    /** Lowers the time of the last solution's violation bit by bit, then drops inputs, as far as that comes easily. */
    private List<BitSet> simplest(Unrolling steps, int bad) {
        IntList unwanted = new IntList();
        for (int bit = steps.outputs().length - 1; bit > 0; bit--) {
            unwanted.add(steps.outputs()[bit]);
        }
        BitPorts ports = new BitPorts(jumping.signals());
        List<BitSet> best = steps.inputs();
        for (int input = source.inputCount() - 1; input >= 0; input--) {
            for (int step = 0; step < best.size(); step++) {
                unwanted.add(steps.input(step, ports.status(input)));
            }
        }
        int[] literals = unwanted.toArray();
        BitSet values = steps.values(literals);
        steps.sat().require(bad);
        for (int i = 0; i < literals.length; i++) {
            if (values.get(i)
                    && steps.sat()
                            .isSatisfiableWithin(CONFLICTS_A_BIT, Literal.not(literals[i]))
                            .orElse(false)) {
                best = steps.inputs();
                values = steps.values(literals);
            }
            steps.sat().require(Literal.negateIf(literals[i], !values.get(i)));
        }
        return best;
    }

    private Stimulus instants(List<BitSet> steps) {
        List<Stimulus.Stretch> stretches = new ArrayList<>();
        for (int step = 0; step < steps.size(); step++) {
            Stimulus.Stretch one = Stimulus.pure(List.of(steps.get(step)))
                    .unblasted(jumping.signals())
                    .stretches()
                    .get(0);
            stretches.add(
                    one.lasting(step == steps.size() - 1 ? 1 : 1 + one.values().getOrDefault(source.inputCount(), 0L)));
        }
        return new Stimulus(stretches).on(source.signals());
    }

    private void jump(Counters counters, int further) {
        List<WordRegister> registers = source.wordRegisters();
        int[] strides = new int[registers.size()];
        int[] atLast = new int[registers.size()];
        for (int i = 0; i < registers.size(); i++) {
            int now = copy.get(registers.get(i).literal());
            int next = copy.get(registers.get(i).next());
            int travelled = words.integer(0);
            strides[i] = travelled;
            for (long step : counters.steps(i)) {
                int takes = equal(next, add(now, words.integer(step)));
                strides[i] = words.select(takes, words.integer(step), strides[i]);
                travelled =
                        words.select(takes, words.apply(Operator.MULTIPLY, further, words.integer(step)), travelled);
            }
            conditions.add(equal(next, add(now, strides[i])));
            conditions.add(Literal.not(words.outside(add(now, travelled), words.type(now))));
            atLast[i] = words.fit(add(now, travelled), words.type(now));
        }
        int[] last = copy.copyGatesAgain(atLast);
        for (int register = 0; register < source.registerCount(); register++) {
            int now = copy.get(Literal.of(source.registerWire(register)));
            builder.setNext(now, copy.get(source.next(register)));
            same(now, copy.get(source.next(register)));
        }
        for (int i = 0; i < registers.size(); i++) {
            int next = Literal.map(registers.get(i).next(), last);
            words.setNext(copy.get(registers.get(i).literal()), next);
            conditions.add(equal(next, add(atLast[i], strides[i])));
        }
        for (int wire = source.firstGate(); wire < source.size(); wire++) {
            if (source.isWordGate(wire)) {
                keepLinear(source.wordGate(wire), last);
            }
        }
    }

    private void keepLinear(WordGate gate, int[] last) {
        if (gate instanceof WordGate.Apply apply
                && !Ranges.mayOverflow(apply.operator(), source.type(apply.left()), source.type(apply.right()))) {
            int left = copy.get(apply.left());
            int right = copy.get(apply.right());
            int lastLeft = Literal.map(apply.left(), last);
            int lastRight = Literal.map(apply.right(), last);
            switch (apply.operator()) {
                case ADD, SUBTRACT, NEGATE -> {}
                case MULTIPLY -> conditions.add(builder.or(equal(left, lastLeft), equal(right, lastRight)));
                case LESS, MIN, MAX -> same(less(left, right), less(lastLeft, lastRight));
                case ABS -> same(less(left, words.integer(0)), less(lastLeft, words.integer(0)));
                case EQUAL -> {
                    same(less(left, right), less(lastLeft, lastRight));
                    same(less(right, left), less(lastRight, lastLeft));
                }
                default -> keepOperands(gate, last);
            }
        } else if (!(gate instanceof WordGate.Select)) {
            keepOperands(gate, last);
        }
    }

    private void keepOperands(WordGate gate, int[] last) {
        for (int operand : gate.operands()) {
            conditions.add(equal(copy.get(operand), Literal.map(operand, last)));
        }
    }

    private void same(int bit, int other) {
        conditions.add(Literal.not(builder.xor(bit, other)));
    }

    /** A sum that saturates allows no jump. */
    private int add(int a, int b) {
        conditions.add(Literal.not(words.overflows(Operator.ADD, a, b)));
        return words.apply(Operator.ADD, a, b);
    }

    private int equal(int a, int b) {
        return words.apply(Operator.EQUAL, a, b);
    }

    private int less(int a, int b) {
        return words.apply(Operator.LESS, a, b);
    }
}
