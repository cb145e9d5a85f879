package org.lelang.automata.edit;

import java.util.List;
import java.util.Optional;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.Point;
import org.lelang.automata.chart.StateSpec;
import org.lelang.base.FileNames;
import org.lelang.base.SourceText;
import org.lelang.ide.change.Edit;
import org.lelang.ide.index.Names;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.parse.SourceParser;
import org.lelang.syntax.print.LeText;

/** Starts an automaton in a file that holds nothing yet but space and comments. */
public final class FirstState {
    private FirstState() {}

    /** Appends a module named like the file, with this state as its initial one. */
    public static Change add(SourceText source, boolean isFinal, Optional<Point> at) {
        StateSpec state = Gestures.newState(isFinal, at, 1);
        String name = FileNames.stem(source.file()).replaceAll("\\W", "_");
        if (!Names.isLegal(name)) {
            name = "_" + name;
        }
        String text = source.text();
        TextLines lines = new TextLines(text);
        String module = LeText.lines(
                LeText.module(
                        name,
                        LeText.automaton(List.of(LeText.state(state.parts())), List.of(LeText.initial(state.name())))),
                "\n");
        String added =
                (lines.start(text.length()) == text.length() ? module : "\n" + module).replace("\n", lines.ending());
        ParsedFile file = SourceParser.parse(new SourceText(source.file(), text + added));
        Chart chart = Chart.of(file, Chart.mainAutomaton(file).orElseThrow(Reparse::misread));
        return new Change(List.of(new Edit(text.length(), 0, added)), chart, List.of(state.name()));
    }
}
