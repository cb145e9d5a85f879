package org.lelang.ui.probe;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Rectangle;

/** A line for each thing in sight: its kind, place, text, bounds on the screen and states, URL-encoded between tabs. */
final class Report {
    private final StringBuilder lines = new StringBuilder();

    /** The place is the title of the view, editor or window that holds the thing. */
    void add(String kind, String place, String text, Rectangle bounds, Map<String, Boolean> states) {
        String held = states.keySet().stream().filter(states::get).sorted().collect(Collectors.joining(" "));
        lines.append(Stream.of(kind, place, text, bounds.x, bounds.y, bounds.width, bounds.height, held)
                .map(field -> URLEncoder.encode(field.toString(), StandardCharsets.UTF_8))
                .collect(Collectors.joining("\t", "", "\n")));
    }

    @Override
    public String toString() {
        return lines.toString();
    }
}
