package org.lelang.backends.text;

import java.util.function.IntFunction;
import org.lelang.circuit.closed.WordGate;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;

/** How a target writes word gates. Each method gives an expression of the gate's type, to be assigned to a name. */
public interface Numbers {
    /** A number as one of a type that holds it. */
    String stored(Operand number, ValueType type);

    /** The value of an input, fitted to its type. While the input is absent, any value of the type. */
    String input(int input, ValueType type);

    /** The condition needs no parentheses, and is written once. */
    String select(ValueType type, String condition, Operand then, Operand otherwise);

    /** See {@link WordGate.Apply}. */
    String apply(ValueType type, Operator operator, Operand left, Operand right);

    /** Only checks read this, so a target that reports no fault needs none. */
    default String overflows(Operator operator, Operand left, Operand right) {
        throw new IllegalStateException("this target has no checks");
    }

    /** Any gate, given the text of the bits, the numbers and the registers that it may read. */
    default String write(WordGate any, IntFunction<String> bit, IntFunction<Operand> number, IntFunction<String> held) {
        return any.accept(new WordGate.Visitor<String>() {
            @Override
            public String constant(WordGate.Constant gate) {
                return stored(Operand.of(gate.type(), gate.value()), gate.type());
            }

            @Override
            public String input(WordGate.Input gate) {
                return Numbers.this.input(gate.input(), gate.type());
            }

            @Override
            public String register(WordGate.Register gate) {
                return held.apply(gate.register());
            }

            @Override
            public String select(WordGate.Select gate) {
                return Numbers.this.select(
                        gate.type(),
                        bit.apply(gate.condition()),
                        number.apply(gate.then()),
                        number.apply(gate.otherwise()));
            }

            @Override
            public String apply(WordGate.Apply gate) {
                return Numbers.this.apply(
                        gate.type(), gate.operator(), number.apply(gate.left()), number.apply(gate.right()));
            }

            @Override
            public String overflows(WordGate.Overflows gate) {
                return Numbers.this.overflows(gate.operator(), number.apply(gate.left()), number.apply(gate.right()));
            }
        });
    }
}
