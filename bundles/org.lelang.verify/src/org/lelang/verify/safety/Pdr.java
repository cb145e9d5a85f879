package org.lelang.verify.safety;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.lelang.circuit.closed.Circuit;
import org.lelang.verify.logic.Deadline;

/**
 * Builds an inductive invariant clause by clause (Bradley, "SAT-based model checking without unrolling", 2011; Eén,
 * Mishchenko and Brayton, "Efficient implementation of property directed reachability", 2011). A bad state is traced
 * back one frame a step and never retried at a later frame, so the first counterexample is a shortest.
 */
final class Pdr {
    private Pdr() {}

    static Outcome decide(Circuit circuit, Deadline deadline) {
        Frames frames = new Frames(circuit, deadline);
        while (true) {
            deadline.report("Looking for an invariant, at instant " + (frames.last() + 1));
            for (Optional<Frames.Predecessor> bad = frames.badStates(); bad.isPresent(); bad = frames.badStates()) {
                List<BitSet> run = traceBack(frames, bad.get());
                if (!run.isEmpty()) {
                    return new Outcome.Violated(run);
                }
            }
            frames.addFrame();
            for (int level = 1; level < frames.last(); level++) {
                for (int[] cube : frames.blockedAt(level)) {
                    if (frames.unreachable(cube, level + 1).isPresent()) {
                        frames.block(cube, level + 1);
                    }
                }
                if (frames.blockedAt(level).isEmpty()) {
                    return new Outcome.Proved("an inductive invariant");
                }
            }
        }
    }

    /** The inputs of a run from the start to the bad states, or none once those are blocked in the last frame. */
    private static List<BitSet> traceBack(Frames frames, Frames.Predecessor bad) {
        Deque<Frames.Predecessor> path = new ArrayDeque<>(List.of(bad));
        while (!path.isEmpty() && path.size() <= frames.last()) {
            int level = frames.last() + 1 - path.size();
            int[] cube = path.element().cube();
            Optional<int[]> unreachable = frames.unreachable(cube, level);
            if (unreachable.isPresent()) {
                learn(frames, unreachable.get(), level);
                path.pop();
            } else {
                path.push(frames.predecessor(cube));
            }
        }
        return path.stream().map(Frames.Predecessor::inputs).toList();
    }

    /** Blocks as wide a cube, at as late a frame, as can be shown unreachable. */
    private static void learn(Frames frames, int[] unreachable, int level) {
        int[] cube = unreachable;
        for (int literal : unreachable) {
            int[] wider = Arrays.stream(cube).filter(other -> other != literal).toArray();
            if (wider.length < cube.length && !frames.isInitial(wider)) {
                cube = frames.unreachable(wider, level).orElse(cube);
            }
        }
        int latest = level;
        while (latest < frames.last() && frames.unreachable(cube, latest + 1).isPresent()) {
            latest++;
        }
        frames.block(cube, latest);
    }
}
