package org.lelang.automata.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.ChartTransition;
import org.lelang.automata.chart.Element;
import org.lelang.automata.chart.TransitionSpec;
import org.lelang.ide.change.Edit;

/** Changes the order in which a state tries its transitions, by moving their text. */
public final class Ordering {
    private Ordering() {}

    /**
     * Gives a transition another place, from 1, among those of its source and kind. Where each of them has its lines to
     * itself, the comments above it and at its end go with it.
     */
    public static Change move(Chart chart, ChartTransition transition, int order) {
        if (order < 1 || order > transition.rivals()) {
            throw new GestureRefusal("The order is a number from 1 to " + transition.rivals() + ".");
        }
        int first = Math.min(order, transition.order());
        List<ChartTransition> places = chart.transitions().stream()
                .filter(other -> other.spec().isRivalOf(transition.spec()))
                .toList()
                .subList(first - 1, Math.max(order, transition.order()));
        List<ChartTransition> moved = new ArrayList<>(places);
        Collections.rotate(moved, order == first ? 1 : -1);
        String text = chart.text();
        TextLines lines = new TextLines(text);
        boolean wholeLines = places.stream()
                .map(Element::location)
                .allMatch(place -> lines.startsLine(place.offset()) && lines.endsLine(place.end()));
        ToIntFunction<Element> start = element -> wholeLines
                ? lines.commentsAbove(element.location().offset())
                : element.location().offset();
        ToIntFunction<Element> end = element -> wholeLines
                ? lines.end(element.location().end())
                : element.location().end();
        List<Edit> edits = new ArrayList<>();
        List<TransitionSpec> wanted = new ArrayList<>(specs(chart));
        for (int i = 0; i < places.size(); i++) {
            int to = end.applyAsInt(places.get(i));
            String arriving = text.substring(start.applyAsInt(moved.get(i)), end.applyAsInt(moved.get(i)));
            String apart = Character.isWhitespace(text.charAt(to)) ? "" : " ";
            edits.add(Edit.least(text, start.applyAsInt(places.get(i)), to, arriving + apart));
            wanted.set(chart.transitions().indexOf(places.get(i)), moved.get(i).spec());
        }
        Change change = Reparse.after(chart, edits);
        if (!specs(change.chart()).equals(wanted)) {
            throw Reparse.misread();
        }
        int index = chart.transitions().indexOf(places.get(order - first));
        return new Change(
                change.edits(),
                change.chart(),
                List.of(change.chart().transitions().get(index).key()));
    }

    private static List<TransitionSpec> specs(Chart chart) {
        return chart.transitions().stream().map(ChartTransition::spec).toList();
    }
}
