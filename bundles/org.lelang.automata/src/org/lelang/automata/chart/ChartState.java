package org.lelang.automata.chart;

import java.util.Optional;
import org.lelang.base.Location;
import org.lelang.syntax.le.State;

/**
 * A state of a chart.
 *
 * @param model absent for a state that transitions name but that is not declared; its location is the first such use
 */
public record ChartState(String key, StateSpec spec, Location location, Optional<State> model) implements Element {
    public boolean isDeclared() {
        return model.isPresent();
    }

    @Override
    public String label() {
        return spec.label();
    }
}
