package org.lelang.tests.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.lelang.circuit.netlist.Dates;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Netlist;
import org.lelang.circuit.netlist.NetlistBuilder;

class DatesTest {
    @Test
    void anEquationOffTheLongestPathHasSlack() {
        // 4 needs 3 and 5; 3 needs 2; 2 needs 1.
        Dates dates = Dates.sort(netlist(5, 2, 1, 3, 2, 4, 3, 4, 5));
        assertEquals("0-0 1-1 2-2 3-3 0-2", show(dates, 5));
        assertEquals(4, dates.levels());
        assertFalse(dates.isCyclic());
    }

    @Test
    void theWiresOfACycleShareTheirDates() {
        Dates dates = Dates.sort(netlist(4, 2, 1, 2, 3, 3, 2, 4, 3));
        assertEquals("0-0 1-1 1-1 2-2", show(dates, 4));
        assertTrue(dates.isCyclic());
    }

    @Test
    void aChainOfAMillionWiresNeedsNoStack() {
        NetlistBuilder chain = new NetlistBuilder();
        for (int wire = 1; wire <= 1_000_000; wire++) {
            chain.addOperand(chain.newDisjunction(), Literal.of((wire + 1) % 1_000_001));
        }
        assertEquals(1_000_001, Dates.sort(chain.build()).levels());
    }

    @Test
    void wrongStoredDatesAreRefused() {
        Netlist netlist = netlist(2, 2, 1);
        assertTrue(
                Dates.restore(netlist, new int[] {0, 0, 1}, new int[] {1, 0, 1}).isPresent());
        assertTrue(
                Dates.restore(netlist, new int[] {0, 1, 0}, new int[] {1, 1, 0}).isEmpty());
    }

    private static Netlist netlist(int wires, int... readerThenOperand) {
        NetlistBuilder netlist = new NetlistBuilder();
        IntStream.range(0, wires).forEach(wire -> netlist.newDisjunction());
        for (int i = 0; i < readerThenOperand.length; i += 2) {
            netlist.addOperand(readerThenOperand[i], Literal.of(readerThenOperand[i + 1]));
        }
        return netlist.build();
    }

    private static String show(Dates dates, int wires) {
        return IntStream.rangeClosed(1, wires)
                .mapToObj(wire -> dates.early(wire) + "-" + dates.late(wire))
                .collect(Collectors.joining(" "));
    }
}
