package org.lelang.tests.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lelang.base.Code;
import org.lelang.base.DiagnosticException;
import org.lelang.base.Location;
import org.lelang.circuit.bits.BitPorts;
import org.lelang.circuit.bits.Blaster;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.closed.WordBuilder;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.Ranges;
import org.lelang.circuit.value.ValueType;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomWordCircuit;
import org.lelang.verify.problem.Stimulus;

/** {@link Arithmetic} is the judge, through the machine or directly. */
class BlasterTest {
    private static final Location SITE = Location.startOf(Path.of("Words.le"));
    private static final List<ValueType> SMALL = Stream.of(
                    "0 1", "0 7", "3 9", "-1 0", "-8 7", "-5 2", "-7 -2", "4 4", "-3 -3")
            .map(ends -> ValueType.range(Long.parseLong(ends.split(" ")[0]), Long.parseLong(ends.split(" ")[1])))
            .toList();

    static Stream<Operator> operators() {
        return Stream.of(Operator.values()).filter(operator -> operator != Operator.TO_REAL);
    }

    @ParameterizedTest
    @MethodSource("operators")
    void everyPairOfSmallValuesGivesTheArithmeticsResult(Operator operator) {
        for (ValueType a : SMALL) {
            for (ValueType b : SMALL) {
                compare(operator, a, b, type -> LongStream.rangeClosed(type.low(), type.high()));
            }
        }
    }

    @ParameterizedTest
    @MethodSource("operators")
    void soDoTheEdgesOfTheLargeTypes(Operator operator) {
        List<ValueType> large = List.of(ValueType.WIDEST, ValueType.INT, ValueType.range(0, ValueType.MOST_DECLARED));
        for (ValueType a : large) {
            for (ValueType b : large) {
                compare(operator, a, b, type -> LongStream.of(
                                type.low(),
                                type.low() + 1,
                                -3_037_000_500L,
                                -2,
                                -1,
                                0,
                                1,
                                7,
                                1L << 32,
                                type.high() - 1,
                                type.high())
                        .map(type::fit)
                        .distinct());
            }
        }
    }

    @Test
    void randomCircuitsKeepTheirOutputsAndChecksWhateverBitsTheyAreGiven() {
        Random random = new Random(5);
        for (int round = 0; round < Integer.getInteger("le.programs", 600) / 6; round++) {
            Circuit words = RandomWordCircuit.of(random, 25, false);
            Circuit bits = Blaster.blast(words, SITE);
            assertFalse(bits.hasWords());
            BitPorts ports = new BitPorts(words.signals());
            Machine expected = new Machine(words);
            Machine actual = new Machine(bits);
            for (BitSet given : Programs.randomInputs(random, bits.signals(), 12)) {
                Stimulus.pure(List.of(given)).unblasted(words.signals()).playOn(expected);
                BitSet all = (BitSet) given.clone();
                actual.react(given).stream().forEach(output -> all.set(bits.inputCount() + output));
                for (int output = 0; output < words.outputCount(); output++) {
                    int signal = words.inputCount() + output;
                    assertEquals(expected.value(words.output(output)), all.get(ports.status(signal)));
                    if (ports.bits(signal) > 0) {
                        assertEquals(expected.outputValue(output), ports.value(signal, all));
                    }
                }
                assertEquals(expected.incidents(), actual.incidents());
            }
        }
    }

    @Test
    void portsAreNamedByElementAndBitAndAUsersNameWins() {
        ModuleInterface signals = new ModuleInterface(
                "M",
                List.of(
                        new SignalDeclaration("R", OptionalInt.of(2), Optional.of(Valued.of(ValueType.BOOL))),
                        SignalDeclaration.pure("R_1")),
                List.of(SignalDeclaration.of("S", Valued.of(ValueType.range(-2, 1)))),
                List.of());
        assertEquals(
                List.of("R_0", "R_0_value[0]", "R_1_1", "R_1_1_value[0]", "R_1", "S", "S_value[0]", "S_value[1]"),
                new BitPorts(signals).flat().signals());
    }

    @Test
    void aRealIsALimit() {
        CircuitBuilder builder = new CircuitBuilder(new ModuleInterface(
                "M", List.of(SignalDeclaration.of("X", Valued.of(ValueType.REAL))), List.of(), List.of()));
        DiagnosticException refusal =
                assertThrows(DiagnosticException.class, () -> Blaster.blast(builder.build(), SITE));
        assertEquals(Code.LIMIT, refusal.diagnostic().code());
    }

    private static void compare(Operator operator, ValueType a, ValueType b, Function<ValueType, LongStream> values) {
        ValueType result = Ranges.result(operator, a, b);
        ModuleInterface signals = new ModuleInterface(
                "M",
                List.of(SignalDeclaration.of("A", Valued.of(a)), SignalDeclaration.of("B", Valued.of(b))),
                List.of(SignalDeclaration.of("Over", Valued.of(result))),
                List.of());
        CircuitBuilder builder = new CircuitBuilder(signals);
        WordBuilder words = builder.words();
        builder.addOutput(
                "Over",
                words.overflows(operator, words.input(0), words.input(1)),
                words.apply(operator, words.input(0), words.input(1)));
        Machine machine = new Machine(Blaster.blast(builder.build(), SITE));
        BitPorts ports = new BitPorts(signals);
        values.apply(a).forEach(left -> values.apply(b).forEach(right -> {
            BitSet all = new BitSet();
            IntStream.range(0, a.bits()).forEach(bit -> all.set(ports.status(0) + 1 + bit, (left >> bit & 1) != 0));
            IntStream.range(0, b.bits()).forEach(bit -> all.set(ports.status(1) + 1 + bit, (right >> bit & 1) != 0));
            BitSet outputs = machine.react(all);
            long raw = IntStream.range(0, result.bits())
                    .mapToLong(bit -> outputs.get(1 + bit) ? 1L << bit : 0)
                    .sum();
            Supplier<String> what = () -> left + " in " + a + " " + operator + " " + right + " in " + b;
            assertEquals(Arithmetic.apply(operator, false, left, right) & -1L >>> Long.SIZE - result.bits(), raw, what);
            assertEquals(Arithmetic.overflows(operator, false, left, right), outputs.get(0), what);
        }));
    }
}
