package org.lelang.backends.lustre;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.lelang.backends.text.IntegerNumbers;
import org.lelang.backends.text.Operand;
import org.lelang.backends.text.TargetNames;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;

/** Word gates in Lustre. Its dialects round a negative quotient in different ways, so none is left to them. */
final class LustreNumbers extends IntegerNumbers {
    LustreNumbers(TargetNames names) {
        super(names);
    }

    @Override
    public String select(ValueType type, String condition, Operand then, Operand otherwise) {
        return choose(List.of(new Case(condition, text(then))), text(otherwise));
    }

    @Override
    protected String choose(List<Case> cases, String otherwise) {
        return cases.stream()
                .map(each -> "if " + each.test() + " then " + each.value() + " else ")
                .collect(Collectors.joining("", "", otherwise));
    }

    @Override
    protected String bit(String test) {
        return test.contains(" = ") ? "(" + test + ")" : test;
    }

    @Override
    protected String given(int input) {
        return names.value(input);
    }

    @Override
    protected List<Case> divide(Operator operator, Operand left, Operand right) {
        List<Case> cases = new ArrayList<>();
        for (boolean byNegative : List.of(false, true)) {
            for (boolean ofNegative : List.of(false, true)) {
                if ((byNegative ? right.type().isSigned() : right.type().high() > 0)
                        && (ofNegative ? left.type().isSigned() : left.type().high() >= 0)) {
                    String test = text(left)
                            + (ofNegative ? " < 0 and " : " >= 0 and ")
                            + text(right)
                            + (byNegative ? " < 0" : " > 0");
                    cases.add(new Case(test, bySigns(operator, left, ofNegative, right, byNegative)));
                }
            }
        }
        return cases;
    }

    private String bySigns(Operator operator, Operand left, boolean ofNegative, Operand right, boolean byNegative) {
        String a = magnitude(left, ofNegative);
        String b = magnitude(right, byNegative);
        if (operator == Operator.DIVIDE) {
            return ofNegative == byNegative ? a + " div " + b : "0 - (" + a + " div " + b + ")";
        }
        String rest = ofNegative == byNegative ? a + " mod " + b : "(" + b + " - (" + a + " mod " + b + ")) mod " + b;
        return byNegative ? "0 - (" + rest + ")" : rest;
    }

    /** A prover takes a divisor best as a literal. */
    private String magnitude(Operand number, boolean negative) {
        if (number.constant().isPresent()) {
            return BigInteger.valueOf(number.constant().getAsLong()).abs().toString();
        }
        return negative ? "(0 - " + number.name() + ")" : number.name();
    }
}
