package org.lelang.compiler.translate;

import static org.lelang.circuit.netlist.Literal.FALSE;

import org.lelang.circuit.netlist.WordWire;
import org.lelang.circuit.netlist.WordWire.Kind;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;
import org.lelang.syntax.tree.Construct;
import org.lelang.syntax.tree.Expr;
import org.lelang.syntax.tree.Stmt;

/**
 * A count in one instant: how many more times its test must hold, the next included. It stays at 1 once it is there.
 *
 * @param left a word
 */
record Count(Wiring wiring, Construct owner, int left) {
    /** All that a count of {@code n} can be. */
    static ValueType type(Expr n) {
        return ValueType.range(1, Math.max(1, n.type().high()));
    }

    /** A statement's count as it starts, from the word of its {@code n}. */
    static Count started(Wiring wiring, Stmt owner, Expr n, int word) {
        return new Count(wiring, owner, fit(wiring, owner, word, type(n)));
    }

    static Count resumed(Wiring wiring, Construct owner) {
        return new Count(wiring, owner, wiring.stored(wiring.module().countStore(owner)));
    }

    /** A transition's count, which starts where {@code first} holds. */
    static Count ofTransition(Wiring wiring, Construct owner, Expr n, int first) {
        int kept = resumed(wiring, owner).left();
        int fresh = fit(wiring, owner, wiring.value(owner, n, first), type(n));
        int left = wiring.word(owner, WordWire.of(Kind.CHOICE, wiring.part().type(kept)), kept, first, fresh);
        return new Count(wiring, owner, left);
    }

    /** The literal that says that the test holds for the last time that it has to, or after that. */
    int isReachedBy(int holds) {
        int last = wiring.word(owner, WordWire.apply(Operator.EQUAL, ValueType.BOOL), left, one());
        return wiring.and(owner, holds, ExprTranslator.tested(wiring, owner, last));
    }

    /** Where {@code when} holds, keeps it for the next instant, one less if {@code counts} does. */
    void keep(int when, int counts) {
        int store = wiring.module().countStore(owner);
        if (counts == FALSE) {
            wiring.store(store, when, left);
            return;
        }
        ValueType type = ValueType.range(1, wiring.part().type(left).high());
        int less =
                wiring.word(owner, WordWire.apply(Operator.SUBTRACT, ValueType.range(0, type.high() - 1)), left, one());
        wiring.store(
                store,
                when,
                wiring.word(owner, WordWire.of(Kind.CHOICE, type), left, counts, fit(wiring, owner, less, type)));
    }

    /** Says when it is running. */
    void runsWhile(int active) {
        wiring.occupy(owner, wiring.module().countStore(owner), active);
    }

    private int one() {
        return wiring.constant(owner, ValueType.INT, 1);
    }

    private static int fit(Wiring wiring, Construct owner, int word, ValueType type) {
        return type.contains(wiring.part().type(word)) ? word : wiring.word(owner, WordWire.of(Kind.FIT, type), word);
    }
}
