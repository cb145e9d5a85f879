package org.lelang.tests.backends;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.backends.Target;
import org.lelang.backends.output.CodeOptions;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.base.SourceText;
import org.lelang.circuit.bits.Blaster;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.exchange.BlifNames;
import org.lelang.circuit.exchange.BlifReader;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomWordCircuit;
import org.lelang.verify.property.Equivalence;

/** BLIF and AIGER, for circuits with words. */
class WordNetlistTest {
    @Test
    void theBlifAnswersAsTheWordsDoAndAbcFindsTheAigerTheSame(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("compare"), "cec Words.blif Words.aig\n");
        Random random = new Random(3);
        for (int round = 0; round < 6; round++) {
            Circuit words = RandomWordCircuit.of(random, 12, false);
            Job job = new Job(words, Optional.empty(), CodeOptions.DEFAULT);
            for (Target target : List.of(Target.BLIF, Target.AIGER)) {
                GeneratedFile file = target.generate(job).get(0);
                Files.write(folder.resolve(file.name()), file.content());
            }
            SourceText blif = SourceText.read(folder.resolve("Words.blif"));
            assertTrue(blif.text().contains(".inputs I0 I1 I1_value[0] "), blif::text);
            Circuit read = BlifReader.read(blif, Optional.empty(), new BlifNames(), warning -> {});
            Machine expected = new Machine(Blaster.blast(words, job.site()));
            Machine actual = new Machine(read);
            for (BitSet inputs : Programs.randomInputs(random, read.signals(), 30)) {
                assertEquals(expected.react(inputs), actual.react(inputs));
            }
            assertEquals(List.of(), new Equivalence(words, "a", read, "b").interfaceDifferences());
            assertTrue(Tool.run(folder, "berkeley-abc -f compare").contains("are equivalent"));
        }
    }
}
