package org.lelang.compiler.translate;

import static org.lelang.circuit.netlist.Literal.TRUE;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.lelang.circuit.netlist.WordWire;
import org.lelang.circuit.netlist.WordWire.Kind;
import org.lelang.syntax.tree.Variable;

/**
 * The assignments of one variable that may be the last before some point in an instant, the latest first. Its value
 * there is that of the first of them that has run, so it depends on just those and on whether they run.
 *
 * <p>That holds because assignments are translated in an order in which they can run, and only one branch of a parallel
 * has any. It also holds for a longer list, so long as each assignment on it comes before that point.
 */
final class Reaching {
    /**
     * One copy of an assignment, or with {@code when} true what the variable held as the instant started.
     *
     * @param order grows as they are translated
     */
    record Write(int order, int slot, Variable variable, int when, int value) {}

    private static final int UNMADE = -1;

    private final Write write;
    private final @Nullable Reaching earlier;
    private int word = UNMADE;

    Reaching(Write write, @Nullable Reaching earlier) {
        this.write = write;
        this.earlier = earlier;
    }

    /** It costs only what the two lists do not share, and is one of them if that holds the other. */
    Reaching union(Reaching other) {
        Deque<Write> ahead = new ArrayDeque<>();
        Reaching mine = this;
        Reaching theirs = other;
        boolean onlyMine = false;
        boolean onlyTheirs = false;
        while (mine != null && theirs != null && mine != theirs) {
            int order = Integer.compare(mine.write.order(), theirs.write.order());
            onlyMine |= order > 0;
            onlyTheirs |= order < 0;
            ahead.push(order >= 0 ? mine.write : theirs.write);
            mine = order >= 0 ? mine.earlier : mine;
            theirs = order <= 0 ? theirs.earlier : theirs;
        }
        if (!onlyTheirs && (theirs == null || theirs == mine)) {
            return this;
        } else if (!onlyMine && (mine == null || mine == theirs)) {
            return other;
        }
        Reaching union = mine == null ? theirs : mine;
        for (Write next : ahead) {
            union = new Reaching(next, union);
        }
        return Objects.requireNonNull(union);
    }

    int word(Wiring wiring) {
        Deque<Reaching> unmade = new ArrayDeque<>();
        for (Reaching list = this; list != null && list.word == UNMADE; list = list.earlier) {
            unmade.push(list);
        }
        for (Reaching list : unmade) {
            Write last = list.write;
            list.word = last.when() == TRUE
                    ? last.value()
                    : wiring.word(
                            last.variable(),
                            WordWire.of(Kind.CHOICE, last.variable().type()),
                            list.earlier == null ? last.value() : list.earlier.word,
                            last.when(),
                            last.value());
        }
        return word;
    }
}
