package org.lelang.automata.chart;

import org.lelang.base.Location;

/** A state or a transition. */
public sealed interface Element permits ChartState, ChartTransition {
    /** Tells it from the others of its chart, and stays the same when others are edited. A state's key is its name. */
    String key();

    /** Its text. */
    Location location();

    /** What is edited in place. */
    String label();
}
