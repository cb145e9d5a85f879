package org.lelang.verify.sweep;

import java.util.HashMap;
import java.util.Map;
import java.util.function.IntToLongFunction;

/** Classes of the numbers from 0, each led by its least. All start in one class, and classes only ever split. */
final class Partition {
    private record Part(int leader, long key) {}

    private final int[] leaders;

    Partition(int size) {
        leaders = new int[size];
    }

    int leader(int member) {
        return leaders[member];
    }

    /** Keeps together only members with the same key. Gives whether any were parted. */
    boolean split(IntToLongFunction keyOf) {
        Map<Part, Integer> parts = new HashMap<>();
        for (int member = 0; member < leaders.length; member++) {
            int leader = leaders[member];
            if (leader != member && keyOf.applyAsLong(member) != keyOf.applyAsLong(leader)) {
                Integer earlier = parts.putIfAbsent(new Part(leader, keyOf.applyAsLong(member)), member);
                leaders[member] = earlier == null ? member : earlier;
            }
        }
        return !parts.isEmpty();
    }
}
