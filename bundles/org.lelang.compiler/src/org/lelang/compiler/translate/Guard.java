package org.lelang.compiler.translate;

import java.util.function.IntSupplier;
import org.lelang.circuit.netlist.Literal;
import org.lelang.syntax.tree.Construct;

/** The literal that says that an expression runs. Only one that can fault needs it, so it is made when asked for. */
final class Guard {
    private static final int UNMADE = -1;

    private final IntSupplier maker;
    private int literal = UNMADE;

    Guard(IntSupplier maker) {
        this.maker = maker;
    }

    static Guard of(int literal) {
        return new Guard(() -> literal);
    }

    /** For a test that runs while a body is active, which is known only later: see {@link #settle}. */
    static Guard later(Wiring wiring, Construct origin) {
        return new Guard(() -> Literal.of(wiring.part().newWire(wiring.module().origin(origin))));
    }

    int literal() {
        if (literal == UNMADE) {
            literal = maker.getAsInt();
        }
        return literal;
    }

    /** Gives a guard from {@link #later} its meaning: a statement with this {@code set} was active. */
    void settle(Wiring wiring, Construct origin, int set, int active) {
        if (literal != UNMADE) {
            wiring.part().join(Literal.wire(literal), wiring.and(origin, set, active));
        }
    }
}
