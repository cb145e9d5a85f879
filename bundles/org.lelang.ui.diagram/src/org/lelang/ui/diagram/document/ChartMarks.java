package org.lelang.ui.diagram.document;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.chart.Element;
import org.lelang.automata.draw.Mark;
import org.lelang.ui.live.Highlights;

/** The marks on a chart's elements, and the messages of their problems, by key. */
public record ChartMarks(Map<String, Set<Mark>> marks, Map<String, Set<String>> messages) {
    public ChartMarks() {
        this(new HashMap<>(), new HashMap<>());
    }

    public Set<Mark> marks(String key) {
        return marks.getOrDefault(key, Set.of());
    }

    /** The messages of an element's problems, one a line. */
    public String problems(String key) {
        return String.join("\n", messages.getOrDefault(key, Set.of()));
    }

    public void add(String key, Mark mark, @Nullable String message) {
        marks.computeIfAbsent(key, none -> EnumSet.noneOf(Mark.class)).add(mark);
        if (message != null) {
            messages.computeIfAbsent(key, none -> new TreeSet<>()).add(message);
        }
    }

    /** Adds what only a diagram says: the states that are not declared, and where a simulation is. Call it last. */
    public void addOwn(Chart chart, Path file) {
        chart.states().stream().filter(state -> !state.isDeclared()).forEach(state -> {
            messages.remove(state.key());
            add(state.key(), Mark.ERROR, "state " + state.key() + " is not declared; moving it declares it");
        });
        addHighlights(chart, kind -> Highlights.get().in(file, kind, chart.text()));
    }

    void addHighlights(Chart chart, Function<Highlights.Kind, List<Highlights.Range>> ranges) {
        Map<Integer, Element> byStart = new HashMap<>();
        // A state that is not declared may start where its transition does, and the transitions come later.
        chart.elements().forEach(element -> byStart.put(element.location().offset(), element));
        for (Highlights.Kind kind : Highlights.Kind.values()) {
            for (Highlights.Range range : ranges.apply(kind)) {
                Element element = byStart.get(range.offset());
                // A state that has reacted may have been left, and is then not active.
                if (element != null && !(kind == Highlights.Kind.RAN && element instanceof ChartState)) {
                    add(element.key(), kind == Highlights.Kind.UNCOVERED ? Mark.UNCOVERED : Mark.LIVE, null);
                }
            }
        }
    }
}
