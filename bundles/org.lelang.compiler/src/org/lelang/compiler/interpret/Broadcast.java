package org.lelang.compiler.interpret;

import org.lelang.circuit.netlist.Xi;

/** One incarnation of a signal. */
final class Broadcast {
    private final String name;
    private final Instant instant;
    private Xi status = Xi.BOTTOM;
    private boolean mustBeEmitted;
    private boolean canBeEmitted;

    Broadcast(String name, Instant instant) {
        this.name = name;
        this.instant = instant;
    }

    String name() {
        return name;
    }

    Xi status() {
        instant.touch(this);
        return status;
    }

    void give(boolean present) {
        instant.touch(this);
        status = Xi.of(present);
    }

    /** Notes an emit that must run (1), cannot run (0), or may (⊥). */
    void emit(Xi runs) {
        instant.touch(this);
        mustBeEmitted |= runs == Xi.PRESENT;
        canBeEmitted |= runs != Xi.ABSENT;
    }

    /** Draws the conclusion from one pass's emits, and says whether it is new. */
    boolean conclude() {
        boolean unknown = !status.def();
        if (unknown) {
            status = Xi.PRESENT.when(mustBeEmitted).join(Xi.ABSENT.when(!canBeEmitted));
        }
        mustBeEmitted = false;
        canBeEmitted = false;
        return unknown && status.def();
    }

    void forget() {
        status = Xi.BOTTOM;
        mustBeEmitted = false;
        canBeEmitted = false;
    }
}
