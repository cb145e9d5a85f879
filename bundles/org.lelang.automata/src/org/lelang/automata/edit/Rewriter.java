package org.lelang.automata.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.lelang.automata.chart.Chart;
import org.lelang.automata.chart.ChartState;
import org.lelang.automata.chart.ChartTransition;
import org.lelang.automata.chart.Element;
import org.lelang.automata.chart.SpecReader;
import org.lelang.automata.chart.StateSpec;
import org.lelang.automata.chart.TransitionSpec;
import org.lelang.base.Location;
import org.lelang.ide.change.Edit;
import org.lelang.syntax.print.LeText;

/** Finds the edits from a chart to a draft, and makes sure that their result reads as the draft. */
final class Rewriter {

    /** What the statement at some place of the new text must say. */
    private record Expected(List<String> parts, boolean touched) {}

    private final Chart chart;
    private final String text;
    private final TextLines lines;
    private final List<Edit> edits = new ArrayList<>();
    private final List<Edit> deletions = new ArrayList<>();
    private final List<Expected> expected = new ArrayList<>();

    Rewriter(Chart chart) {
        this.chart = chart;
        text = chart.text();
        lines = new TextLines(text);
    }

    /** The maps hold, by key, what is to become of each element that stays. */
    Change rewrite(
            Map<String, StateSpec> states,
            List<StateSpec> newStates,
            Map<String, TransitionSpec> transitions,
            List<TransitionSpec> newTransitions) {
        rewriteStates(states, newStates);
        rewriteTransitions(transitions, newTransitions);
        deletions.forEach(deletion -> edits.add(withItsSpace(deletion)));
        Change change = Reparse.after(chart, edits);
        List<Element> found = change.chart().elements().stream()
                .filter(element -> !(element instanceof ChartState state) || state.isDeclared())
                .toList();
        if (found.size() != expected.size()) {
            throw Reparse.misread();
        }
        List<String> touched = new ArrayList<>();
        for (int i = 0; i < found.size(); i++) {
            List<String> parts = found.get(i) instanceof ChartState state
                    ? state.spec().parts()
                    : ((ChartTransition) found.get(i)).spec().parts();
            if (!sameWords(parts, expected.get(i).parts())) {
                throw Reparse.misread();
            }
            if (expected.get(i).touched()) {
                touched.add(found.get(i).key());
            }
        }
        return new Change(change.edits(), change.chart(), touched);
    }

    private void rewriteStates(Map<String, StateSpec> kept, List<StateSpec> added) {
        List<ChartState> declared =
                chart.states().stream().filter(ChartState::isDeclared).toList();
        for (ChartState state : declared) {
            StateSpec wanted = kept.get(state.key());
            if (wanted == null) {
                delete(state, state.model().orElseThrow());
            } else if (expect(state.spec().parts(), wanted.parts())) {
                edits.add(StatementText.respell(text, state, wanted));
            }
        }
        ChartState last = declared.get(declared.size() - 1);
        boolean colon =
                SpecReader.leaves(last.model().orElseThrow()).get(1).getText().equals(":");
        add(
                last.location().end(),
                lines.indent(last.location().offset()),
                parts -> LeText.state(parts, colon),
                added.stream().map(StateSpec::parts).toList());
    }

    private void rewriteTransitions(Map<String, TransitionSpec> kept, List<TransitionSpec> added) {
        List<ChartTransition> all = chart.transitions();
        Map<Integer, List<List<String>>> after = new HashMap<>();
        added.forEach(spec -> after.computeIfAbsent(predecessor(spec), index -> new ArrayList<>())
                .add(spec.parts()));
        if (after.containsKey(-1)) {
            int heading = headingEnd();
            String indent = all.isEmpty()
                    ? lines.indent(chart.states().get(0).location().offset())
                    : lines.indent(all.get(0).location().offset());
            add(heading, all.isEmpty() && indent.isEmpty() ? LeText.INDENT : indent, LeText::transition, after.get(-1));
        }
        for (int i = 0; i < all.size(); i++) {
            ChartTransition transition = all.get(i);
            TransitionSpec wanted = kept.get(transition.key());
            if (wanted == null) {
                delete(transition, transition.model());
            } else if (expect(transition.spec().parts(), wanted.parts())) {
                edits.add(StatementText.respell(text, transition, wanted));
            }
            Location place = transition.location();
            add(place.end(), lines.indent(place.offset()), LeText::transition, after.getOrDefault(i, List.of()));
        }
    }

    /** The index of the transition that a new one follows: its state's last, else the last; -1 for the heading. */
    private int predecessor(TransitionSpec spec) {
        List<ChartTransition> all = chart.transitions();
        for (int i = all.size() - 1; i >= 0; i--) {
            if (all.get(i).spec().source().equals(spec.source())) {
                return i;
            }
        }
        return spec.isInitial() ? -1 : all.size() - 1;
    }

    /** The end of the word "transition", with its colon if it has one. */
    private int headingEnd() {
        int before = chart.transitions().isEmpty()
                ? text.length()
                : chart.transitions().get(0).location().offset();
        return SpecReader.leaves(chart.automaton()).stream()
                .mapToInt(ILeafNode::getTotalEndOffset)
                .filter(end -> end <= before)
                .max()
                .orElseThrow();
    }

    /** Notes what a statement must say, and tells whether that is a change. */
    private boolean expect(List<String> old, List<String> wanted) {
        boolean changed = !sameWords(old, wanted);
        expected.add(new Expected(wanted, changed));
        return changed;
    }

    private void add(int offset, String indent, Function<List<String>, String> printer, List<List<String>> statements) {
        if (!statements.isEmpty()) {
            statements.forEach(parts -> expected.add(new Expected(parts, true)));
            edits.add(lines.addAfter(
                    offset, indent, statements.stream().map(printer).toList()));
        }
    }

    /** Neighbours on one line are deleted as one, so that the line goes if nothing is left of it. */
    private void delete(Element element, EObject model) {
        String comments = StatementText.comments(text, element, model);
        int from = element.location().offset();
        Edit previous = deletions.isEmpty() ? null : deletions.get(deletions.size() - 1);
        if (previous != null && lines.skipBlanks(previous.end()) == from) {
            deletions.remove(deletions.size() - 1);
            from = previous.offset();
            comments = previous.text() + comments;
        }
        deletions.add(new Edit(from, element.location().end() - from, comments));
    }

    private Edit withItsSpace(Edit deletion) {
        int from = deletion.offset();
        int to = lines.skipBlanks(deletion.end());
        boolean last = to == lines.end(to);
        boolean first = lines.startsLine(from);
        if (!deletion.text().isEmpty()) {
            String comments = last ? deletion.text().replaceFirst("[\\r\\n]\\s*\\z", "") : deletion.text();
            return new Edit(from, to - from, (text.charAt(from - 1) == ';' ? " " : "") + comments);
        }
        if (last) {
            from = lines.skipBlanksBack(from);
            to = first ? lines.next(to) : to;
        }
        boolean glued = !last && !Character.isWhitespace(text.charAt(from - 1));
        return new Edit(from, to - from, glued ? " " : "");
    }

    private static boolean sameWords(List<String> some, List<String> others) {
        return IntStream.range(0, some.size())
                .allMatch(i -> some.get(i).equals(others.get(i))
                        || StatementText.words(some.get(i)).equals(StatementText.words(others.get(i))));
    }
}
