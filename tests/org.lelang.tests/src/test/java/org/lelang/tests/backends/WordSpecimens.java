package org.lelang.tests.backends;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.lelang.base.Location;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.circuit.closed.WordBuilder;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.trace.TraceSide;
import org.lelang.compiler.trace.TraceStep;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomProgram;
import org.lelang.tests.support.RandomWordCircuit;

/** Specimens with numbers: each operator on its own, random circuits and random programs. */
final class WordSpecimens {
    /** Every pair of values of two of these fits in a specimen's cycles. */
    private static final List<ValueType> SMALL = List.of(
            ValueType.range(-8, 7),
            ValueType.range(0, 15),
            ValueType.range(-1, 0),
            ValueType.range(-13, -2),
            ValueType.range(3, 9));

    private static final List<ValueType> LARGE = List.of(
            ValueType.range(-128, 127),
            ValueType.range(0, 255),
            ValueType.range(0, 300),
            ValueType.range(Short.MIN_VALUE, Short.MAX_VALUE),
            ValueType.range(0, 65_535),
            ValueType.range(0, 100_000),
            ValueType.INT,
            ValueType.range(0, 0xFFFF_FFFFL),
            ValueType.range(-ValueType.MOST_DECLARED, ValueType.MOST_DECLARED),
            ValueType.range(0, Long.MAX_VALUE),
            ValueType.WIDEST);

    private static final double[] REALS = {
        0,
        Double.MIN_VALUE,
        -1e-310,
        0.1,
        0.49999999999999994,
        0.5,
        -0.5,
        2.5,
        -3,
        0x1p52 + 1,
        0x1p63,
        -0x1p63,
        -1e19,
        1e300,
        Double.MAX_VALUE,
        -Double.MAX_VALUE
    };

    private static final boolean EVERY_PAIR = Integer.getInteger("le.programs", 0) > 0;

    private WordSpecimens() {}

    /**
     * Every operator on two inputs, and on an input and a constant: on all the values of small types, and at the edges
     * of large ones. With the property {@code le.programs} it takes every pair of types.
     *
     * @param software whether to add reals, and outputs that tell of overflows
     *
     */
    static List<Specimen> operators(boolean software) {
        List<Specimen> all = new ArrayList<>();
        for (List<ValueType> types : List.of(SMALL, LARGE)) {
            for (int pair = 0; pair < types.size() * types.size(); pair++) {
                ValueType a = types.get(pair / types.size());
                ValueType b = types.get(pair % types.size());
                boolean usual = a.equals(b)
                        ? software || a.bits() <= Short.SIZE || a.equals(ValueType.WIDEST)
                        : pair % (software ? 7 : 23) == 0;
                if (usual || EVERY_PAIR) {
                    all.add(operators("Operators" + all.size(), a, b, software));
                }
            }
        }
        if (software) {
            all.add(operators("Reals", ValueType.REAL, ValueType.REAL, true));
        }
        return all;
    }

    /** Random circuits, and the examples and conformance cases that have data. */
    static List<Specimen> mixed(boolean reals) {
        Stream<Specimen> circuits = IntStream.range(0, EVERY_PAIR ? 200 : 10).mapToObj(seed -> Specimen.of(
                        RandomWordCircuit.of(new Random(seed), 20 + seed % 60, reals && seed % 2 == 0), List.of())
                .named("Words" + seed));
        return Stream.concat(circuits, Specimens.withData().stream())
                .filter(specimen -> reals || !specimen.hasReals())
                .toList();
    }

    /** The legal ones of so many seeds. Without reals, integers stand in their place. */
    static List<Specimen> programs(int from, int count, boolean reals) {
        List<Specimen> all = new ArrayList<>();
        for (int seed = from; seed < from + count; seed++) {
            String text = RandomProgram.withData(seed).text();
            Build build = Programs.build(
                    reals
                            ? text
                            : text.replaceAll("\\breal\\b", "-1000..1000")
                                    .replaceAll("\\d+\\.\\d+([eE][-+]?\\d+)?", "3"));
            if (Programs.errors(build).isEmpty()) {
                all.add(Specimen.of(Programs.linked(build), StateEncoding.values()[seed % 2], List.of())
                        .named("Program" + seed));
            }
        }
        return all;
    }

    private static Specimen operators(String name, ValueType a, ValueType b, boolean software) {
        List<SignalDeclaration> inputs =
                List.of(SignalDeclaration.of("A", Valued.of(a)), SignalDeclaration.of("B", Valued.of(b)));
        CircuitBuilder draft = new CircuitBuilder(new ModuleInterface(name, inputs, List.of(), List.of()));
        List<SignalDeclaration> outputs = new ArrayList<>();
        results(draft, software)
                .forEach(result -> outputs.add(SignalDeclaration.of(
                        "O" + outputs.size(), Valued.of(draft.words().type(result)))));
        CircuitBuilder circuit = new CircuitBuilder(new ModuleInterface(name, inputs, outputs, List.of()));
        List<Integer> results = results(circuit, software);
        IntStream.range(0, results.size()).forEach(i -> circuit.addOutput("O" + i, Literal.TRUE, results.get(i)));
        List<TraceStep> trace = new ArrayList<>();
        BitSet both = BitSet.valueOf(new long[] {3});
        for (long left : values(a)) {
            for (long right : values(b)) {
                trace.add(new TraceStep.Instant(
                        Location.startOf(Programs.NOWHERE),
                        new TraceSide(both, Map.of(0, left, 1, right)),
                        Optional.empty(),
                        1));
            }
        }
        assertTrue(trace.size() <= Specimen.CYCLES);
        return Specimen.of(circuit.build(), trace);
    }

    private static List<Integer> results(CircuitBuilder circuit, boolean software) {
        WordBuilder words = circuit.words();
        int[] inputs = IntStream.of(0, 1)
                .map(input -> {
                    ValueType type = words.type(words.input(input));
                    return words.select(
                            circuit.input(input), words.input(input), words.constant(type, type.defaultValue()));
                })
                .toArray();
        ValueType type = words.type(inputs[1]);
        int constant = words.constant(
                type, type.isReal() ? Arithmetic.ofReal(-0.1) : type.isSigned() ? type.low() : type.high());
        Set<Integer> results = new LinkedHashSet<>();
        for (Operator operator : Operator.values()) {
            if (operator == Operator.MODULO ? type.isReal() : operator == Operator.TO_REAL && !software) {
                continue;
            }
            for (int[] pair : new int[][] {inputs, {inputs[0], constant}, {constant, inputs[0]}}) {
                if (operator.compareTo(Operator.EQUAL) <= 0 || operator == Operator.LESS) {
                    results.add(words.apply(operator, pair[0], pair[1]));
                    results.add(software ? words.overflows(operator, pair[0], pair[1]) : Literal.FALSE);
                }
            }
        }
        return List.copyOf(results);
    }

    private static long[] values(ValueType type) {
        if (type.isReal()) {
            return DoubleStream.of(REALS).mapToLong(Arithmetic::ofReal).toArray();
        } else if (SMALL.contains(type)) {
            return LongStream.rangeClosed(type.low(), type.high()).toArray();
        }
        long root = (long) Math.sqrt((double) type.high());
        return LongStream.of(
                        type.low(),
                        type.low() + 1,
                        type.low() / 2,
                        -root - 1,
                        -7,
                        -2,
                        -1,
                        0,
                        1,
                        2,
                        7,
                        root,
                        root + 1,
                        type.high() / 2,
                        type.high() / 2 + 1,
                        type.high() - 1,
                        type.high())
                .map(type::fit)
                .distinct()
                .toArray();
    }
}
