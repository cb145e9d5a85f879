package org.lelang.backends.esterel;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lelang.backends.text.IntegerNumbers;
import org.lelang.backends.text.Operand;
import org.lelang.backends.text.TargetNames;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;

/**
 * Word gates in Esterel v5, whose integers are those of C. It has no choice in an expression, so a definition is a
 * statement, with {@link #DEFINED} for the variable that it assigns or the signal that it emits.
 */
final class EsterelNumbers extends IntegerNumbers {
    static final String DEFINED = "@";

    EsterelNumbers(TargetNames names) {
        super(names);
    }

    @Override
    public String select(ValueType type, String condition, Operand then, Operand otherwise) {
        return "present [" + condition + "] then " + assign(text(then)) + " else " + assign(text(otherwise)) + " end";
    }

    /** Esterel v5 writes {@code a - (0 - 1)} into its C without the parentheses. */
    @Override
    public String apply(ValueType type, Operator operator, Operand left, Operand right) {
        if (operator == Operator.SUBTRACT && right.constant().orElse(0) < 0) {
            long magnitude = -right.constant().getAsLong();
            String sum = magnitude > Integer.MAX_VALUE ? magnitude - 1 + " + 1" : Long.toString(magnitude);
            return assign(text(left) + " + " + sum);
        }
        return super.apply(type, operator, left, right);
    }

    @Override
    protected String choose(List<Case> cases, String otherwise) {
        return cases.isEmpty()
                ? assign(otherwise)
                : cases.stream()
                        .map(each -> each.test() + " then " + assign(each.value()))
                        .collect(Collectors.joining(" elsif ", "if ", " else " + assign(otherwise) + " end"));
    }

    @Override
    protected String bit(String test) {
        return "if " + test + " then emit " + DEFINED + " end";
    }

    @Override
    protected String given(int input) {
        return "?" + names.value(input);
    }

    @Override
    protected List<Case> divide(Operator operator, Operand left, Operand right) {
        String b = text(right);
        String exact = text(left) + " " + operator.spelling() + " " + b;
        List<Case> cases = new ArrayList<>();
        if (operator == Operator.MODULO && right.type().contains(-1)) {
            cases.add(new Case(b + " = " + literal(-1), "0"));
        }
        if (operator == Operator.MODULO
                && (left.type().isSigned() || right.type().isSigned())) {
            cases.add(new Case(
                    "(%1$s < 0 and %2$s > 0) or (%1$s > 0 and %2$s < 0)".formatted("(" + exact + ")", b),
                    "(" + exact + ") + " + b));
        }
        cases.add(new Case("true", exact));
        return cases;
    }

    /** Esterel v5 writes {@code a - (-1)} into its C as {@code a--(1)}. */
    @Override
    protected String literal(long value) {
        return value == Integer.MIN_VALUE
                ? "(0 - " + Integer.MAX_VALUE + " - 1)"
                : value < 0 ? "(0 - " + -value + ")" : super.literal(value);
    }

    private static String assign(String value) {
        return DEFINED + " := " + value;
    }
}
