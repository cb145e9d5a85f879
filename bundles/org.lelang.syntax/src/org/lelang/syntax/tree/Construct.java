package org.lelang.syntax.tree;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.lelang.base.Location;
import org.lelang.circuit.module.Origin;

/** A piece of a module's tree. */
public sealed interface Construct
        permits Behaviour, Expr, Effect, Signal, Variable, Contract, StateMachine.State, StateMachine.Transition {
    Location location();

    /** What the wires and registers that come from it are marked with. */
    Origin origin();

    /** The nodes directly inside it. */
    List<? extends Construct> parts();

    /** It and all the nodes inside it, each before its parts. */
    default List<Construct> all() {
        List<Construct> all = new ArrayList<>();
        Deque<Construct> pending = new ArrayDeque<>(List.of(this));
        while (!pending.isEmpty()) {
            Construct node = pending.pop();
            all.add(node);
            List<? extends Construct> parts = node.parts();
            for (int i = parts.size() - 1; i >= 0; i--) {
                pending.push(parts.get(i));
            }
        }
        return all;
    }
}
