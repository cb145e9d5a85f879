package org.lelang.automata.chart;

import org.lelang.base.Location;
import org.lelang.syntax.le.Counted;
import org.lelang.syntax.le.Transition;

/**
 * A transition of a chart.
 *
 * @param order its place, from 1, among the transitions of its source and kind
 * @param rivals how many those are
 * @param orderMatters whether two of those can hold together
 */
public record ChartTransition(
        String key,
        TransitionSpec spec,
        Location location,
        Transition model,
        int order,
        int rivals,
        boolean orderMatters)
        implements Element {
    /** Whether it waits for a count, as in {@code 500 times Ms}. */
    public boolean isTimed() {
        return model.getTrigger() instanceof Counted;
    }

    @Override
    public String label() {
        return spec.label();
    }
}
