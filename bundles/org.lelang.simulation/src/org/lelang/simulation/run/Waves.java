package org.lelang.simulation.run;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.lelang.circuit.netlist.Xi;
import org.lelang.circuit.value.Incident;
import org.lelang.simulation.model.Gauge;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Reaction;
import org.lelang.simulation.model.Watch;

/** The signals in any instant of a run. Reading instants in rising order is the cheap way. */
public final class Waves {
    /** More than the columns of a wide screen. */
    private static final int MOST_SAMPLES = 4096;

    /** Those of all the samples kept, so that a wide program takes no more memory. */
    private static final int MOST_VALUES = 1 << 20;

    /** The signals of one instant, by {@link Watch#index}. */
    public static final class Sample {
        private final BitSet present = new BitSet();
        private final BitSet unknown = new BitSet(0);
        private final Map<Integer, Long> values = new HashMap<>();
        private final Map<Integer, Long> held = new HashMap<>();
        private List<Incident> incidents = List.of();

        /** See {@link Reaction#valueOf(Watch)}. */
        public OptionalLong valueOf(Watch signal) {
            return found(values.get(signal.index()));
        }

        /** See {@link Reaction#valueOf(Gauge)}. */
        public OptionalLong valueOf(Gauge gauge) {
            return found(held.get(gauge.index()));
        }

        public List<Incident> incidents() {
            return incidents;
        }

        private static OptionalLong found(@Nullable Long value) {
            return value == null ? OptionalLong.empty() : OptionalLong.of(value);
        }

        public Xi of(Watch signal) {
            return Xi.of(present.get(signal.index())).when(!unknown.get(signal.index()));
        }
    }

    private final Model model;
    private final Player player;
    private final long mostSamples;
    /** The least recently used first. */
    private final Map<Integer, Sample> samples = new LinkedHashMap<>(16, 0.75f, true);

    Waves(Model model, Player player) {
        this.model = model;
        this.player = player;
        long values = model.gauges().size()
                + model.watches().stream()
                        .filter(signal -> signal.type().isPresent())
                        .count();
        mostSamples = Math.min(MOST_SAMPLES, 2 + MOST_VALUES / (1 + values));
    }

    /** Takes an instant from 1 to the length of the run. */
    public Sample at(int instant) {
        Sample sample = samples.computeIfAbsent(instant, this::sample);
        if (samples.size() > mostSamples) {
            samples.remove(samples.keySet().iterator().next());
        }
        return sample;
    }

    void forgetAfter(int instant) {
        samples.keySet().removeIf(kept -> kept > instant);
        if (player.position() > instant) {
            player.moveTo(0);
        }
    }

    private Sample sample(int instant) {
        player.moveTo(instant);
        Reaction reaction = player.reaction();
        Sample sample = new Sample();
        for (Watch signal : model.watches()) {
            Xi status = reaction.of(signal);
            if (status != Xi.ABSENT) {
                (status.def() ? sample.present : sample.unknown).set(signal.index());
            }
            reaction.valueOf(signal).ifPresent(value -> sample.values.put(signal.index(), value));
        }
        model.gauges()
                .forEach(gauge -> reaction.valueOf(gauge).ifPresent(value -> sample.held.put(gauge.index(), value)));
        sample.incidents = reaction.incidents();
        return sample;
    }
}
