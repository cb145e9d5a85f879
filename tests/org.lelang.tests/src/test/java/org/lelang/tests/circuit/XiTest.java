package org.lelang.tests.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.lelang.circuit.netlist.Xi.ABSENT;
import static org.lelang.circuit.netlist.Xi.BOTTOM;
import static org.lelang.circuit.netlist.Xi.PRESENT;
import static org.lelang.circuit.netlist.Xi.TOP;

import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lelang.circuit.netlist.Xi;

/** The laws of ξ, on every value. */
class XiTest {
    private static final List<Xi> ORDER = List.of(PRESENT, ABSENT, TOP, BOTTOM);

    @Test
    void operationsHaveTheirTables() {
        assertEquals("1⊤⊤1 ⊤0⊤0 ⊤⊤⊤⊤ 10⊤⊥", table(Xi::join));
        assertEquals("1⊥1⊥ ⊥00⊥ 10⊤⊥ ⊥⊥⊥⊥", table(Xi::meet));
        assertEquals(
                List.of(ABSENT, PRESENT, BOTTOM, TOP),
                ORDER.stream().map(Xi::complement).toList());
        assertEquals("10⊤⊥ 0000 ⊤0⊤0 ⊥00⊥", table(Xi::and));
        assertEquals("1111 10⊤⊥ 1⊤⊤1 1⊥1⊥", table(Xi::or));
        assertEquals(
                List.of(ABSENT, PRESENT, TOP, BOTTOM),
                ORDER.stream().map(Xi::not).toList());
    }

    @ParameterizedTest
    @EnumSource
    void isABooleanAlgebra(Xi x) {
        assertEquals(x, x.join(BOTTOM));
        assertEquals(x, x.meet(TOP));
        assertEquals(TOP, x.join(x.complement()));
        assertEquals(BOTTOM, x.meet(x.complement()));
        for (Xi y : ORDER) {
            assertEquals(x.join(y), y.join(x));
            assertEquals(x.meet(y), y.meet(x));
            assertEquals(x, x.join(x.meet(y)));
            assertEquals(x, x.meet(x.join(y)));
            assertEquals(x.join(y).complement(), x.complement().meet(y.complement()));
            assertEquals(x.meet(y).complement(), x.complement().join(y.complement()));
            for (Xi z : ORDER) {
                assertEquals(x.join(y).join(z), x.join(y.join(z)));
                assertEquals(x.meet(y).meet(z), x.meet(y.meet(z)));
                assertEquals(x.meet(y.join(z)), x.meet(y).join(x.meet(z)));
                assertEquals(x.join(y.meet(z)), x.join(y).meet(x.join(z)));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void moreKnowledgeNeverTakesAFactBack(Xi x) {
        for (Xi more : ORDER.stream().filter(other -> x.join(other) == other).toList()) {
            assertEquals(more.not(), x.not().join(more.not()));
            for (Xi y : ORDER) {
                assertEquals(more.and(y), x.and(y).join(more.and(y)));
                assertEquals(more.or(y), x.or(y).join(more.or(y)));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void conditionKeepsAValueOrGivesBottom(Xi x) {
        assertEquals(x, x.when(true));
        assertEquals(BOTTOM, x.when(false));
    }

    @ParameterizedTest
    @CsvSource({"PRESENT, true, true", "ABSENT, true, false", "TOP, false, true", "BOTTOM, false, false"})
    void isEncodedAsDefAndVal(Xi x, boolean def, boolean val) {
        assertEquals(List.of(def, val), List.of(x.def(), x.val()));
        assertEquals(x, Xi.decode(def, val));
    }

    private static String table(BiFunction<Xi, Xi, Xi> law) {
        return ORDER.stream()
                .map(x -> ORDER.stream().map(y -> law.apply(x, y).toString()).collect(Collectors.joining()))
                .collect(Collectors.joining(" "));
    }
}
