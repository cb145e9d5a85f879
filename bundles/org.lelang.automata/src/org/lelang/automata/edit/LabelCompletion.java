package org.lelang.automata.edit;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.chart.ChartTransition;
import org.lelang.automata.chart.Element;
import org.lelang.base.Location;
import org.lelang.ide.assist.Completion;
import org.lelang.ide.assist.Proposals;
import org.lelang.ide.change.Edit;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.syntax.print.LeText;

/** The text editor's completion, for a label or a property that is being typed and is not in the text yet. */
public final class LabelCompletion {
    private LabelCompletion() {}

    /**
     * What may be written at the end of a typed text. The offset of the result is one in that text.
     *
     * @param files the files as they are, given another text for the chart's
     * @param lead what would stand before the typed text in the element's label, such as "/ " for an action
     */
    public static Proposals at(
            Function<String, Snapshot> files, Chart chart, Element element, String lead, String typed) {
        // The label stands last in the statement that takes the element's place.
        String statement = element instanceof ChartTransition transition
                ? LeText.transition(transition.spec().source(), "", "", "")
                : LeText.state(List.of());
        String head = statement.substring(0, statement.length() - 1).strip() + " ";
        Location place = element instanceof ChartState state && !state.isDeclared()
                ? chart.states().get(0).location()
                : element.location();
        int start = place.offset() + 1 + head.length() + lead.length();
        String text = Edit.apply(
                chart.text(), List.of(new Edit(place.offset(), place.length(), " " + head + lead + typed + " ; ")));
        Proposals all = Completion.at(files.apply(text), chart.file().source().file(), start + typed.length());
        Set<String> foreign = element instanceof ChartState && lead.isEmpty() ? Set.of() : Set.of("->", "final");
        return new Proposals(
                all.offset() - start,
                all.typed(),
                all.all().stream()
                        .filter(proposal -> proposal.extra().isEmpty() && !foreign.contains(proposal.label()))
                        .toList());
    }
}
