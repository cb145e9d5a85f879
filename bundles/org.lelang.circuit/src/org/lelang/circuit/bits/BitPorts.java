package org.lelang.circuit.bits;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.value.ValueType;

/**
 * The interface of a blasted circuit: each signal's status, then the {@link ValueType#bits} of its value, the lowest
 * first.
 */
public final class BitPorts {
    private final ModuleInterface signals;

    /** For each signal, and for their end, the number of its first port. */
    private final int[] first;

    public BitPorts(ModuleInterface signals) {
        this.signals = signals;
        first = new int[signals.signalCount() + 1];
        for (int signal = 0; signal < signals.signalCount(); signal++) {
            first[signal + 1] = first[signal] + 1 + bits(signal);
        }
    }

    /** The port of a signal's status. Inputs come first. */
    public int status(int signal) {
        return first[signal];
    }

    /** How many ports its value takes. */
    public int bits(int signal) {
        return signals.valued(signal).map(valued -> valued.type().bits()).orElse(0);
    }

    /** The value that the ports stand for, fitted as the circuit fits it. */
    public long value(int signal, BitSet ports) {
        ValueType type = signals.valued(signal).orElseThrow().type();
        long[] words = ports.get(first[signal] + 1, first[signal + 1]).toLongArray();
        long raw = words.length == 0 ? 0 : words[0];
        int unused = Long.SIZE - type.bits();
        return type.fit(type.isSigned() ? raw << unused >> unused : raw);
    }

    /** Each signal's name as a port: {@code Req[3]} is {@code Req_3}, and gains a number if that name is taken. */
    public List<String> stems() {
        Set<String> taken = new HashSet<>(signals.signals());
        List<String> stems = new ArrayList<>();
        for (int signal = 0; signal < signals.signalCount(); signal++) {
            String stem = signals.signal(signal);
            if (signals.declaration(signal).size().isPresent()) {
                String wanted = stem.replace('[', '_').replace("]", "");
                stem = wanted;
                for (int number = 1; !taken.add(stem); number++) {
                    stem = wanted + "_" + number;
                }
            }
            stems.add(stem);
        }
        return stems;
    }

    /** The pure interface of the ports: {@code S}, {@code S_value[0]}, {@code S_value[1]}. */
    public ModuleInterface flat() {
        List<String> stems = stems();
        List<String> names = new ArrayList<>();
        for (int signal = 0; signal < stems.size(); signal++) {
            names.add(stems.get(signal));
            for (int bit = 0; bit < bits(signal); bit++) {
                names.add(stems.get(signal) + "_value[" + bit + "]");
            }
        }
        int inputs = first[signals.inputs().size()];
        return new ModuleInterface(signals.name(), names.subList(0, inputs), names.subList(inputs, names.size()));
    }
}
