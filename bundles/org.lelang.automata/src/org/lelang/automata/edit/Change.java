package org.lelang.automata.edit;

import java.util.List;
import org.lelang.automata.chart.Chart;
import org.lelang.ide.change.Edit;

/**
 * The outcome of a gesture.
 *
 * @param edits in the order of the text, with the offsets of the text before them; none if nothing changes
 * @param chart the automaton after them
 * @param touched the keys, in that chart, of what the gesture added or changed
 */
public record Change(List<Edit> edits, Chart chart, List<String> touched) {
    /** This change and a later one, which must keep all keys, as one. What counts as touched stays the same. */
    public Change then(Change later) {
        return new Change(Edit.compose(edits, chart.text(), later.edits), later.chart, touched);
    }
}
