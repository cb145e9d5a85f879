package org.lelang.tests.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.closed.WordBuilder;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;

/** A random circuit of counters, small enough for a {@link PlainSearch}. Its outputs are rare events. */
final class CountingCircuit {
    private static final List<Operator> OPERATORS = List.of(
            Operator.ADD,
            Operator.ADD,
            Operator.SUBTRACT,
            Operator.SUBTRACT,
            Operator.MULTIPLY,
            Operator.DIVIDE,
            Operator.MODULO,
            Operator.MIN,
            Operator.MAX,
            Operator.ABS,
            Operator.NEGATE);

    private final Random random;
    private final CircuitBuilder bits = new CircuitBuilder(new ModuleInterface(
            "Counting",
            List.of(SignalDeclaration.pure("A"), SignalDeclaration.of("V", Valued.of(ValueType.range(-1, 1)))),
            List.of(),
            List.of()));
    private final WordBuilder words = bits.words();
    private final List<Integer> flags = new ArrayList<>();
    private final List<Integer> numbers = new ArrayList<>();

    private CountingCircuit(Random random) {
        this.random = random;
    }

    static Circuit of(long seed) {
        return new CountingCircuit(new Random(seed)).build();
    }

    private Circuit build() {
        List<Integer> modes = List.of(bits.addRegister(false), bits.addRegister(random.nextBoolean()));
        flags.addAll(modes);
        flags.addAll(List.of(bits.input(0), bits.input(1)));
        List<Integer> counters = new ArrayList<>();
        for (int i = 2 + random.nextInt(2); i > 0; i--) {
            ValueType type = ValueType.range(-random.nextInt(5), 4 + random.nextInt(14));
            counters.add(words.addRegister(type, type.fit(random.nextInt(3) * 9), Optional.empty()));
        }
        numbers.addAll(counters);
        numbers.add(words.select(bits.input(1), words.input(1), words.integer(0)));
        int together = condition();
        for (int counter : counters) {
            int moved = words.apply(Operator.ADD, counter, words.integer(pick(List.of(1, 1, -1, 2))));
            int next = words.select(random.nextBoolean() ? together : condition(), moved, counter);
            words.setNext(counter, words.select(bits.and(comparison(), condition()), number(2), next));
        }
        modes.forEach(mode -> bits.setNext(mode, bits.xor(mode, bits.and(comparison(), condition()))));
        for (int output = 0; output < 3; output++) {
            int reached = words.apply(Operator.EQUAL, pick(counters), words.integer(random.nextInt(12)));
            bits.addOutput("O" + output, bits.and(reached, bits.and(comparison(), condition())));
        }
        bits.addOutput("Fine", bits.or(condition(), bits.or(condition(), bits.input(0))));
        return bits.build();
    }

    private int condition() {
        return Literal.negateIf(random.nextInt(3) == 0 ? comparison() : pick(flags), random.nextBoolean());
    }

    private int comparison() {
        Operator operator = pick(List.of(Operator.EQUAL, Operator.LESS, Operator.LESS_OR_EQUAL, Operator.NOT_EQUAL));
        return words.apply(operator, number(random.nextInt(3)), random.nextBoolean() ? number(0) : constant());
    }

    private int number(int depth) {
        return depth == 0
                ? pick(numbers)
                : words.apply(pick(OPERATORS), number(depth - 1), random.nextBoolean() ? constant() : number(0));
    }

    private int constant() {
        return words.integer(random.nextInt(14) - 3);
    }

    private <T> T pick(List<T> items) {
        return items.get(random.nextInt(items.size()));
    }
}
