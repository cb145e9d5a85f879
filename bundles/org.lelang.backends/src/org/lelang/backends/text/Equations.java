package org.lelang.backends.text;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.netlist.Literal;

/**
 * A circuit as equations that a person can read. A gate gets a name only if it is read twice, or if the expression that
 * holds it would grow too long; negations stand on names alone.
 */
public final class Equations {
    /** Bounds the length of an expression, and so the depth of the recursion that writes it. */
    private static final int MOST_OPERANDS = 12;

    private final Circuit circuit;
    private final Notation notation;
    private final List<String> inputs;
    private final IntFunction<String> registerName;
    private final IntFunction<String> wireName;
    /** The literal that each named wire stands for. */
    private final IntList named = new IntList();
    /** By wire, its index in {@link #named} plus one. */
    private final int[] number;

    public Equations(
            Circuit circuit,
            Notation notation,
            List<String> inputs,
            IntFunction<String> registerName,
            IntFunction<String> wireName) {
        this.circuit = circuit;
        this.notation = notation;
        this.inputs = inputs;
        this.registerName = registerName;
        this.wireName = wireName;
        number = new int[circuit.size()];
        int[] readers = circuit.readerCounts();
        int[] operands = new int[circuit.size()];
        Arrays.fill(operands, 1);
        for (int wire = circuit.firstGate(); wire < circuit.size(); wire++) {
            int left = Literal.wire(circuit.left(wire));
            int right = Literal.wire(circuit.right(wire));
            while (operands[left] + operands[right] > MOST_OPERANDS) {
                giveName(operands[left] > operands[right] ? left : right, operands);
            }
            operands[wire] = operands[left] + operands[right];
            if (readers[wire] > 1) {
                giveName(wire, operands);
            }
        }
    }

    private void giveName(int wire, int[] operands) {
        named.add(Literal.negateIf(Literal.of(wire), readsBetterNegated(wire)));
        number[wire] = named.size();
        operands[wire] = 1;
    }

    /** With a number for each register and wire, after a stem that is none of the user's names. */
    public static Equations of(Circuit circuit, Notation notation, TargetNames names) {
        String register = names.fresh("r");
        String wire = names.fresh("w");
        return new Equations(circuit, notation, names.inputs(), i -> register + i, i -> wire + i);
    }

    public List<String> registers() {
        return IntStream.range(0, circuit.registerCount())
                .mapToObj(registerName)
                .toList();
    }

    /** The named wires, each of which reads only earlier ones. */
    public List<String> wires() {
        return IntStream.range(0, named.size()).mapToObj(wireName).toList();
    }

    /** Gives each named wire with its expression, in order. */
    public void forEachWire(BiConsumer<String, String> action) {
        for (int i = 0; i < named.size(); i++) {
            action.accept(wireName.apply(i), gate(named.get(i)));
        }
    }

    /** Gives each of these names of the outputs with its expression. */
    public void forEachOutput(List<String> names, BiConsumer<String, String> action) {
        for (int output = 0; output < names.size(); output++) {
            action.accept(names.get(output), expression(circuit.output(output)));
        }
    }

    /** A register's value in the next instant. */
    public String next(int register) {
        return expression(circuit.next(register));
    }

    public String expression(int literal) {
        return isInline(literal) ? gate(literal) : name(literal);
    }

    private boolean readsBetterNegated(int wire) {
        return isNegative(circuit.left(wire)) && isNegative(circuit.right(wire));
    }

    /** Whether a literal is written as a negated name, or as a conjunction of such. */
    private boolean isNegative(int literal) {
        int wire = Literal.wire(literal);
        if (isInline(literal)) {
            return Literal.isNegated(literal) != readsBetterNegated(wire);
        }
        return number[wire] == 0 ? Literal.isNegated(literal) : literal != named.get(number[wire] - 1);
    }

    private boolean isInline(int literal) {
        return Literal.wire(literal) >= circuit.firstGate() && number[Literal.wire(literal)] == 0;
    }

    private String gate(int literal) {
        boolean disjunction = Literal.isNegated(literal);
        int wire = Literal.wire(literal);
        return operand(circuit.left(wire), disjunction) + " " + (disjunction ? notation.or() : notation.and()) + " "
                + operand(circuit.right(wire), disjunction);
    }

    private String operand(int literal, boolean inDisjunction) {
        String text = expression(Literal.negateIf(literal, inDisjunction));
        return isInline(literal) && Literal.isNegated(literal) ? "(" + text + ")" : text;
    }

    private String name(int literal) {
        int wire = Literal.wire(literal);
        if (wire == 0) {
            return notation.constant(literal == Literal.TRUE);
        }
        String name = wire >= circuit.firstGate()
                ? wireName.apply(number[wire] - 1)
                : wire >= circuit.registerWire(0)
                        ? registerName.apply(wire - circuit.registerWire(0))
                        : inputs.get(wire - circuit.inputWire(0));
        if (!isNegative(literal)) {
            return name;
        }
        return name.startsWith(notation.not()) ? name.substring(notation.not().length()) : notation.not() + name;
    }
}
