package org.lelang.simulation.breakpoints;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.lelang.simulation.model.Gauge;
import org.lelang.simulation.model.Watch;

/** What each name of a test stands for. */
record Reading(Map<String, Named> meanings) {
    /**
     * A signal, an array, a variable or a constant.
     *
     * @param owner tells the instance, and the copy within it, that it belongs to; empty if it is the same for all
     * @param declaration a section of a module that declares it
     * @param signals by its name or those of its elements. A pure local stands for all of that name.
     */
    record Named(String owner, String declaration, Map<String, List<Watch>> signals, Optional<Gauge> variable) {}

    String header() {
        return meanings.values().stream().map(Named::declaration).collect(Collectors.joining());
    }

    /** Takes the name of a signal, or of an element. */
    List<Watch> signals(String name) {
        return Objects.requireNonNull(
                meaning(ProgramNames.array(name)).signals().get(name));
    }

    Gauge variable(String name) {
        return meaning(name).variable().orElseThrow();
    }

    private Named meaning(String name) {
        return Objects.requireNonNull(meanings.get(name));
    }
}
