package org.lelang.automata.layout;

import java.util.List;
import java.util.Map;
import org.lelang.automata.chart.Point;

/**
 * ELK's layout of a whole chart, made with no regard for its geometry.
 *
 * @param centres of the states, by key
 * @param routes of the transitions but for self-loops, by key
 * @param downwards whether the automaton runs from top to bottom, and not from left to right
 */
record Plan(Map<String, Point> centres, Map<String, Route> routes, boolean downwards) {
    static final Plan NONE = new Plan(Map.of(), Map.of(), false);

    /** The points of a transition, and the centre of its label. */
    record Route(List<Point> points, Point label) {}
}
