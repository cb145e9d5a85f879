package org.lelang.backends.c;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.lelang.backends.output.Job;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.CodeTemplate;
import org.lelang.backends.text.Helpers;
import org.lelang.backends.text.Numbers;
import org.lelang.backends.text.Operand;
import org.lelang.backends.text.TargetNames;
import org.lelang.backends.text.TargetPort;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.Ranges;
import org.lelang.circuit.value.ValueType;

/**
 * Word gates as C. Each operation is done in the smallest type that holds its operands and its result, and the casts
 * are such that it is that type, or a wider one, whether {@code int} has 16 bits or more.
 */
final class CNumbers implements Numbers {
    /** Holds where constants lie in a memory of their own, which a pointer does not reach. */
    static final String AVR = "defined __AVR__ && defined __GNUC__ && !defined __AVR_TINY__";

    private static final String REALS =
            """
            #include <float.h>

            #if FLT_RADIX != 2 || DBL_MANT_DIG != 53 || DBL_MAX_EXP != 1024
            #error "The reals of LE need a double of 64 bits, as in IEEE 754."
            #elif FLT_EVAL_METHOD == 2 || FLT_EVAL_METHOD < 0
            #error "Each operation must round to a double. On x86, compile with -msse2 -mfpmath=sse."
            #elif defined __FAST_MATH__ || (defined __FINITE_MATH_ONLY__ && __FINITE_MATH_ONLY__)
            #error "Fast math changes the results. Compile this file without it."
            #endif""";

    private final Circuit circuit;
    private final TargetNames names;
    private final String inputs;
    private final boolean branchFree;
    private final Helpers helpers;

    /** Takes the name of the pointer to the inputs. */
    CNumbers(Circuit circuit, TargetNames names, String inputs, boolean branchFree) {
        this.circuit = circuit;
        this.names = names;
        this.inputs = inputs;
        this.branchFree = branchFree;
        List<String> pick = branchFree
                ? List.of("const @T@ both[2] = {b, a};", "return both[first];")
                : List.of("return first ? a : b;");
        helpers = new Helpers(
                () -> CodeTemplate.of(CNumbers.class, "helpers.c.in")
                        .withLines("PICK", pick)
                        .with("AVR", AVR)
                        .with("INDEX", counter(new PackedState(circuit).bits())),
                names.module() + "_le_",
                Stream.of(CType.values()).collect(Collectors.toMap(CType::suffix, CType::toString)));
    }

    Helpers helpers() {
        return helpers;
    }

    /** Writes what the expressions so far need. */
    void writePrelude(CodeLines out) {
        if (Job.hasReals(circuit)) {
            out.blank().addBlock(REALS).blank();
        }
        helpers.write(out);
    }

    /** Whether a value of the type's {@link CType} can lie outside it. */
    static boolean mayMisfit(ValueType type) {
        return type.isReal() || !type.equals(CType.of(type).range());
    }

    /** Writes what adds this mask to the faults if an input is present and does not fit. */
    void noteMisfits(CodeLines out, String faults, int mask) {
        for (TargetPort port : names.inputPorts()) {
            if (port.type().filter(CNumbers::mayMisfit).isEmpty()) {
                continue;
            }
            String index = port.size().isPresent() ? "[i]" : "";
            String status = inputs + "->" + port.name() + index;
            String misfit = misfit(Operand.named(
                    inputs + "->" + port.value() + index, port.type().get()));
            port.size().ifPresent(size -> out.open("for (" + counter(size) + " i = 0; i < " + size + "; i++) {"));
            if (branchFree) {
                out.add(faults + " |= " + mask + "u * (unsigned)(" + status + " & (" + misfit + "));");
            } else {
                out.open("if (" + status + " && (" + misfit + ")) {")
                        .add(faults + " |= " + mask + "u;")
                        .close("}");
            }
            port.size().ifPresent(size -> out.close("}"));
        }
    }

    /** The type of a variable that counts up to this. */
    static CType counter(int end) {
        return CType.of(ValueType.range(0, end));
    }

    @Override
    public String stored(Operand number, ValueType type) {
        CType wanted = CType.of(type);
        return number.constant().isPresent() ? literal(number, wanted) : as(wanted, number);
    }

    @Override
    public String input(int input, ValueType type) {
        return input(inputs + "->" + names.status(input), inputs + "->" + names.value(input), type);
    }

    /** The value is not read while the input is absent, unless that takes a branch. */
    String input(String status, String value, ValueType type) {
        CType held = CType.of(type);
        if (type.isBool()) {
            return status + (branchFree ? " & " : " && ") + value;
        }
        String fitted = type.isReal() ? helpers.call("admit", value) : value;
        String high = literal(Operand.of(type.high()), held);
        String low = literal(Operand.of(type.low()), held);
        if (type.high() < held.range().high()) {
            fitted = choose(held, value + " > " + high, high, fitted);
        }
        if (type.low() > held.range().low()) {
            fitted = choose(held, value + " < " + low, low, fitted);
        }
        return cast(held, choose(held, status, fitted, literal(Operand.of(type, type.defaultValue()), held)));
    }

    @Override
    public String select(ValueType type, String condition, Operand then, Operand otherwise) {
        Pair pair = new Pair(type, then, otherwise);
        return pair.result(choose(pair.working, condition, pair.a, pair.b));
    }

    @Override
    public String apply(ValueType type, Operator operator, Operand left, Operand right) {
        if (operator == Operator.TO_REAL) {
            return "(double)" + left.name();
        } else if (operator == Operator.ROUND) {
            return helpers.call("round", left.name());
        } else if (left.type().isInteger() && Ranges.mayOverflow(operator, left.type(), right.type())) {
            return saturated(type, operator, left, right);
        }
        Pair pair = new Pair(operator.isComparison() ? left.type() : type, left, right);
        String a = pair.a;
        String b = pair.b;
        return switch (operator) {
            case EQUAL -> a + " == " + b;
            case LESS -> a + " < " + b;
            case MIN -> pair.result(choose(pair.working, a + " < " + b, a, b));
            case MAX -> pair.result(choose(pair.working, a + " < " + b, b, a));
            case NEGATE -> pair.result((type.isReal() ? "0.0 - " : "-") + a);
            case ABS -> pair.result(choose(pair.working, left.name() + " < 0", "-" + a, a));
            case MODULO ->
                pair.result(
                        left.type().isSigned() || right.type().isSigned()
                                ? pair.call("modulo")
                                : right.mayBeZero() ? pair.call("remainder") : a + " % " + b);
            default ->
                type.isReal()
                        ? helpers.call("finite", pair.arithmetic(operator))
                        : pair.result(pair.arithmetic(operator));
        };
    }

    @Override
    public String overflows(Operator operator, Operand left, Operand right) {
        if (operator == Operator.ROUND) {
            return helpers.call("round_overflows", left.name());
        } else if (left.type().isReal()) {
            return helpers.call("not_finite", new Pair(ValueType.REAL, left, right).arithmetic(operator));
        }
        return operator.arity() == 1
                ? left.name() + " == INT64_MIN"
                : helpers.call(helper(operator) + "_overflows", wide(left), wide(right));
    }

    private String misfit(Operand value) {
        ValueType type = value.type();
        CType held = CType.of(type);
        if (type.isReal()) {
            return helpers.call("not_finite", value.name());
        }
        List<String> tests = new ArrayList<>();
        if (type.low() > held.range().low()) {
            tests.add(value.name() + " < " + literal(Operand.of(type.low()), held));
        }
        if (type.high() < held.range().high()) {
            tests.add(value.name() + " > " + literal(Operand.of(type.high()), held));
        }
        return branchFree && tests.size() > 1 ? "(" + String.join(") | (", tests) + ")" : String.join(" || ", tests);
    }

    private String saturated(ValueType type, Operator operator, Operand left, Operand right) {
        String a = wide(left);
        String value = operator.arity() == 1
                ? helpers.call("subtract", "0", a)
                : helpers.call(helper(operator), a, wide(right));
        value = operator == Operator.ABS ? choose(CType.INT64, a + " < 0", value, a) : value;
        return CType.of(type) == CType.INT64 ? value : cast(CType.of(type), value);
    }

    private String wide(Operand number) {
        return stored(number, ValueType.WIDEST);
    }

    private static String helper(Operator operator) {
        return operator.name().toLowerCase(Locale.ROOT);
    }

    private String choose(CType type, String condition, String then, String otherwise) {
        return branchFree
                ? helpers.call("pick_" + type.suffix(), condition, then, otherwise)
                : condition + " ? " + (then.contains(" ? ") ? "(" + then + ")" : then) + " : " + otherwise;
    }

    private static String cast(CType type, String expression) {
        return "(" + type + ")(" + expression + ")";
    }

    /** With a cast, unless C converts it without a change of sign or a loss. */
    private static String as(CType type, Operand number) {
        CType held = CType.of(number.type());
        boolean kept = held == type || held != CType.UINT64 && type.range().contains(held.range());
        return (kept ? "" : "(" + type + ")") + number.name();
    }

    /** C has no negative literal, and the magnitude of a least integer would have a wider type. */
    private static String literal(Operand number, CType among) {
        long value = number.constant().orElseThrow();
        if (number.type().isInteger() && (value == Long.MIN_VALUE || value == Integer.MIN_VALUE)) {
            return value == Long.MIN_VALUE ? "INT64_MIN" : "INT32_MIN";
        }
        String text = number.type().format(value);
        return value < 0 ? "(" + text + ")" : among.range().isSigned() || among == CType.UINT8 ? text : text + "u";
    }

    /** Two operands, as they must be written for C to work in a type that holds them and the result. */
    private final class Pair {
        final CType working;
        final String a;
        final String b;
        private final CType result;
        private final boolean mayDivideByZero;

        Pair(ValueType type, Operand left, Operand right) {
            result = CType.of(type);
            mayDivideByZero = right.mayBeZero();
            ValueType all = type.hull(left.type()).hull(right.type());
            List<CType> held = Stream.of(left, right)
                    .filter(operand -> operand.constant().isEmpty())
                    .map(operand -> CType.of(operand.type()))
                    .toList();
            boolean promoted = CType.INT16.range().contains(all) && (all.isSigned() || !held.contains(CType.UINT16));
            working = promoted ? CType.INT16 : CType.of(all);
            boolean widen = !promoted && !held.contains(working);
            a = write(left, widen);
            b = write(right, widen && left.constant().isPresent());
        }

        String arithmetic(Operator operator) {
            return operator == Operator.DIVIDE && mayDivideByZero
                    ? call("quotient")
                    : a + " " + operator.spelling() + " " + b;
        }

        String call(String helper) {
            return helpers.call(helper + "_" + working.suffix(), a, b);
        }

        String result(String expression) {
            return result == working && result.compareTo(CType.INT16) > 0 ? expression : cast(result, expression);
        }

        private String write(Operand number, boolean widen) {
            if (number.constant().isPresent()) {
                return literal(number, working);
            }
            return widen ? "(" + working + ")" + number.name() : as(working, number);
        }
    }
}
