package org.lelang.backends.smv;

import org.lelang.backends.text.BitVector;
import org.lelang.backends.text.TargetNames;
import org.lelang.backends.text.VectorNumbers;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.WordGate;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;

/** Word gates on the words of NuSMV. */
final class SmvNumbers extends VectorNumbers {
    SmvNumbers(TargetNames names) {
        super(names);
    }

    static String type(ValueType type) {
        return type.isBool() ? "boolean" : (type.isSigned() ? "signed" : "unsigned") + " word[" + type.bits() + "]";
    }

    /** A word has at most 64 bits. */
    static boolean isTooWide(Circuit circuit, int literal) {
        return circuit.wordGate(Literal.wire(literal)) instanceof WordGate.Apply gate
                && working(gate.type(), gate.operator(), circuit.type(gate.left()), circuit.type(gate.right()))
                                .bits()
                        > Long.SIZE;
    }

    @Override
    protected String constant(long value, BitVector vector) {
        if (value < 0 && value == -1L << vector.bits() - 1) {
            return "signed(0ub" + vector.bits() + "_" + vector.digits(value) + ")";
        }
        return (value < 0 ? "-0" : "0") + (vector.signed() ? "sd" : "ud") + vector.bits() + "_" + Math.abs(value);
    }

    @Override
    protected String convert(String text, BitVector from, BitVector to) {
        String cast = from.signed() && !to.signed() ? "unsigned(" + text + ")" : text;
        String resized = from.bits() == to.bits() ? cast : "resize(" + cast + ", " + to.bits() + ")";
        return to.signed() && !from.signed() ? "signed(" + resized + ")" : resized;
    }

    @Override
    protected String arithmetic(Operator operator, String a, String b, BitVector vector) {
        return a + " " + operator.spelling() + " " + b;
    }

    @Override
    protected String equal(String a, String b) {
        return a + " = " + b;
    }

    @Override
    protected String choose(String condition, String then, String otherwise) {
        return operand(condition) + " ? " + operand(then) + " : " + operand(otherwise);
    }
}
