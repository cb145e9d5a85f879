package org.lelang.compiler.interpret;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.lelang.circuit.netlist.Xi;

/**
 * The ways in which a statement's instant can finish.
 *
 * @param exits by the depth of their trap, only those that are possible
 */
record Termination(Flow ends, Flow pauses, Map<Integer, Flow> exits) {
    static final Termination NONE = new Termination(Flow.NEVER, Flow.NEVER, Map.of());

    static Termination ending(Flow flow) {
        return new Termination(flow, Flow.NEVER, Map.of());
    }

    static Termination pausing(Flow flow) {
        return new Termination(Flow.NEVER, flow, Map.of());
    }

    /** It ends if this holds, and else pauses. */
    static Termination endingIf(Xi holds, Flow flow) {
        return new Termination(flow.when(holds), flow.when(holds.not()), Map.of());
    }

    /** The ways of two alternatives. */
    Termination or(Termination other) {
        Map<Integer, Flow> both = other.exits;
        if (!exits.isEmpty()) {
            both = new HashMap<>(exits);
            for (Map.Entry<Integer, Flow> exit : other.exits.entrySet()) {
                both.merge(exit.getKey(), exit.getValue(), Flow::or);
            }
        }
        return new Termination(ends.or(other.ends), pauses.or(other.pauses), both);
    }

    /** With the ways of what was started where this ends. */
    Termination then(Termination next) {
        return new Termination(Flow.NEVER, pauses, exits).or(next);
    }

    /** Whether an exit leaves it for a trap of less than this depth. */
    Xi exitsBeyond(int depth) {
        Xi any = Xi.ABSENT;
        for (Map.Entry<Integer, Flow> exit : exits.entrySet()) {
            any = exit.getKey() < depth ? any.or(exit.getValue().runs()) : any;
        }
        return any;
    }

    /** The ways of a parallel: it ends when all its branches do, and each exit passes whatever the others do. */
    static Termination together(Flow fork, List<Termination> branches) {
        Flow ends = fork;
        Xi somePauses = Xi.ABSENT;
        Map<Integer, Xi> exited = new HashMap<>();
        for (Termination branch : branches) {
            ends = new Flow(ends.runs().and(branch.ends.runs()), ends.store().plus(branch.ends.store(), fork.store()));
            somePauses = somePauses.or(branch.pauses.runs());
            branch.exits.forEach((depth, exit) -> exited.merge(depth, exit.runs(), Xi::or));
        }
        Map<Integer, Flow> exits = new HashMap<>();
        exited.forEach((depth, runs) -> exits.put(depth, new Flow(runs, stores(fork, branches, depth))));
        return new Termination(ends, new Flow(somePauses, stores(fork, branches, Integer.MAX_VALUE)), exits);
    }

    /** What the variables hold after all branches, if none leaves for a trap of less than this depth. */
    private static Store stores(Flow fork, List<Termination> branches, int depth) {
        boolean oneExits = branches.stream()
                        .filter(branch -> branch.exits.containsKey(depth))
                        .count()
                == 1;
        Store all = fork.store();
        for (Termination branch : branches) {
            Flow last = branch.ends.or(branch.pauses);
            for (Map.Entry<Integer, Flow> exit : branch.exits.entrySet()) {
                last = exit.getKey() >= depth ? last.or(exit.getValue()) : last;
            }
            all = all.plus((oneExits ? branch.exits.getOrDefault(depth, last) : last).store(), fork.store());
        }
        return all;
    }
}
