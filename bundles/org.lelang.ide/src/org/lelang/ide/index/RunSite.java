package org.lelang.ide.index;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** One "run", in a statement or in a state. */
public final class RunSite {
    /** The first word of what the caller gives, and the callee's name that it is given for. */
    public record Pair(Word actual, Word formal) {
        /** Whether the caller gives a name alone. */
        public boolean isPlain() {
            return actual.role() == Role.ACTUAL && actual.next().next() == formal;
        }
    }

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

    /** The renaming that a word is part of. */
    public Optional<Pair> renamingAt(Word word) {
        return pairs.stream()
                .filter(pair -> pair.actual().number() <= word.number()
                        && word.number() <= pair.formal().number())
                .findFirst();
    }

    /** The caller's signal that stands for one of the callee's, by a renaming or else by its name. */
    public Optional<Symbol> actual(String formal) {
        return renaming(formal).map(pair -> pair.actual().symbol()).orElseGet(() -> callee.module()
                .signalAt(formal, callee.offset()));
    }
}
