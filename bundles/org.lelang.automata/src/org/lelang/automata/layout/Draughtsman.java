package org.lelang.automata.layout;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.edit.Change;
import org.lelang.automata.scene.Scene;
import org.lelang.base.SourceText;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.parse.SourceParser;

/** Follows one automaton of a file through the file's changes. Any thread may call it. */
public final class Draughtsman {
    private final Function<SourceText, ParsedFile> parser;
    private Layouter layouter = new Layouter();
    private Optional<Scene> last = Optional.empty();
    private List<String> automata = List.of();
    private String chosen = "";

    /** One that shares its parses with nobody. */
    public Draughtsman() {
        this(SourceParser::parse);
    }

    public Draughtsman(Function<SourceText, ParsedFile> parser) {
        this.parser = parser;
    }

    /** Turns to another automaton of the file, from the next drawing on. */
    public synchronized void choose(String module) {
        if (!module.equals(chosen)) {
            chosen = module;
            layouter = new Layouter();
        }
    }

    /**
     * A gesture on a scene, with the further edits that keep the rest of that scene in place. An editor passes every
     * gesture through here but Arrange, whose purpose is to move things.
     */
    public synchronized Change steady(Scene before, Change gesture) {
        return gesture.edits().isEmpty() ? gesture : new Anchors(layouter, before, gesture.chart()).addTo(gesture);
    }

    public synchronized Drawing draw(SourceText source) {
        ParsedFile file = parser.apply(source);
        if (file.isBlank()) {
            return nothing(file);
        }
        if (!file.errors().isEmpty()) {
            return new Drawing(source, last, Optional.of(file.errors().get(0)), automata, false);
        }
        List<LeModule> modules = Chart.automata(file);
        // An automaton that is being renamed is still the one at its place.
        int place = modules.size() == automata.size() ? automata.indexOf(chosen) : -1;
        return modules.stream()
                .filter(module -> module.getName().equals(chosen))
                .findFirst()
                .or(() -> place < 0 ? Chart.mainAutomaton(file) : Optional.of(modules.get(place)))
                .map(module -> draw(Chart.of(file, module)))
                .orElseGet(() -> nothing(file));
    }

    public synchronized Drawing draw(Chart chart) {
        chosen = chart.module().getName();
        automata = Chart.automata(chart.file()).stream().map(LeModule::getName).toList();
        last = Optional.of(layouter.next(chart));
        return new Drawing(chart.file().source(), last, Optional.empty(), automata, false);
    }

    private Drawing nothing(ParsedFile file) {
        last = Optional.empty();
        automata = List.of();
        return new Drawing(file.source(), last, Optional.empty(), automata, file.isBlank());
    }
}
