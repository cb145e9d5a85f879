package org.lelang.backends.verilog;

import java.math.BigInteger;
import org.lelang.backends.text.BitVector;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.TargetNames;
import org.lelang.backends.text.VectorNumbers;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;

/**
 * Word gates in Verilog. All the operands of an expression have one width and one sign, so its rules for mixing them
 * never apply. Only a name can be cut or sign-extended, so some expressions get a wire of their own.
 */
final class VerilogNumbers extends VectorNumbers {
    private final CodeLines out;
    private final String stem;
    private int wires;

    /** Takes where to declare those wires. */
    VerilogNumbers(TargetNames names, CodeLines out) {
        super(names);
        this.out = out;
        stem = names.fresh("t");
    }

    /** Whether one of those wires may have this name. */
    boolean mayUse(String name) {
        return name.matches(stem + "\\d+");
    }

    /** What follows {@code wire} or {@code reg}. */
    static String declaration(String name, ValueType type) {
        return type.isBool() ? name : declaration(name, BitVector.of(type));
    }

    private static String declaration(String name, BitVector vector) {
        return (vector.signed() ? "signed [" : "[") + (vector.bits() - 1) + ":0] " + name;
    }

    @Override
    protected String constant(long value, BitVector vector) {
        return (value < 0 ? "-" : "")
                + vector.bits()
                + (vector.signed() ? "'sd" : "'d")
                + BigInteger.valueOf(value).abs();
    }

    @Override
    protected String convert(String text, BitVector from, BitVector to) {
        String name = share(text, from);
        int more = to.bits() - from.bits();
        String bits;
        if (more <= 0) {
            bits = name + "[" + (to.bits() - 1) + ":0]";
        } else if (from.signed()) {
            bits = "{{" + more + "{" + name + "[" + (from.bits() - 1) + "]}}, " + name + "}";
        } else {
            bits = "{" + more + "'d0, " + name + "}";
        }
        return to.signed() ? "$signed(" + bits + ")" : bits;
    }

    @Override
    protected String arithmetic(Operator operator, String a, String b, BitVector vector) {
        return a + " " + (operator == Operator.MODULO ? "%" : operator.spelling()) + " " + b;
    }

    @Override
    protected String equal(String a, String b) {
        return a + " == " + b;
    }

    @Override
    protected String choose(String condition, String then, String otherwise) {
        return condition + " ? " + operand(then) + " : " + operand(otherwise);
    }

    @Override
    protected String share(String text, BitVector vector) {
        if (text.matches("\\w+")) {
            return text;
        }
        String name = stem + wires++;
        out.add("wire " + declaration(name, vector) + " = " + text + ";");
        return name;
    }
}
