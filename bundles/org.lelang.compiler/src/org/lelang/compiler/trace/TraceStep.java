package org.lelang.compiler.trace;

import java.util.BitSet;
import java.util.Optional;
import org.lelang.base.Location;

/** One entry of a trace. Signals are numbered as the program's interface lists them. */
public sealed interface TraceStep {
    Location location();

    /** {@code !reset;} */
    record Reset(Location location) implements TraceStep {}

    /**
     * The inputs of an instant, and exactly the outputs expected, if the trace gives them.
     *
     * @param times how often it happens in a row: once, or as {@code !repeat} says
     */
    record Instant(Location location, TraceSide given, Optional<TraceSide> expected, int times) implements TraceStep {
        public BitSet inputs() {
            return given.present();
        }

        public Optional<BitSet> outputs() {
            return expected.map(TraceSide::present);
        }
    }
}
