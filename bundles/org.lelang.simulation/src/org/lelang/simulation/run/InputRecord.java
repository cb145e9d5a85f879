package org.lelang.simulation.run;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.compiler.trace.TraceSide;

/**
 * How the inputs of one instant lie in an array: their statuses, 64 to a word, and then a word for each value. That of
 * an absent input is 0, so equal instants have equal arrays.
 */
final class InputRecord {
    private final ModuleInterface signals;
    private final int inputs;
    private final int statusWords;
    private final int values;

    InputRecord(ModuleInterface signals) {
        this.signals = signals;
        inputs = signals.inputs().size();
        statusWords = Math.max(1, (inputs + Long.SIZE - 1) / Long.SIZE);
        values = signals.valuedBefore(inputs);
    }

    int statusWords() {
        return statusWords;
    }

    int length() {
        return statusWords + values;
    }

    long[] of(BitSet present, IntToLongFunction value) {
        long[] words = Arrays.copyOf(present.toLongArray(), length());
        setValues(words, value);
        return words;
    }

    /** An input that has a value but is given none has its initial one. */
    long[] of(TraceSide side) {
        return of(side.present(), input -> side.values()
                .getOrDefault(input, signals.valued(input).orElseThrow().initial()));
    }

    /** Asks for the values of the inputs that the array has as present, in order. */
    void setValues(long[] words, IntToLongFunction value) {
        for (int i = 0; i < values; i++) {
            int input = signals.valuedSignal(i);
            words[statusWords + i] = isPresent(words, input) ? value.applyAsLong(input) : 0;
        }
    }

    TraceSide side(long[] words) {
        Map<Integer, Long> given = new HashMap<>();
        for (int i = 0; i < values; i++) {
            if (isPresent(words, signals.valuedSignal(i))) {
                given.put(signals.valuedSignal(i), words[statusWords + i]);
            }
        }
        return new TraceSide(BitSet.valueOf(Arrays.copyOf(words, statusWords)), given);
    }

    void play(long[] words, Machine machine) {
        for (int i = 0; i < values; i++) {
            machine.setInputValue(signals.valuedSignal(i), words[statusWords + i]);
        }
        machine.advance(words);
    }

    private static boolean isPresent(long[] words, int input) {
        return (words[input >> 6] >>> input & 1) != 0;
    }
}
