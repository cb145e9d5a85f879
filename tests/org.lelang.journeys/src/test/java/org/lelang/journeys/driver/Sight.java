package org.lelang.journeys.driver;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A thing on the screen, as a line of the probe's report gives it. */
public record Sight(Kind kind, String place, String text, Spot corner, int width, int height, Set<String> states) {
    static Sight parse(String line) {
        List<String> fields = Stream.of(line.split("\t", -1))
                .map(field -> URLDecoder.decode(field, StandardCharsets.UTF_8))
                .toList();
        List<Integer> bounds =
                fields.subList(3, 7).stream().map(Integer::valueOf).toList();
        return new Sight(
                Kind.valueOf(fields.get(0)),
                fields.get(1),
                fields.get(2),
                new Spot(bounds.get(0), bounds.get(1)),
                bounds.get(2),
                bounds.get(3),
                Set.of(fields.get(7).split(" ")));
    }

    /** The point at these shares of its width and its height. */
    public Spot at(double across, double down) {
        return corner.plus((int) (width * across), (int) (height * down));
    }

    public Spot centre() {
        return at(0.5, 0.5);
    }

    @Override
    public String toString() {
        return kind + " \"" + text + "\" in " + place + " " + states;
    }
}
