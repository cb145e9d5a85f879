package org.lelang.simulation.run;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.WordGate;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.ValueType;

/** Draws the inputs of an instant from a seed and its number alone. Values favour the edges, where mistakes lie. */
final class RandomInputs {
    /** An odd constant that spreads the instants over the seeds of the random generator. */
    private static final long SPREAD = 0xD1342543DE82EF95L;

    private final ModuleInterface signals;
    private final InputRecord layout;
    private final long[] integers;
    private final long[] reals;

    RandomInputs(Circuit circuit, InputRecord layout) {
        signals = circuit.signals();
        this.layout = layout;
        integers = constants(circuit, ValueType.Kind.INTEGER);
        reals = constants(circuit, ValueType.Kind.REAL);
    }

    /** Gives each input that is not held half the time. One that is held keeps the value chosen for it. */
    void draw(long seed, int instant, long[] held, NextInputs chosen, long[] into) {
        SplittableRandom random = new SplittableRandom(seed + instant * SPREAD);
        for (int word = 0; word < layout.statusWords(); word++) {
            int rest = signals.inputs().size() - word * Long.SIZE;
            into[word] = random.nextLong() & (rest < Long.SIZE ? (1L << rest) - 1 : -1L) | held[word];
        }
        if (into.length > layout.statusWords()) {
            layout.setValues(
                    into,
                    input -> chosen.isHeld(input)
                            ? chosen.value(input)
                            : value(random, signals.valued(input).orElseThrow().type()));
        }
    }

    /** A quarter are at an end of the range, a quarter at or beside a constant, and the rest anywhere. */
    private long value(SplittableRandom random, ValueType type) {
        int way = random.nextInt(4);
        if (type.isReal()) {
            double near = Arithmetic.real(reals[random.nextInt(reals.length)]);
            return Arithmetic.ofReal(way == 0 ? near : near + (way == 1 ? 1 : 100) * random.nextInt(-100, 101) / 100.0);
        } else if (way == 0) {
            return random.nextBoolean() ? type.low() : type.high();
        } else if (way == 1 && type.isInteger()) {
            return type.fit(type.fit(integers[random.nextInt(integers.length)]) + random.nextInt(-1, 2));
        }
        return random.nextLong(type.low(), type.high() + 1);
    }

    /** Zero is always among them. */
    private static long[] constants(Circuit circuit, ValueType.Kind kind) {
        LongStream found = IntStream.range(0, circuit.signals().hasValues() ? circuit.size() : 0)
                .filter(circuit::isWordGate)
                .mapToObj(circuit::wordGate)
                .filter(gate -> gate instanceof WordGate.Constant && gate.type().kind() == kind)
                .mapToLong(gate -> ((WordGate.Constant) gate).value());
        return LongStream.concat(LongStream.of(0), found).distinct().sorted().toArray();
    }
}
