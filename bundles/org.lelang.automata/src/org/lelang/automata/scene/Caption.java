package org.lelang.automata.scene;

import java.util.ArrayList;
import java.util.List;
import org.lelang.automata.chart.Point;
import org.lelang.automata.chart.StateSpec;
import org.lelang.automata.chart.TransitionSpec;
import org.lelang.syntax.print.LeText;

/** The lines of a label: first what is tested or run, then what is emitted. */
public record Caption(List<Line> lines) {
    public static final double LINE_HEIGHT = 16;

    private static final double WRAP_WIDTH = 170;
    private static final int MOST_LINES = 12;
    private static final int MOST_CHARACTERS = 2000;
    private static final String CUT = " …";

    /** One line; either part may be empty. */
    public record Line(String condition, String action) {
        public String text() {
            return LeText.join(List.of(condition, action));
        }
    }

    public static Caption of(TransitionSpec transition) {
        Line whole = new Line(transition.test(), slashed(transition.action()));
        return !whole.text().isEmpty() && Face.LABEL.width(whole.text()) <= WRAP_WIDTH
                ? new Caption(List.of(whole))
                : wrapped(whole, WRAP_WIDTH);
    }

    /** What stands below a state's name. */
    public static Caption of(StateSpec state) {
        return of(state, 0);
    }

    /** The same, in a state that has this much room for it anyway. */
    static Caption of(StateSpec state, double room) {
        return wrapped(new Line(LeText.run(state.run()), slashed(state.action())), Math.max(room, WRAP_WIDTH));
    }

    /** Whether the end of a very long label is left out. */
    public boolean isCut() {
        return lines.stream().anyMatch(line -> line.text().endsWith(CUT));
    }

    public boolean isEmpty() {
        return lines.isEmpty();
    }

    public double width() {
        return lines.stream()
                .mapToDouble(line -> Face.LABEL.width(line.text()))
                .max()
                .orElse(0);
    }

    public double height() {
        return lines.size() * LINE_HEIGHT;
    }

    /** The room that it takes as a transition's label. */
    public Box around(Point centre) {
        return isEmpty() ? Box.around(centre, 0, 0) : Box.around(centre, width() + 6, height() + 2);
    }

    private static String slashed(String action) {
        return action.isEmpty() ? "" : "/ " + action;
    }

    private static Caption wrapped(Line whole, double width) {
        List<Line> lines = new ArrayList<>();
        lines(whole.condition(), width).forEach(text -> lines.add(new Line(text, "")));
        lines(whole.action(), width).forEach(text -> lines.add(new Line("", text)));
        return new Caption(List.copyOf(lines));
    }

    /** Any text, wrapped as a label is, and like one cut short if it is very long. */
    public static List<String> lines(String text, double width) {
        List<String> lines =
                new ArrayList<>(Wrapping.lines(text.substring(0, Math.min(text.length(), MOST_CHARACTERS)), width));
        if (lines.size() > MOST_LINES || text.length() > MOST_CHARACTERS) {
            lines.subList(Math.min(lines.size(), MOST_LINES), lines.size()).clear();
            lines.set(lines.size() - 1, lines.get(lines.size() - 1) + CUT);
        }
        return lines;
    }
}
