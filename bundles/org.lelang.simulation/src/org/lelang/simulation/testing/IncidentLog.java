package org.lelang.simulation.testing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lelang.base.Words;
import org.lelang.circuit.value.Incident;

/** When each fault occurred and each contract was broken, in a size that does not grow with the instants. */
public final class IncidentLog {
    private static final int MOST_LISTED = 5;

    /** One incident and its instants, as in {@code in instants 3, 7 to 505 and 12 later ones}. */
    public record Entry(Incident incident, String instants) {
        public String message() {
            return instants + ", " + incident.kind().explanation();
        }
    }

    /** The first stretches of instants, each as its two ends, and how many instants came after those. */
    private static final class Stretches {
        private final List<long[]> listed = new ArrayList<>();
        private long later;

        void add(long instant) {
            if (later == 0 && !listed.isEmpty() && listed.get(listed.size() - 1)[1] == instant - 1) {
                listed.get(listed.size() - 1)[1] = instant;
            } else if (listed.size() < MOST_LISTED) {
                listed.add(new long[] {instant, instant});
            } else {
                later++;
            }
        }

        String describe() {
            List<String> parts = new ArrayList<>();
            listed.forEach(ends -> parts.add(ends[0] + (ends[0] == ends[1] ? "" : " to " + ends[1])));
            boolean one = listed.size() == 1 && listed.get(0)[0] == listed.get(0)[1];
            if (later > 0) {
                parts.add(Words.count(later, "later one"));
            }
            return (one ? "in instant " : "in instants ") + Words.list(parts);
        }
    }

    private final Map<Incident, Stretches> seen = new LinkedHashMap<>();

    public void add(long instant, List<Incident> incidents) {
        for (Incident incident : incidents) {
            seen.computeIfAbsent(incident, first -> new Stretches()).add(instant);
        }
    }

    /** What was added since the last call, in the order of first occurrence. */
    public List<Entry> take() {
        if (seen.isEmpty()) {
            return List.of();
        }
        List<Entry> entries = new ArrayList<>();
        seen.forEach((incident, stretches) -> entries.add(new Entry(incident, stretches.describe())));
        seen.clear();
        return entries;
    }
}
