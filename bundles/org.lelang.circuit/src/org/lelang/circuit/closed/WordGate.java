package org.lelang.circuit.closed;

import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.Ranges;
import org.lelang.circuit.value.ValueType;

/**
 * A gate of a {@link Circuit} that reads or gives a number. Its operands are literals of earlier wires. A gate of type
 * bool is a bit like any other; the literal of a number is never negated.
 *
 * <p>A gate's value lies in its {@link #type} in every instant, given only that inputs and registers lie in theirs. So
 * a target may compute it in any type that holds its own and its operands', and leave out what those rule out.
 */
public sealed interface WordGate {
    ValueType type();

    /** The literals that it reads in the same instant. */
    default int[] operands() {
        return new int[0];
    }

    <R> R accept(Visitor<R> visitor);

    /** One case for each kind of gate. */
    interface Visitor<R> {
        R constant(Constant gate);

        R input(Input gate);

        R register(Register gate);

        R select(Select gate);

        R apply(Apply gate);

        R overflows(Overflows gate);
    }

    /** An integer or a real. */
    record Constant(ValueType type, long value) implements WordGate {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.constant(this);
        }
    }

    /**
     * The value given with an input, a bool too. Whoever runs the circuit fits it to the type, and counts an overflow
     * if that changes it while the input is present. While the input is absent any value of the type will do.
     */
    record Input(ValueType type, int input) implements WordGate {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.input(this);
        }
    }

    /** What a {@link WordRegister} holds as the instant starts. */
    record Register(ValueType type, int register) implements WordGate {
        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.register(this);
        }
    }

    /** One of two integers, or of two reals, by a bit. */
    record Select(ValueType type, int condition, int then, int otherwise) implements WordGate {
        @Override
        public int[] operands() {
            return new int[] {condition, then, otherwise};
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.select(this);
        }
    }

    /**
     * {@link Arithmetic#apply} on two integers or two reals, so it saturates where {@link Ranges#mayOverflow}, and
     * gives 0 for a divisor of 0. The only comparisons are {@code EQUAL} and {@code LESS}. Fitting a value to a range
     * is a {@code MIN} and a {@code MAX}.
     *
     * @param right for an operator of one operand, the same as {@code left}
     */
    record Apply(ValueType type, Operator operator, int left, int right) implements WordGate {
        @Override
        public int[] operands() {
            return operator.arity() == 1 ? new int[] {left} : new int[] {left, right};
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.apply(this);
        }
    }

    /** {@link Arithmetic#overflows}, as a bit. There is one only where {@link Ranges#mayOverflow}. */
    record Overflows(Operator operator, int left, int right) implements WordGate {
        @Override
        public ValueType type() {
            return ValueType.BOOL;
        }

        @Override
        public int[] operands() {
            return operator.arity() == 1 ? new int[] {left} : new int[] {left, right};
        }

        @Override
        public <R> R accept(Visitor<R> visitor) {
            return visitor.overflows(this);
        }
    }
}
