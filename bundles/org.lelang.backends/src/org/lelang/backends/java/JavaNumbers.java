package org.lelang.backends.java;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.lelang.backends.text.CodeTemplate;
import org.lelang.backends.text.Helpers;
import org.lelang.backends.text.Numbers;
import org.lelang.backends.text.Operand;
import org.lelang.backends.text.TargetNames;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.Ranges;
import org.lelang.circuit.value.ValueType;

/** Word gates as Java. They use no class of its library, whose names a signal could hide. */
final class JavaNumbers implements Numbers {
    private final TargetNames names;
    private final Helpers helpers =
            new Helpers(() -> CodeTemplate.of(JavaNumbers.class, "helpers.java.in"), "", Map.of());

    JavaNumbers(TargetNames names) {
        this.names = names;
    }

    static String type(ValueType type) {
        return switch (type.kind()) {
            case BOOL -> "boolean";
            case INTEGER -> isLong(type) ? "long" : "int";
            case REAL -> "double";
        };
    }

    Helpers helpers() {
        return helpers;
    }

    /** The test that a value lies outside its type, if it can. */
    Optional<String> misfit(String value, ValueType type) {
        if (type.isReal()) {
            return Optional.of(helpers.call("notFinite", value));
        }
        return type.isBool() || type.equals(ValueType.INT)
                ? Optional.empty()
                : Optional.of("(" + value + " < " + integer(type.low()) + " || " + value + " > " + integer(type.high())
                        + ")");
    }

    @Override
    public String stored(Operand number, ValueType type) {
        return text(number);
    }

    @Override
    public String input(int input, ValueType type) {
        String value = names.value(input);
        if (type.isReal()) {
            return helpers.call("finite", value);
        }
        return type.isBool() || type.equals(ValueType.INT)
                ? value
                : "%1$s < %2$s ? %2$s : %1$s > %3$s ? %3$s : %1$s"
                        .formatted(value, integer(type.low()), integer(type.high()));
    }

    @Override
    public String select(ValueType type, String condition, Operand then, Operand otherwise) {
        return condition + " ? " + text(then) + " : " + text(otherwise);
    }

    @Override
    public String apply(ValueType type, Operator operator, Operand left, Operand right) {
        String a = text(left);
        String b = text(right);
        boolean wide = isLong(left.type()) || isLong(right.type());
        String widened = isLong(type) && !wide ? "(long) " + a : a;
        boolean saturates = Ranges.mayOverflow(operator, left.type(), right.type());
        String negated = saturates && (operator == Operator.NEGATE || operator == Operator.ABS)
                ? helpers.call("subtract", "0", a)
                : "0 - " + widened;
        return switch (operator) {
            case EQUAL -> a + " == " + b;
            case LESS -> a + " < " + b;
            case TO_REAL -> a;
            case ROUND -> helpers.call("round", a);
            case MIN -> narrowed(type, wide, a + " < " + b + " ? " + a + " : " + b);
            case MAX -> narrowed(type, wide, a + " < " + b + " ? " + b + " : " + a);
            case NEGATE -> narrowed(type, wide, negated);
            case ABS -> narrowed(type, wide, a + " < 0 ? " + negated + " : " + a);
            default -> {
                if (type.isReal()) {
                    yield helpers.call("finite", onReals(operator, left, right));
                }
                boolean plain = !saturates
                        && !(operator.divides() && right.mayBeZero())
                        && !(operator == Operator.MODULO
                                && (left.type().isSigned() || right.type().isSigned()));
                yield plain
                        ? narrowed(
                                type,
                                wide,
                                widened + " " + (operator == Operator.MODULO ? "%" : operator.spelling()) + " " + b)
                        : narrowed(type, true, helpers.call(helper(operator), a, b));
            }
        };
    }

    @Override
    public String overflows(Operator operator, Operand left, Operand right) {
        if (operator == Operator.ROUND) {
            return helpers.call("roundOverflows", text(left));
        } else if (left.type().isReal()) {
            return helpers.call("notFinite", onReals(operator, left, right));
        }
        return operator.arity() == 1
                ? text(left) + " == " + integer(Long.MIN_VALUE)
                : helpers.call(helper(operator) + "Overflows", text(left), text(right));
    }

    private static String onReals(Operator operator, Operand left, Operand right) {
        String exact = text(left) + " " + operator.spelling() + " " + text(right);
        return operator.divides() && right.mayBeZero() ? text(right) + " == 0 ? 0 : " + exact : exact;
    }

    private static String helper(Operator operator) {
        return operator.name().toLowerCase(Locale.ROOT);
    }

    private static String narrowed(ValueType type, boolean wide, String expression) {
        return wide && !isLong(type) ? "(int) (" + expression + ")" : expression;
    }

    private static boolean isLong(ValueType type) {
        return type.isInteger() && !ValueType.INT.contains(type);
    }

    private static String integer(long value) {
        return text(Operand.of(value));
    }

    private static String text(Operand number) {
        if (number.constant().isEmpty()) {
            return number.name();
        }
        long value = number.constant().getAsLong();
        String literal = number.type().format(value) + (isLong(number.type()) ? "L" : "");
        return value < 0 ? "(" + literal + ")" : literal;
    }
}
