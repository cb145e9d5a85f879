package org.lelang.circuit.closed;

import java.util.List;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Combine;
import org.lelang.circuit.value.Operator;

/**
 * Some emissions of one signal, joined exactly. All three are literals.
 *
 * @param any one of them runs
 * @param value means nothing unless one does
 * @param conflict two that run differ, and the signal has no combine
 */
record Emissions(int any, int value, int conflict) {
    /** Thrown for a sum that could leave 64 bits, and so would depend on its order. */
    static final class SumTooWide extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Joins one or more in a balanced tree. */
    static Emissions join(List<Emissions> all, Combine combine, CircuitBuilder circuit) {
        if (all.size() == 1) {
            return all.get(0);
        }
        Emissions a = join(all.subList(0, all.size() / 2), combine, circuit);
        Emissions b = join(all.subList(all.size() / 2, all.size()), combine, circuit);
        WordBuilder words = circuit.words();
        if (combine == Combine.SUM && words.overflows(Operator.ADD, a.value, b.value) != Literal.FALSE) {
            throw new SumTooWide();
        }
        int both = TwoLevelRules.and(circuit, a.any, b.any);
        int joined = words.apply(combine.operator(), a.value, b.value);
        int differ = combine == Combine.NONE ? words.apply(Operator.NOT_EQUAL, a.value, b.value) : Literal.FALSE;
        return new Emissions(
                circuit.or(a.any, b.any),
                words.select(both, joined, words.select(a.any, a.value, b.value)),
                circuit.or(circuit.and(both, differ), circuit.or(a.conflict, b.conflict)));
    }
}
