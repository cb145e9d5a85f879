package org.lelang.tests.backends;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.closed.Optimiser;
import org.lelang.circuit.exchange.AigerWriter;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomProgram;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.property.Equivalence;
import org.lelang.verify.safety.Engine;
import org.lelang.verify.safety.Outcome;
import org.lelang.verify.sweep.Shrinker;

class ShrinkerTest {
    private static final int PROGRAMS = Integer.getInteger("le.programs", 40);
    private static final Pattern SIZE = Pattern.compile("lat = *(\\d+) +and = *(\\d+)");

    @TempDir
    Path folder;

    @Test
    void ourProverAndAbcProveEachResultEquivalent() throws IOException {
        List<Circuit> circuits = new ArrayList<>(programs(PROGRAMS));
        Random random = new Random(0);
        for (int i = 0; i < PROGRAMS; i++) {
            circuits.add(Optimiser.optimise(RandomCircuit.of(random, "C", 1 + i % 2, 1 + i % 6, 1 + i % 7, 60)));
        }
        for (int i = 0; i < circuits.size(); i++) {
            Circuit before = circuits.get(i);
            Circuit after = Shrinker.shrink(before);
            assertTrue(after.size() <= before.size());
            assertArrayEquals(AigerWriter.write(after, ""), AigerWriter.write(Shrinker.shrink(before), ""));
            Outcome outcome = new Equivalence(before, "before", after, "after").check(Engine.BDD, Deadline.never());
            assertInstanceOf(Outcome.Proved.class, outcome, "circuit " + i);
            String pair = write("a" + i, before) + " " + write("b" + i, after);
            // ABC keeps a verdict for the commands that follow, so each proof has a process of its own.
            String verdict = abc(before.registerCount() == 0 ? "cec " + pair : "miter " + pair + "; pdr");
            assertTrue(verdict.contains("Property proved") || verdict.contains("Networks are equivalent"), verdict);
        }
    }

    @Test
    void abcFindsLittleMoreToRemove() throws IOException {
        Circuit gripper = Programs.circuit(Programs.examples().resolve("gripper/Gripper.le"));
        for (List<Circuit> group : List.of(List.of(gripper), programs(30))) {
            int[] ours = new int[2];
            StringBuilder script = new StringBuilder();
            for (int i = 0; i < group.size(); i++) {
                Circuit shrunk = Shrinker.shrink(group.get(i));
                ours[0] += shrunk.registerCount();
                ours[1] += shrunk.gateCount();
                script.append("read " + write("c" + i, shrunk) + "; scorr; dc2; dc2; print_stats\n");
            }
            List<MatchResult> sizes =
                    SIZE.matcher(abc(script.toString())).results().toList();
            assertEquals(group.size(), sizes.size());
            for (int figure : new int[] {0, 1}) {
                int left = sizes.stream()
                        .mapToInt(size -> Integer.parseInt(size.group(1 + figure)))
                        .sum();
                assertTrue(left > 0.9 * ours[figure], left + " of " + ours[figure]);
            }
        }
    }

    /** No random run gets there, so the output looks absent for ever until the solver is asked. */
    @Test
    void whatOnlyALongCodeReachesStays() {
        String step = "wait A and not B and C and not D and E and F and not G and H >> ";
        Circuit lock = Programs.circuit("module M: Input: A B C D E F G H; Output: O; loop { strong abort { "
                + step.repeat(9) + "sustain O } when delayed B }  end");
        Machine machine = new Machine(Shrinker.shrink(lock));
        BitSet key = BitSet.valueOf(new long[] {0b10110101});
        assertEquals(
                List.of(9),
                IntStream.range(0, 10)
                        .filter(instant -> machine.react(key).get(0))
                        .boxed()
                        .toList());
    }

    @Test
    void copiesStayAlikeSoThatCCanPackThem() {
        String inputs = IntStream.range(0, 200).mapToObj(i -> "A" + i).collect(Collectors.joining(" "));
        Circuit circuit = Programs.circuit("module M: Input: R " + inputs + "; Output: O; loop { strong abort { { wait "
                + inputs.replace(" ", " || wait ") + " } >> emit O >> halt } when delayed R } end");
        assertSame(circuit, Shrinker.shrink(circuit));
    }

    private static List<Circuit> programs(int count) {
        return RandomProgram.legal(count)
                .map(program -> Programs.circuit(program.text()))
                .toList();
    }

    private String write(String name, Circuit circuit) throws IOException {
        Files.write(folder.resolve(name + ".aig"), AigerWriter.write(circuit, ""));
        return name + ".aig";
    }

    private String abc(String script) throws IOException {
        Files.writeString(folder.resolve("script"), script);
        return Tool.run(folder, "berkeley-abc -f script");
    }
}
