package org.lelang.tests.support;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.lelang.base.Location;
import org.lelang.circuit.closed.Check;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.closed.WordBuilder;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.Fault;
import org.lelang.circuit.value.Incident;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;

/** A random closed circuit with every kind of word gate, word registers and checks. */
public final class RandomWordCircuit {
    private static final long[] ENDS = {
        -ValueType.MOST_DECLARED,
        Integer.MIN_VALUE,
        -40_000,
        -128,
        -9,
        -1,
        0,
        0,
        1,
        3,
        9,
        255,
        65_535,
        Integer.MAX_VALUE,
        ValueType.MOST_DECLARED
    };
    private static final double[] REALS = {0, 0.5, 1, 2.5, 0.1, 3, 1e-310, 1e19, 1e300, Double.MAX_VALUE};

    private final Random random;
    private final boolean reals;
    private final ModuleInterface signals;
    private final CircuitBuilder bits;
    private final WordBuilder words;
    private final List<Integer> made = new ArrayList<>();

    private RandomWordCircuit(Random random, boolean reals) {
        this.random = random;
        this.reals = reals;
        signals = new ModuleInterface("Words", declare("I"), declare("O"), List.of());
        bits = new CircuitBuilder(signals);
        words = bits.words();
    }

    public static Circuit of(Random random, int gates, boolean reals) {
        return new RandomWordCircuit(random, reals).build(gates);
    }

    /** A value of the type, often at an end or near zero. */
    public static long value(Random random, ValueType type) {
        if (type.isReal()) {
            return Arithmetic.ofReal(REALS[random.nextInt(REALS.length)] * (random.nextBoolean() ? 1 : -1));
        }
        return type.fit(
                switch (random.nextInt(5)) {
                    case 0 -> type.low() + random.nextInt(2);
                    case 1 -> type.high() - random.nextInt(2);
                    case 2 -> random.nextLong() >> random.nextInt(Long.SIZE);
                    default -> random.nextInt(15) - 5;
                });
    }

    private List<SignalDeclaration> declare(String prefix) {
        return IntStream.range(0, 5)
                .mapToObj(i -> i == 0
                        ? SignalDeclaration.pure(prefix + i)
                        : SignalDeclaration.of(
                                prefix + i, Valued.of(random.nextInt(6) == 0 ? ValueType.BOOL : numberType())))
                .toList();
    }

    private ValueType numberType() {
        long a = ENDS[random.nextInt(ENDS.length)];
        long b = ENDS[random.nextInt(ENDS.length)];
        return reals && random.nextInt(3) == 0 ? ValueType.REAL : ValueType.range(Math.min(a, b), Math.max(a, b));
    }

    private Circuit build(int gates) {
        int flag = bits.addRegister(random.nextBoolean());
        made.add(flag);
        for (int input = 0; input < signals.inputs().size(); input++) {
            made.add(bits.input(input));
            if (signals.valued(input).isPresent()) {
                made.add(words.select(
                        bits.input(input),
                        words.input(input),
                        any(signals.valued(input).get().type())));
            }
        }
        List<Integer> registers = new ArrayList<>();
        for (int i = 0; i < 3; i++) {
            ValueType type = numberType();
            registers.add(words.addRegister(type, value(random, type), Optional.empty()));
        }
        made.addAll(registers);
        IntStream.range(0, gates).forEach(gate -> made.add(gate()));
        bits.setNext(flag, any(ValueType.BOOL));
        registers.forEach(register -> words.setNext(register, any(words.type(register))));
        for (int output = 0; output < signals.outputs().size(); output++) {
            ValueType type = signals.valued(signals.inputs().size() + output)
                    .map(Valued::type)
                    .orElse(ValueType.BOOL);
            int value = any(type);
            check(Fault.OVERFLOW, words.outside(value, type));
            bits.addOutput(signals.outputs().get(output), any(ValueType.BOOL), value);
        }
        return bits.build();
    }

    private int gate() {
        ValueType type = numberType();
        int left = any(type);
        int right = any(type);
        Operator operator = Operator.values()[random.nextInt(Operator.values().length)];
        if (random.nextInt(6) == 0) {
            return bits.and(any(ValueType.BOOL), any(ValueType.BOOL));
        } else if (random.nextInt(6) == 0
                || operator == Operator.MODULO && type.isReal()
                || operator == Operator.TO_REAL && !reals) {
            return words.select(any(ValueType.BOOL), left, right);
        }
        check(Fault.OVERFLOW, words.overflows(operator, left, right));
        check(Fault.DIVISION_BY_ZERO, operator.divides() ? words.isZero(right) : Literal.FALSE);
        return words.apply(operator, left, right);
    }

    private void check(Fault kind, int literal) {
        Location place = new Location(Path.of("Words.le"), made.size(), 1, 1, 1 + made.size());
        bits.addCheck(new Check(new Incident(kind, place), bits.and(any(ValueType.BOOL), literal), Optional.empty()));
    }

    private int any(ValueType type) {
        List<Integer> alike = made.stream()
                .filter(literal -> words.type(literal).kind() == type.kind())
                .toList();
        if (alike.isEmpty() || random.nextInt(6) == 0) {
            return words.constant(type, value(random, type));
        }
        return Literal.negateIf(alike.get(random.nextInt(alike.size())), type.isBool() && random.nextBoolean());
    }
}
