package org.lelang.compiler.translate;

import static org.lelang.circuit.netlist.Literal.FALSE;
import static org.lelang.circuit.netlist.Literal.TRUE;
import static org.lelang.circuit.netlist.Literal.not;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lelang.base.IntList;
import org.lelang.circuit.netlist.Literal;
import org.lelang.syntax.tree.Construct;
import org.lelang.syntax.tree.Stmt;

/**
 * The exits that have been translated and whose traps are still being so. A statement takes a {@link #mark} before its
 * body, and those after it are then the ones that leave it.
 */
final class Exits {
    private record Taken(int depth, int when, VariableFlow.Point point) {}

    private final Wiring wiring;
    private final List<Taken> pending = new ArrayList<>();

    Exits(Wiring wiring) {
        this.wiring = wiring;
    }

    int mark() {
        return pending.size();
    }

    void add(Stmt.Exit exit, int when) {
        pending.add(new Taken(exit.depth(), when, wiring.variables().here()));
    }

    /** The other branches of a parallel still react, and assign, in the instant where one exits. */
    void leaveParallel(int mark, VariableFlow.Point entry) {
        if (mark < pending.size()) {
            VariableFlow.Point reached = wiring.variables().anywhereSince(entry);
            since(mark).replaceAll(exit -> new Taken(exit.depth(), exit.when(), reached));
        }
    }

    /** The literal that says that no exit leaves a statement that has this {@code set}. */
    int noneLeaves(Construct origin, int mark, int set) {
        int[] leaving = since(mark).stream().mapToInt(Taken::when).toArray();
        return Arrays.stream(leaving).anyMatch(when -> when == set) ? FALSE : not(wiring.or(origin, leaving));
    }

    /** The literal that resets a trap's body, to which {@link #close} adds its exits. */
    int open(Stmt.Trap trap, int reset) {
        return wiring.part().buffer(reset, wiring.module().origin(trap));
    }

    /** Gives the literal that says that the trap ends. */
    int close(Stmt.Trap trap, int mark, int set, int kill, int bodyEnds) {
        IntList own = new IntList();
        int reached = bodyEnds;
        for (Taken exit : since(mark)) {
            if (exit.depth() == trap.depth()) {
                own.add(exit.when());
                wiring.variables().meet(reached, exit.point(), exit.when());
                reached = TRUE;
            }
        }
        since(mark).removeIf(exit -> exit.depth() == trap.depth());
        int exited = wiring.or(trap, own.toArray());
        wiring.part().join(Literal.wire(kill), exited);
        return wiring.or(trap, bodyEnds, wiring.and(trap, exited, noneLeaves(trap, mark, set)));
    }

    private List<Taken> since(int mark) {
        return pending.subList(mark, pending.size());
    }
}
