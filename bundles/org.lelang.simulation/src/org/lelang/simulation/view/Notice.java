package org.lelang.simulation.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.lelang.base.FileNames;
import org.lelang.base.Location;
import org.lelang.base.Words;
import org.lelang.circuit.value.Incident;
import org.lelang.simulation.model.Reaction;
import org.lelang.simulation.model.Watch;
import org.lelang.simulation.run.Findings;
import org.lelang.simulation.run.Simulation;

/**
 * Something to tell the user about a run.
 *
 * @param instant the instant that it is about, or 0
 * @param place the piece of source that it is about
 */
public record Notice(String text, boolean isFault, int instant, Optional<Location> place) {
    public Notice(String text, boolean isFault, int instant) {
        this(text, isFault, instant, Optional.empty());
    }

    /** Takes the incident's instant, as the user numbers it. */
    public static Notice of(Incident incident, int number) {
        Location place = incident.place();
        return new Notice(
                FileNames.name(place.file()) + ":" + place.line() + ":" + place.column() + ": "
                        + incident.kind().spelling() + " in instant " + number + ": "
                        + incident.kind().explanation() + ".",
                true,
                0,
                Optional.of(place));
    }
    /** Where a run stands, as in {@code instant 3 of 1,000}. */
    public static String position(Simulation run) {
        int position = run.position();
        if (position == 0) {
            return "before the first instant";
        }
        return run.number(run.length()) == run.length()
                ? String.format(Locale.ROOT, "instant %,d of %,d", position, run.length())
                : String.format(
                        Locale.ROOT, "instant %,d (%,d of %,d in all)", run.number(position), position, run.length());
    }

    /** What the run itself has to say: a cycle, a fault, a trace that fails or passes, what an edit changed. */
    public static List<Notice> about(Simulation run) {
        List<Notice> notices = new ArrayList<>();
        if (run.isStuck()) {
            Reaction reaction = run.current().orElseThrow();
            List<String> undecided = run.model().watches().stream()
                    .filter(signal -> !reaction.of(signal).def()
                            || signal.type().isPresent()
                                    && reaction.valueOf(signal).isEmpty())
                    .map(Watch::name)
                    .toList();
            notices.add(new Notice("A causality cycle leaves " + Words.list(undecided) + " undecided (⊥).", true, 0));
        }
        for (Incident incident : run.current().map(Reaction::incidents).orElse(List.of())) {
            notices.add(of(incident, run.number(run.position())));
        }
        Findings findings = run.findings();
        findings.mismatch()
                .ifPresent(found -> notices.add(new Notice(
                        "The trace fails at instant " + run.number(found.instant()) + ": expected "
                                + found.wantedInWords() + ", but got " + found.actualInWords() + ".",
                        true,
                        found.instant())));
        if (findings.hasExpectations() && findings.mismatch().isEmpty()) {
            notices.add(new Notice("The outputs are those that the trace expects.", false, 0));
        }
        findings.change()
                .ifPresent(found -> notices.add(new Notice(
                        "The edit changes instant " + run.number(found.instant()) + ": " + found.actualInWords()
                                + " in place of " + found.wantedInWords() + ".",
                        false,
                        found.instant())));
        return notices;
    }
}
