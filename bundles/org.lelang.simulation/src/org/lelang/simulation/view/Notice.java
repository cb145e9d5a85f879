package org.lelang.simulation.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lelang.base.FileNames;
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
 */
public record Notice(String text, boolean isFault, int instant) {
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
            notices.add(new Notice(
                    FileNames.name(incident.place().file()) + ":"
                            + incident.place().line() + ":" + incident.place().column() + ": "
                            + incident.kind().spelling() + " in instant " + run.number(run.position()) + ": "
                            + incident.kind().explanation() + ".",
                    true,
                    0));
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
