package org.lelang.automata.edit;

import java.util.List;
import org.lelang.automata.chart.Chart;
import org.lelang.base.SourceText;
import org.lelang.ide.change.Edit;
import org.lelang.syntax.le.LeModule;
import org.lelang.syntax.parse.ParsedFile;
import org.lelang.syntax.parse.SourceParser;
import org.lelang.syntax.parse.Token;

/** The last step of every gesture: it reads the edited text, and refuses it unless it is whole. */
final class Reparse {
    private Reparse() {}

    static Change after(Chart chart, List<Edit> unsorted) {
        List<Edit> edits = Edit.sorted(unsorted).stream()
                .filter(edit -> edit.length() > 0 || !edit.text().isEmpty())
                .toList();
        if (edits.isEmpty()) {
            return new Change(edits, chart, List.of());
        }
        String text = Edit.apply(chart.text(), edits);
        ParsedFile file =
                SourceParser.parse(new SourceText(chart.file().source().file(), text));
        int index = Chart.automata(chart.file()).indexOf(chart.module());
        List<LeModule> automata = Chart.automata(file);
        if (index >= automata.size() || !comments(file).equals(comments(chart.file()))) {
            throw misread();
        }
        return new Change(edits, Chart.of(file, automata.get(index)), List.of());
    }

    /** This happens with states and signals that are named like the words that are keywords only in some places. */
    static GestureRefusal misread() {
        return new GestureRefusal("LE would read this as something else. Rename any state or signal that is called"
                + " weak, strong or geometry, or make the change in the text.");
    }

    private static List<String> comments(ParsedFile file) {
        return file.comments().stream().map(Token::text).sorted().toList();
    }
}
