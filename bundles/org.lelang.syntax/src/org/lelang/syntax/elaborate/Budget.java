package org.lelang.syntax.elaborate;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.lelang.base.Code;
import org.lelang.base.DiagnosticException;
import org.lelang.base.Location;

/** Bounds what arrays and "parallel" make of a short text, and stops the elaboration as soon as it sees too much. */
final class Budget {
    /** Of one array, and of all those of one interface. */
    static final int MOST_ELEMENTS = 1_000_000;

    /** Of one "parallel", times those of each around it. */
    static final int MOST_COPIES = 1_000_000;

    /** The statements, operands and signals that copies and arrays make in one module. */
    private static final long MOST_NODES = 10_000_000;

    private long nodes;
    private long copies = 1;

    /** Counts nodes, if they lie in a copy. */
    void count(int more) {
        nodes += copies > 1 ? more : 0;
    }

    void countElements(int elements, Location place) {
        nodes += elements;
        requireRoom(nodes, place);
    }

    /** Has each copy of a "parallel" made. The first tells what all will come to. */
    <T> List<T> copies(long count, Location place, Function<IntFunction<T>, List<T>> all, IntFunction<T> one) {
        long around = copies;
        if (count > MOST_COPIES / around) {
            throw tooLarge(place, "a 'parallel' may have at most 1,000,000 copies, times those of the ones around it");
        }
        long before = nodes;
        copies *= count;
        List<T> made = all.apply(copy -> {
            T result = one.apply(copy);
            requireRoom(copy == 0 ? Math.max(nodes, (nodes - before) * count * around) : nodes, place);
            return result;
        });
        copies = around;
        return made;
    }

    private static void requireRoom(long needed, Location place) {
        if (needed > MOST_NODES) {
            throw tooLarge(
                    place, "a module's arrays and copies may hold at most 10 million statements, operands and signals");
        }
    }

    private static DiagnosticException tooLarge(Location place, String limit) {
        return new DiagnosticException(Code.LIMIT, place, limit + "; make it smaller");
    }
}
