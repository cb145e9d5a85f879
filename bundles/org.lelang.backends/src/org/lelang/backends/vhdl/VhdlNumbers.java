package org.lelang.backends.vhdl;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lelang.backends.text.BitVector;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.TargetNames;
import org.lelang.backends.text.VectorNumbers;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;

/** Word gates on the types of {@code numeric_std}. VHDL-93 has no choice in an expression, so a function makes it. */
final class VhdlNumbers extends VectorNumbers {
    private final TargetNames names;
    private final Set<String> taken;
    private final String pick;

    VhdlNumbers(TargetNames names) {
        super(names);
        this.names = names;
        taken = names.taken().map(name -> name.toLowerCase(Locale.ROOT)).collect(Collectors.toSet());
        pick = names.fresh("pick");
    }

    String type(ValueType type) {
        return type.isBool() ? "std_logic" : kind(type.isSigned()) + "(" + (type.bits() - 1) + " downto 0)";
    }

    /** The names that the code may need, and no other may hide. */
    Stream<String> used() {
        return Stream.concat(
                Stream.of("signed", "unsigned", "resize", "to_signed", "to_unsigned", "boolean", "rtl", pick),
                Stream.of("holds", "yes", "no").map(names::fresh));
    }

    void writeFunctions(CodeLines out) {
        for (String type : List.of("std_logic", kind(false), kind(true))) {
            out.addBlock(
                    """
                    function %1$s(%2$s : %5$s; %3$s, %4$s : %6$s) return %6$s is
                    begin
                        if %2$s then return %3$s; else return %4$s; end if;
                    end function;"""
                            .formatted(
                                    pick,
                                    names.fresh("holds"),
                                    names.fresh("yes"),
                                    names.fresh("no"),
                                    taken.contains("boolean") ? "std.standard.boolean" : "boolean",
                                    type));
        }
    }

    @Override
    protected String constant(long value, BitVector vector) {
        return value > Integer.MIN_VALUE && value <= Integer.MAX_VALUE
                ? library(vector.signed() ? "to_signed" : "to_unsigned") + "(" + value + ", " + vector.bits() + ")"
                : kind(vector.signed()) + "'(\"" + vector.digits(value) + "\")";
    }

    @Override
    protected String convert(String text, BitVector from, BitVector to) {
        String cast = from.signed() && !to.signed() ? kind(false) + "(" + text + ")" : text;
        String resized = from.bits() == to.bits() ? cast : resize(cast, to);
        return to.signed() && !from.signed() ? kind(true) + "(" + resized + ")" : resized;
    }

    @Override
    protected String arithmetic(Operator operator, String a, String b, BitVector vector) {
        String text = a + " " + (operator == Operator.MODULO ? "rem" : operator.spelling()) + " " + b;
        return operator == Operator.MULTIPLY ? resize(text, vector) : text;
    }

    @Override
    protected String equal(String a, String b) {
        return a + " = " + b;
    }

    @Override
    protected String choose(String condition, String then, String otherwise) {
        return pick + "(" + condition + ", " + then + ", " + otherwise + ")";
    }

    @Override
    protected String condition(String bit) {
        return operand(bit) + " = '1'";
    }

    @Override
    protected String bit(String comparison) {
        return choose(comparison, "'1'", "'0'");
    }

    private String resize(String text, BitVector vector) {
        return library("resize") + "(" + text + ", " + vector.bits() + ")";
    }

    private String kind(boolean signed) {
        return library(signed ? "signed" : "unsigned");
    }

    /** A port may hide a name of the package, and keeps its own. */
    private String library(String name) {
        return taken.contains(name) ? "ieee.numeric_std." + name : name;
    }
}
