package org.lelang.compiler.interpret;

import java.util.Optional;
import java.util.OptionalLong;
import org.lelang.circuit.netlist.Xi;
import org.lelang.syntax.tree.Expr;

/** One start of a trigger: a test that must hold some number of times. */
final class Lookout {
    private final Optional<Expr> count;
    private final Expr test;
    private final Environment names;
    private boolean started;
    private boolean listening;
    private OptionalLong wanted = OptionalLong.of(1);
    private Xi seen = Xi.ABSENT;

    Lookout(Optional<Expr> count, Expr test, boolean isImmediate, Environment names) {
        this.count = count;
        this.test = test;
        this.names = names;
        listening = isImmediate;
    }

    /** Whether it holds in this instant. */
    Xi look(Flow at) {
        if (!started && count.isPresent()) {
            wanted = names.value(count.get(), at);
        }
        seen = listening ? names.test(test, at) : Xi.ABSENT;
        return seen.and(wanted.isEmpty() ? Xi.BOTTOM : Xi.of(wanted.getAsLong() <= 1));
    }

    /** Ends an instant in which it looked. */
    void advance() {
        if (seen == Xi.PRESENT && wanted.orElseThrow() > 1) {
            wanted = OptionalLong.of(wanted.orElseThrow() - 1);
        }
        started = true;
        listening = true;
    }
}
