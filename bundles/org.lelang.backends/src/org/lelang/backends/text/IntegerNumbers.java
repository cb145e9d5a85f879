package org.lelang.backends.text;

import java.util.ArrayList;
import java.util.List;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.Ranges;
import org.lelang.circuit.value.ValueType;

/** Word gates for a target that has one type of integer, and whose operations on it are exact. */
public abstract class IntegerNumbers implements Numbers {
    /** A value, and the test under which it is the result unless an earlier one is. */
    public record Case(String test, String value) {}

    protected final TargetNames names;

    protected IntegerNumbers(TargetNames names) {
        this.names = names;
    }

    /** The definition of a number. */
    protected abstract String choose(List<Case> cases, String otherwise);

    /** The definition of a bit. */
    protected abstract String bit(String test);

    /** The value given with an input. */
    protected abstract String given(int input);

    /** The cases of {@code /} or {@code mod} by what is not 0. The test of the last is not written. */
    protected abstract List<Case> divide(Operator operator, Operand left, Operand right);

    protected String literal(long value) {
        return value < 0 ? "(" + value + ")" : Long.toString(value);
    }

    protected final String text(Operand number) {
        return number.constant().isPresent() ? literal(number.constant().getAsLong()) : number.name();
    }

    @Override
    public String stored(Operand number, ValueType type) {
        return text(number);
    }

    @Override
    public String input(int input, ValueType type) {
        return type.isBool() ? bit(given(input)) : fit(given(input), type);
    }

    @Override
    public String apply(ValueType type, Operator operator, Operand left, Operand right) {
        String a = text(left);
        String b = text(right);
        List<Case> cases = new ArrayList<>();
        boolean saturates = Ranges.mayOverflow(operator, left.type(), right.type());
        if (saturates && (operator.arity() == 1 || operator.divides())) {
            String least = a + " = " + literal(Long.MIN_VALUE);
            cases.add(new Case(
                    operator.divides() ? least + " and " + b + " = " + literal(-1) : least, literal(Long.MAX_VALUE)));
        }
        return switch (operator) {
            case EQUAL, LESS -> bit(a + " " + operator.spelling() + " " + b);
            case MIN -> choose(List.of(new Case(a + " < " + b, a)), b);
            case MAX -> choose(List.of(new Case(a + " < " + b, b)), a);
            case NEGATE -> choose(cases, "0 - " + a);
            case ABS -> {
                cases.add(new Case(a + " < 0", "0 - " + a));
                yield choose(cases, a);
            }
            case DIVIDE, MODULO -> {
                if (right.mayBeZero()) {
                    cases.add(new Case(b + " = 0", "0"));
                }
                cases.addAll(divide(operator, left, right));
                String last = cases.remove(cases.size() - 1).value();
                yield choose(cases, last);
            }
            default -> {
                String exact = a + " " + operator.spelling() + " " + b;
                yield saturates ? fit(exact, ValueType.WIDEST) : choose(cases, exact);
            }
        };
    }

    private String fit(String value, ValueType type) {
        String low = literal(type.low());
        String high = literal(type.high());
        return choose(List.of(new Case(value + " < " + low, low), new Case(value + " > " + high, high)), value);
    }
}
