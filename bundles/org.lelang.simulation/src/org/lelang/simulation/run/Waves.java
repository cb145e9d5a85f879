package org.lelang.simulation.run;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.Map;
import org.lelang.circuit.netlist.Xi;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Reaction;
import org.lelang.simulation.model.Watch;

/** The signals in any instant of a run. Reading instants in rising order is the cheap way. */
public final class Waves {
    /** More than the columns of a wide screen. */
    private static final int MOST_SAMPLES = 4096;

    /** The signals of one instant, by {@link Watch#index}. */
    public static final class Sample {
        private final BitSet present = new BitSet();
        private final BitSet unknown = new BitSet(0);

        public Xi of(Watch signal) {
            return Xi.of(present.get(signal.index())).when(!unknown.get(signal.index()));
        }
    }

    private final Model model;
    private final Player player;
    /** The least recently used first. */
    private final Map<Integer, Sample> samples = new LinkedHashMap<>(16, 0.75f, true);

    Waves(Model model, Player player) {
        this.model = model;
        this.player = player;
    }

    /** Takes an instant from 1 to the length of the run. */
    public Sample at(int instant) {
        Sample sample = samples.computeIfAbsent(instant, this::sample);
        if (samples.size() > MOST_SAMPLES) {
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
        }
        return sample;
    }
}
