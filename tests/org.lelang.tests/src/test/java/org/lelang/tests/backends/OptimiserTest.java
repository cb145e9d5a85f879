package org.lelang.tests.backends;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomProgram;

class OptimiserTest {
    @ParameterizedTest
    @EnumSource
    void changesNoOutputOfARandomProgram(StateEncoding encoding) {
        RandomProgram.legal(150).forEach(program -> {
            Specimen specimen = Specimen.of(Programs.linked(Programs.build(program.text())), encoding, List.of());
            specimen.check(new Machine(specimen.circuit()));
        });
    }

    /** Few wires and many gates, so that each rule for two levels applies often. */
    @Test
    void changesNoOutputOfARandomCircuitAndNeverGrowsIt() {
        Random random = new Random(0);
        for (int i = 0; i < 500; i++) {
            Circuit circuit = RandomCircuit.of(random, "C", 1 + i % 2, 1 + i % 5, 1 + i % 3, 30);
            Specimen specimen = Specimen.of(circuit, List.of());
            specimen.check(new Machine(specimen.circuit()));
            assertTrue(specimen.circuit().size() <= circuit.size());
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
            sustain O                                                          # 0 # 0
            loop { present I { emit O } >> pause }                             # 0 # 0
            local S { sustain O || loop { wait I >> pause >> emit S } }        # 0 # 0
            present I and not I { pause >> emit O }                            # 0 # 0
            wait I >> emit O                                                   # 3 # 2
            wait I >> emit O || wait I >> emit O || wait I >> emit O           # 3 # 2
            """)
    void removesConstantsDeadLogicAndDuplicates(String body, int gates, int registers) {
        Circuit circuit = Programs.circuit("module M: Input: I; Output: O; " + body + " end");
        assertEquals(List.of(gates, registers), List.of(circuit.gateCount(), circuit.registerCount()));
    }
}
