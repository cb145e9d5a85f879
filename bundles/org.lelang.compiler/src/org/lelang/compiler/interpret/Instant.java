package org.lelang.compiler.interpret;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The signals that the current instant has touched. One that it has not touched is ⊥ and has no emitter so far. */
final class Instant {
    private final Set<Broadcast> touched = new LinkedHashSet<>();

    void begin() {
        touched.forEach(Broadcast::forget);
        touched.clear();
    }

    void touch(Broadcast signal) {
        touched.add(signal);
    }

    /** Ends a pass over the program, and says whether it settled a signal. */
    boolean learn() {
        boolean learnt = false;
        for (Broadcast signal : touched) {
            learnt |= signal.conclude();
        }
        return learnt;
    }

    List<String> unsettled() {
        return touched.stream()
                .filter(signal -> !signal.status().def())
                .map(Broadcast::name)
                .toList();
    }
}
