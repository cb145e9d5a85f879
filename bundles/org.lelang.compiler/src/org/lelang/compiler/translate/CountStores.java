package org.lelang.compiler.translate;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.lelang.circuit.value.ValueType;
import org.lelang.syntax.tree.Construct;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.StateMachine;
import org.lelang.syntax.tree.Stmt;

/**
 * Gives the counts of a module their stores. Those that never run together share one: the steps of a sequence, the
 * branches of a test, the states of an automaton.
 */
final class CountStores {
    private final ModuleTranslator module;
    private final Map<Construct, Integer> slotOfOwner = new IdentityHashMap<>();
    private final List<ValueType> types = new ArrayList<>();
    private final List<Construct> firstOwners = new ArrayList<>();

    CountStores(ModuleTranslator module) {
        this.module = module;
    }

    /** The store of a statement or a transition that has a count. */
    int of(Construct owner) {
        if (slotOfOwner.isEmpty()) {
            assign(module.tree().body(), 0);
        }
        int slot = Objects.requireNonNull(slotOfOwner.get(owner));
        return module.store(firstOwners.get(slot), firstOwners.get(slot), types.get(slot), 1);
    }

    /** Takes slots from {@code free} on, and gives the first that is still free. */
    private int assign(Construct node, int free) {
        Optional<Expr> count = count(node);
        if (count.isPresent()) {
            ValueType type = Count.type(count.get());
            if (free == types.size()) {
                types.add(type);
                firstOwners.add(node);
            }
            types.set(free, types.get(free).hull(type));
            slotOfOwner.put(node, free);
        }
        int inner = count.isPresent() ? free + 1 : free;
        boolean together = node instanceof Stmt.Parallel || node instanceof StateMachine.State;
        int end = inner;
        for (Construct part : node.parts()) {
            end = part instanceof Expr ? end : Math.max(end, assign(part, together ? end : inner));
        }
        return end;
    }

    private static Optional<Expr> count(Construct node) {
        if (node instanceof Stmt.Wait wait) {
            return wait.count();
        } else if (node instanceof Stmt.Abort abort) {
            return abort.count();
        } else if (node instanceof Stmt.Repeat repeat) {
            return Optional.of(repeat.count());
        }
        return node instanceof StateMachine.Transition transition ? transition.count() : Optional.empty();
    }
}
