package org.lelang.simulation.run;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.lelang.base.Words;
import org.lelang.circuit.netlist.Xi;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Reaction;
import org.lelang.simulation.model.Track;
import org.lelang.simulation.model.Watch;

/** The outputs and the states of one instant, to which later instants are compared. */
final class Appearance {
    private static final int MOST_TOLD = 4;

    private final List<Track> tracks = new ArrayList<>();
    private final List<OptionalLong> values;

    /** Before the first instant, no output is present and no state active. */
    Appearance(Model model, Optional<Reaction> instant) {
        for (Watch signal : model.watches()) {
            if (signal.kind() == Watch.Kind.OUTPUT) {
                tracks.addAll(Track.of(signal));
            }
        }
        model.scopes().forEach(scope -> Track.OfState.in(scope).ifPresent(tracks::add));
        Reaction reaction = instant.orElse(point -> Xi.ABSENT);
        values = tracks.stream().map(track -> track.read(reaction)).toList();
    }

    /** A sentence that says what differs in another instant, if anything does. */
    Optional<String> changesIn(Reaction reaction) {
        Set<String> changes = new LinkedHashSet<>();
        for (int i = 0; i < tracks.size(); i++) {
            if (!tracks.get(i).read(reaction).equals(values.get(i))) {
                change(tracks.get(i), reaction).ifPresent(changes::add);
            }
        }
        if (changes.isEmpty()) {
            return Optional.empty();
        }
        List<String> told = new ArrayList<>(changes.stream().limit(MOST_TOLD).toList());
        if (changes.size() > MOST_TOLD) {
            told.add(Words.count(changes.size() - MOST_TOLD, "other change"));
        }
        return Optional.of(Words.list(told) + ".");
    }

    /** An absent output keeps its value, which before the first instant is merely not known. */
    private static Optional<String> change(Track track, Reaction reaction) {
        if (track instanceof Track.OfState automaton) {
            return Optional.of(automaton.scope().name()
                    + automaton
                            .scope()
                            .state(reaction)
                            .map(state -> " enters " + state.origin().name())
                            .orElse(" ends"));
        }
        Watch output = track instanceof Track.OfStatus status ? status.signal() : ((Track.OfValue) track).signal();
        if (reaction.of(output) != Xi.PRESENT) {
            return Optional.of(output.name() + " is now absent").filter(any -> track instanceof Track.OfStatus);
        }
        OptionalLong value = reaction.valueOf(output);
        return Optional.of(output.name() + " is now "
                + (value.isPresent() ? output.type().orElseThrow().format(value.getAsLong()) : "present"));
    }
}
