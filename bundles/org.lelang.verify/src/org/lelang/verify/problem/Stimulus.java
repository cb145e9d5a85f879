package org.lelang.verify.problem;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.lelang.circuit.bits.BitPorts;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.module.ModuleInterface;

/** The inputs of a run from its start. Neighbouring instants that are alike are one stretch. */
public record Stimulus(List<Stretch> stretches) {
    /**
     * The same inputs in so many instants.
     *
     * @param values of the inputs that are present and have one
     */
    public record Stretch(BitSet present, Map<Integer, Long> values, long times) {
        public Stretch {
            values = Map.copyOf(values);
        }

        public Stretch lasting(long instants) {
            return new Stretch(present, values, instants);
        }

        /** Runs one of its instants. */
        public void playOn(Machine machine) {
            values.forEach(machine::setInputValue);
            machine.advance(present.toLongArray());
        }

        private Stretch on(ModuleInterface signals) {
            BitSet own = present.get(0, signals.inputs().size());
            Map<Integer, Long> given = new HashMap<>();
            own.stream().forEach(input -> signals.valued(input)
                    .ifPresent(valued -> given.put(input, values.getOrDefault(input, valued.initial()))));
            return new Stretch(own, given, times);
        }
    }

    public Stimulus {
        List<Stretch> folded = new ArrayList<>();
        for (Stretch stretch : stretches) {
            int last = folded.size() - 1;
            if (last >= 0 && folded.get(last).lasting(stretch.times()).equals(stretch)) {
                folded.set(
                        last, stretch.lasting(stretch.times() + folded.get(last).times()));
            } else if (stretch.times() > 0) {
                folded.add(stretch);
            }
        }
        stretches = List.copyOf(folded);
    }

    public static Stimulus pure(List<BitSet> instants) {
        return new Stimulus(instants.stream()
                .map(present -> new Stretch(present, Map.of(), 1))
                .toList());
    }

    /** The inputs of a circuit with this interface, from these of its blasted form. */
    public Stimulus unblasted(ModuleInterface signals) {
        BitPorts ports = new BitPorts(signals);
        List<Stretch> words = new ArrayList<>();
        for (Stretch bits : stretches) {
            BitSet present = new BitSet();
            Map<Integer, Long> values = new HashMap<>();
            for (int input = 0; input < signals.inputs().size(); input++) {
                present.set(input, bits.present().get(ports.status(input)));
                if (present.get(input) && ports.bits(input) > 0) {
                    values.put(input, ports.value(input, bits.present()));
                }
            }
            words.add(new Stretch(present, values, bits.times()));
        }
        return new Stimulus(words);
    }

    /** Without the inputs past those of an interface, and with its initial value for each that lacks one. */
    public Stimulus on(ModuleInterface signals) {
        return new Stimulus(
                stretches.stream().map(stretch -> stretch.on(signals)).toList());
    }

    /** The same run for an interface that has the same inputs in another order. */
    public Stimulus renumbered(ModuleInterface from, ModuleInterface to) {
        Map<String, Integer> numbers = new HashMap<>();
        to.inputs().forEach(input -> numbers.put(input, numbers.size()));
        List<Stretch> renumbered = new ArrayList<>();
        for (Stretch stretch : stretches) {
            BitSet present = new BitSet();
            Map<Integer, Long> values = new HashMap<>();
            stretch.present().stream().forEach(input -> {
                int number = Objects.requireNonNull(numbers.get(from.signal(input)));
                present.set(number);
                Optional.ofNullable(stretch.values().get(input)).ifPresent(value -> values.put(number, value));
            });
            renumbered.add(new Stretch(present, values, stretch.times()));
        }
        return new Stimulus(renumbered);
    }

    public long length() {
        return stretches.stream().mapToLong(Stretch::times).sum();
    }

    /** Its first instants. */
    public Stimulus prefix(long instants) {
        List<Stretch> kept = new ArrayList<>();
        long left = instants;
        for (Stretch stretch : stretches) {
            kept.add(stretch.lasting(Math.min(left, stretch.times())));
            left -= Math.min(left, stretch.times());
        }
        return new Stimulus(kept);
    }

    /** Without its first instants. */
    public Stimulus after(long instants) {
        List<Stretch> kept = new ArrayList<>();
        long left = instants;
        for (Stretch stretch : stretches) {
            kept.add(stretch.lasting(stretch.times() - Math.min(left, stretch.times())));
            left -= Math.min(left, stretch.times());
        }
        return new Stimulus(kept);
    }

    public Stimulus followedBy(Stimulus later) {
        return new Stimulus(
                Stream.concat(stretches.stream(), later.stretches.stream()).toList());
    }

    /** Runs it on from the machine's present state. */
    public void playOn(Machine machine) {
        for (Stretch stretch : stretches) {
            for (long time = 0; time < stretch.times(); time++) {
                stretch.playOn(machine);
            }
        }
    }
}
