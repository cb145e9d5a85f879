package org.lelang.tests.backends;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.tests.support.Cli;
import org.lelang.tests.support.Mutations;
import org.lelang.tests.support.Programs;

class BlifFuzzTest {
    private static final String HIERARCHY =
            """
            # two models
            .model top
            .inputs a b \\
             clk
            .outputs x y
            .subckt cell i=a o=w
            .latch w q re clk 1
            .names q b x
            1- 1
            -0 1
            .names w y
            0 0
            .end
            .model cell
            .inputs i
            .outputs o
            .latch i o 2
            .end
            """;

    @Test
    void mutantsAreRunOrRefusedWithTheirPlace(@TempDir Path folder) throws IOException {
        Cli.run("compile", Programs.examples().resolve("abro/ABRO.le"), "-t", "blif", "-o", folder)
                .expect(0);
        Path file = folder.resolve("ABRO.blif");
        List<String> originals = List.of(HIERARCHY, Files.readString(file));
        Random random = new Random(13);
        Set<Integer> statuses = new TreeSet<>();
        for (int round = 0; round < 2 * Mutations.ROUNDS; round++) {
            String mutant = Mutations.mutate(originals.get(round % 2), random);
            Cli result = Cli.runWithInput("; ;", "run", Files.writeString(file, mutant));
            assertTrue(
                    result.status() == 0 || result.err().matches("(?s).*ABRO.blif:\\d+:\\d+: error\\[.*"),
                    () -> result.err() + mutant);
            statuses.add(result.status());
        }
        assertEquals(Set.of(0, 1), statuses);
    }
}
