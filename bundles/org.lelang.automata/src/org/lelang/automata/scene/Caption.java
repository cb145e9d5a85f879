package org.lelang.automata.scene;

import java.util.ArrayList;
import java.util.List;
import org.lelang.automata.chart.Point;
import org.lelang.automata.chart.Spelling;
import org.lelang.automata.chart.StateSpec;
import org.lelang.automata.chart.TransitionSpec;

/** The lines of a label: first what is tested or run, then what is emitted. */
public record Caption(List<Line> lines) {
    public static final double LINE_HEIGHT = 16;

    private static final double WRAP_WIDTH = 170;
    private static final int MOST_LINES = 12;

    /** One line; either part may be empty. */
    public record Line(String condition, String action) {
        public String text() {
            return Spelling.join(List.of(condition, action));
        }
    }

    public static Caption of(TransitionSpec transition) {
        Line whole = new Line(transition.test(), slashed(transition.action()));
        return !whole.text().isEmpty() && Face.LABEL.width(whole.text()) <= WRAP_WIDTH
                ? new Caption(List.of(whole))
                : wrapped(whole);
    }

    /** What stands below a state's name. */
    public static Caption of(StateSpec state) {
        return wrapped(new Line(state.run().isEmpty() ? "" : "run " + state.run(), slashed(state.action())));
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

    private static Caption wrapped(Line whole) {
        List<Line> lines = new ArrayList<>();
        wrap(whole.condition()).forEach(text -> lines.add(new Line(text, "")));
        wrap(whole.action()).forEach(text -> lines.add(new Line("", text)));
        return new Caption(List.copyOf(lines));
    }

    private static List<String> wrap(String text) {
        List<String> lines = new ArrayList<>();
        String line = "";
        for (String word : text.split(" ")) {
            if (line.length() > "run".length() && Face.LABEL.width(line + " " + word) > WRAP_WIDTH) {
                if (lines.size() == MOST_LINES - 1) {
                    line += " …";
                    break;
                }
                lines.add(line);
                line = "";
            }
            line = line.isEmpty() ? word : line + " " + word;
        }
        if (!line.isEmpty()) {
            lines.add(line);
        }
        return lines;
    }
}
