package org.lelang.verify.mealy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.lelang.verify.logic.Bdds;
import org.lelang.verify.logic.Deadline;

/** Merges the states that answer alike, by splitting one class until its members' moves agree (Moore's algorithm). */
final class Minimiser {
    private Minimiser() {}

    /** Classes are numbered by their first members, so state 0 stays state 0. */
    static List<List<Guarded>> minimise(List<List<Guarded>> states, Bdds bdds, Deadline deadline) {
        int[] classes = new int[states.size()];
        int count = 1;
        while (true) {
            deadline.check();
            Map<List<Guarded>, Integer> classOfMoves = new LinkedHashMap<>();
            int[] split = new int[classes.length];
            for (int state = 0; state < classes.length; state++) {
                split[state] = classOfMoves.computeIfAbsent(
                        merged(states.get(state), classes, bdds), fresh -> classOfMoves.size());
            }
            if (classOfMoves.size() == count) {
                return List.copyOf(classOfMoves.keySet());
            }
            count = classOfMoves.size();
            classes = split;
            bdds.release(0);
        }
    }

    /**
     * A state's moves with classes for targets: one for each pair of outputs and class, in an order that is canonical.
     */
    private static List<Guarded> merged(List<Guarded> moves, int[] classes, Bdds bdds) {
        Map<Guarded, Integer> guards = new HashMap<>();
        for (Guarded move : moves) {
            guards.merge(new Guarded(Bdds.TRUE, move.outputs(), classes[move.target()]), move.guard(), bdds::or);
        }
        List<Guarded> result = new ArrayList<>();
        guards.forEach((effect, guard) -> result.add(new Guarded(guard, effect.outputs(), effect.target())));
        result.sort(Comparator.comparingInt(Guarded::target)
                .thenComparing(move -> move.outputs().toLongArray(), Arrays::compare));
        return result;
    }
}
