package org.lelang.verify.modular;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.lelang.base.DeepStack;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.closed.WordGate;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.ValueType;
import org.lelang.verify.problem.Fanin;
import org.lelang.verify.problem.Graft;
import org.lelang.verify.problem.SafetyProblem;

/**
 * A part of a circuit as a problem of its own, with an input for each wire where it was cut. It has every run of the
 * whole, and more. Its wires are numbered by their shape, so that like parts come out as the very same problem.
 */
final class Excerpt {
    private final Circuit source;
    private final IntPredicate cut;
    private final Map<Integer, Long> shapes = new HashMap<>();
    private final Set<Integer> order = new LinkedHashSet<>();
    private final IntList registers = new IntList();

    /** By wire. It is shared among excerpts, each of which writes what it reads. */
    private final int[] literals;

    private Excerpt(Circuit source, IntPredicate cut, int[] literals) {
        this.source = source;
        this.cut = cut;
        this.literals = literals;
    }

    /**
     * Whether none of the bad literals is ever true, given that those of {@code now} have been false in every instant
     * so far, and those of {@code earlier} in every instant before this one.
     */
    static SafetyProblem of(Circuit source, IntPredicate cut, int[] bad, int[] now, int[] earlier, int[] scratch) {
        return DeepStack.call(() -> new Excerpt(source, cut, scratch).build(bad, now, earlier));
    }

    /** Equal for two problems only if they are the same. */
    static List<Object> key(SafetyProblem problem) {
        Circuit circuit = problem.circuit();
        List<Object> key = new ArrayList<>(List.of(circuit.signals(), problem.assumed(), problem.bad()));
        for (int register = 0; register < circuit.registerCount(); register++) {
            key.add(List.of(circuit.initial(register), circuit.next(register)));
        }
        for (int wire = circuit.firstGate(); wire < circuit.size(); wire++) {
            key.add(
                    circuit.isWordGate(wire)
                            ? circuit.wordGate(wire)
                            : List.of(circuit.left(wire), circuit.right(wire)));
        }
        circuit.wordRegisters().forEach(word -> key.add(List.of(word.type(), word.initial(), word.next())));
        return key;
    }

    private SafetyProblem build(int[] bad, int[] now, int[] earlier) {
        Stream.of(bad, now, earlier).flatMapToInt(Arrays::stream).forEach(this::visit);
        for (int i = 0; i < registers.size(); i++) {
            visit(Fanin.next(source, registers.get(i)).orElseThrow());
        }
        List<Integer> free = order.stream().filter(this::isFree).toList();
        CircuitBuilder builder = new CircuitBuilder(new ModuleInterface(
                "", free.stream().map(wire -> Graft.freeInput(type(wire))).toList(), List.of(), List.of()));
        int heldEarlier = earlier.length == 0 ? Literal.TRUE : builder.addRegister(true);
        for (int wire : registers.toArray()) {
            if (!source.isWordGate(wire)) {
                literals[wire] = builder.addRegister(source.initial(wire - source.registerWire(0)));
            }
        }
        int inputs = 0;
        for (int wire : order) {
            if (isFree(wire)) {
                literals[wire] = Graft.free(builder, inputs++, type(wire));
            } else if (source.isWordGate(wire)) {
                literals[wire] = builder.words().copy(source, source.wordGate(wire), literals);
            } else if (wire >= source.firstGate()) {
                literals[wire] = builder.and(here(source.left(wire)), here(source.right(wire)));
            }
        }
        for (int wire : registers.toArray()) {
            int next = here(Fanin.next(source, wire).orElseThrow());
            if (source.isWordGate(wire)) {
                builder.words().setNext(literals[wire], next);
            } else {
                builder.setNext(literals[wire], next);
            }
        }
        if (earlier.length > 0) {
            builder.setNext(heldEarlier, Literal.not(any(builder, earlier)));
        }
        int assumed = builder.and(heldEarlier, Literal.not(any(builder, now)));
        int violated = any(builder, bad);
        return new SafetyProblem(builder.build(), assumed, violated);
    }

    private void visit(int literal) {
        int wire = Literal.wire(literal);
        if (wire == 0 || order.contains(wire)) {
            return;
        } else if (!isFree(wire)) {
            int[] operands = Fanin.operands(source, wire);
            boolean swapped =
                    !source.isWordGate(wire) && operands.length == 2 && shape(operands[0]) > shape(operands[1]);
            for (int i = 0; i < operands.length; i++) {
                visit(operands[swapped ? 1 - i : i]);
            }
            Fanin.next(source, wire).ifPresent(next -> registers.add(wire));
        }
        order.add(wire);
    }

    /** A hash of how a literal is made, which ignores the numbers of wires. */
    private long shape(int literal) {
        int wire = Literal.wire(literal);
        Long known = shapes.get(wire);
        if (known == null) {
            long sum = isFree(wire) ? 1 : 2;
            for (int operand : isFree(wire) ? new int[0] : Fanin.operands(source, wire)) {
                sum += shape(operand);
            }
            known = Long.rotateLeft((sum + type(wire).high()) * 0x9E3779B97F4A7C15L, 29);
            shapes.put(wire, known);
        }
        return Literal.isNegated(literal) ? ~known : known;
    }

    private boolean isFree(int wire) {
        return wire > 0 && wire < source.registerWire(0)
                || cut.test(wire)
                || source.isWordGate(wire) && source.wordGate(wire) instanceof WordGate.Input;
    }

    private ValueType type(int wire) {
        return source.type(Literal.of(wire));
    }

    private int any(CircuitBuilder builder, int[] some) {
        return builder.orAll(Arrays.stream(some).map(this::here).toArray());
    }

    private int here(int literal) {
        return Literal.map(literal, literals);
    }
}
