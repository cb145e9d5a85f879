package org.lelang.compiler.interpret;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The assignments on the way to some point that only perhaps run, the latest first. One that surely runs goes straight
 * to its {@link Cell}, so in the last pass of an instant every store is empty.
 */
final class Store {
    static final Store EMPTY = new Store(new Cell(), OptionalLong.empty(), null);

    private final Cell cell;
    private final OptionalLong value;
    private final Store earlier;
    private final int size;

    private Store(Cell cell, OptionalLong value, @Nullable Store earlier) {
        this.cell = cell;
        this.value = value;
        this.earlier = earlier == null ? this : earlier;
        size = earlier == null ? 0 : earlier.size + 1;
    }

    OptionalLong read(Cell sought) {
        for (Store at = this; at != EMPTY; at = at.earlier) {
            if (at.cell == sought) {
                return at.value;
            }
        }
        return sought.value();
    }

    Store then(Cell assigned, OptionalLong newValue) {
        return new Store(assigned, newValue, this);
    }

    /** After one of two ways, it is not known which: what either has assigned since they parted is unknown. */
    Store either(Store other) {
        Set<Cell> assigned = new LinkedHashSet<>();
        Store one = this;
        Store two = other;
        while (one != two) {
            Store longer = one.size >= two.size ? one : two;
            assigned.add(longer.cell);
            two = longer == one ? two : one;
            one = longer.earlier;
        }
        for (Cell each : assigned) {
            one = one.then(each, OptionalLong.empty());
        }
        return one;
    }

    /** This store, and then what a branch of a parallel has assigned since the fork. */
    Store plus(Store branch, Store fork) {
        Deque<Store> steps = new ArrayDeque<>();
        for (Store at = branch; at.size > fork.size; at = at.earlier) {
            steps.push(at);
        }
        Store all = this;
        for (Store step : steps) {
            all = all.then(step.cell, step.value);
        }
        return all;
    }
}
