package org.lelang.ide.index;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** One "run", in a statement or in a state. */
public final class RunSite {
    /** The caller's signal, and the callee's that it stands for. */
    public record Pair(Word actual, Word formal) {}

    final List<Pair> pairs = new ArrayList<>(0);

    private final Word callee;

    RunSite(Word callee) {
        this.callee = callee;
    }

    public Word callee() {
        return callee;
    }

    /** The renamings that are written in full. */
    public List<Pair> pairs() {
        return Collections.unmodifiableList(pairs);
    }

    public Optional<Pair> renaming(String formal) {
        return pairs.stream().filter(pair -> pair.formal().is(formal)).findFirst();
    }

    /** The caller's signal that stands for one of the callee's, by a renaming or else by its name. */
    public Optional<Symbol> actual(String formal) {
        return renaming(formal).map(pair -> pair.actual().symbol()).orElseGet(() -> callee.module()
                .signalAt(formal, callee.offset()));
    }
}
