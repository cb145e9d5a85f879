package org.lelang.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lelang.base.Location;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Machine;
import org.lelang.ide.change.Changes;
import org.lelang.ide.index.Word;
import org.lelang.ide.refactor.Rename;
import org.lelang.ide.refactor.RenameRefusal;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomProgram;

class RenameTest {
    @TempDir
    Path folder;

    @Test
    void callersCalleesAndTracesKeepWorking() throws Exception {
        String top = "module Top: Input: A, Go; Output: O; run Mid || run Mid[Go\\A] || run Mid[A\\A, O\\O] end";
        Fixture fixture = new Fixture(folder)
                .write("Leaf.le", "module Leaf: Input: A; wait A end")
                .write("Mid.le", "module Mid: Input: ^A; Output: O; run Leaf >> wait A >> local A { emit A } end")
                .write("Mid.short.trace", "A => ; % A\n!reset;\nA, A2 ;")
                .write("Top.le", top);
        fixture.apply(rename(fixture, "Go"));
        assertEquals(
                "module Mid: Input: Go; Output: O; run Leaf[Go\\A] >> wait Go >> local A { emit A } end",
                fixture.read("Mid.le"));
        assertEquals(
                "module Top: Input: A, Go; Output: O; run Mid[A\\Go] || run Mid || run Mid[A\\Go, O\\O] end",
                fixture.read("Top.le"));
        assertEquals("Go => ; % A\n!reset;\nGo, A2 ;", fixture.read("Mid.short.trace"));
        assertEquals(List.of(), fixture.errors());
    }

    @Test
    void aModuleTakesItsFileAndItsTracesAlong() throws Exception {
        Fixture fixture = new Fixture(folder)
                .write("parts/Timer.le", "module Timer: pause end")
                .write("parts/Timer.long.trace", ";")
                .write("Main.le", "module Main: Run: \"parts\": Timer; run Ti^mer end");
        fixture.apply(rename(fixture, "Delay"));
        assertEquals("module Main: Run: \"parts\": Delay; run Delay end", fixture.read("Main.le"));
        assertEquals("module Delay: pause end", fixture.read("parts/Delay.le"));
        assertEquals(";", fixture.read("parts/Delay.long.trace"));
        assertEquals(List.of(), fixture.errors());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            textBlock =
                    """
                    Input: ^A, B; wait A                                      # B      # taken by the input
                    Input: ^A; local L { wait A }                             # L      # taken by the local
                    Output: O; local ^L { emit O }                            # O      # taken by the output
                    automaton state ^s; state t; transition                   # t      # taken by the state
                    Input: ^A; wait A                                         # loop   # is a keyword
                    Input: ^A; wait A                                         # 1x     # ASCII letters
                    Input: ^A; wait A >>                                      # B      # syntax error at line 1
                    Input: ^A; run Missing                                    # B      # is not found
                    Input: A; run Binary[A\\^P]                               # B      # no source
                    run ^Other                                                # Main   # taken by a module
                    run ^Other                                                # Binary # taken by a module
                    run ^Other                                                # Spare  # Spare.le
                    Input: t; automaton state ^s; state t; transition s t -> s # weak   # taken for a keyword
                    ^pause                                                    # B      # Put the caret
                    """)
    void aClashIsRefused(String body, String name, String reason) {
        Fixture fixture = new Fixture(folder)
                .compiled("module Binary: Input: P; wait P end")
                .write("Other.le", "module Other: pause end")
                .write("Spare.le", "module Spare: pause end")
                .write("Main.le", "module Main: " + body + " end");
        String said =
                assertThrows(RenameRefusal.class, () -> rename(fixture, name)).reason();
        assertTrue(said.contains(reason), said);
    }

    @Test
    void theMainModuleOfAFileStaysTheSame() {
        Fixture fixture = new Fixture(folder).write("Plant.le", "module ^Part: pause end module Whole: run Part end");
        assertEquals(
                "Plant would take the place of Whole as the main module of its file.",
                assertThrows(RenameRefusal.class, () -> rename(fixture, "Plant"))
                        .reason());
    }

    /** The new names are those of other signals as often as not, so that many renames are near a clash. */
    @Test
    void noRenameChangesWhatARandomProgramDoes() throws Exception {
        Random random = new Random(2);
        int done = 0;
        int number = 0;
        for (RandomProgram program : RandomProgram.legal(30).toList()) {
            Path root = folder.resolve("p" + number++);
            Path main = program.writeTo(root);
            Fixture fixture = new Fixture(root);
            List<BitSet> expected = behaviour(main);
            for (int i = 0; i < 8; i++) {
                List<Word> names = fixture.sources(main).stream()
                        .flatMap(file -> fixture.snapshot().index(file).orElseThrow().words().stream())
                        .filter(word -> word.token().isName() && !word.is("Main"))
                        .toList();
                Location at = names.get(random.nextInt(names.size())).location();
                String name = random.nextBoolean()
                        ? "N" + i
                        : names.get(random.nextInt(names.size())).text();
                try {
                    fixture.apply(Rename.at(fixture.snapshot(), at.file(), at.offset())
                            .to(name));
                    done++;
                } catch (RenameRefusal refused) {
                    continue;
                }
                assertEquals(expected, behaviour(main), program + "\n" + at + " to " + name);
            }
        }
        assertTrue(done > 100, "only " + done + " renames were done");
    }

    @Test
    void theTracesOfAnotherProgramAreLeftAlone() throws Exception {
        for (String marked : List.of("module ^Mid: Input: A; wait A end", "module Mid: Input: ^A; wait A end")) {
            Fixture fixture = new Fixture(folder.resolve("at" + marked.indexOf('^')))
                    .write("Mid.minimal.le", "module Mid: Input: A; wait A end")
                    .write("Mid.minimal.trace", "A ;")
                    .write("Mid.minimal.long.trace", "A ;")
                    .write("Mid.le", marked);
            fixture.apply(rename(fixture, "Go"));
            assertEquals("A ;", fixture.read("Mid.minimal.trace"));
            assertEquals("A ;", fixture.read("Mid.minimal.long.trace"));
        }
    }

    private static List<BitSet> behaviour(Path main) {
        Circuit circuit = Programs.circuit(main);
        Machine machine = new Machine(circuit);
        return Programs.randomInputs(new Random(0), circuit.signals(), 60).stream()
                .map(machine::react)
                .toList();
    }

    private static Changes rename(Fixture fixture, String name) throws RenameRefusal {
        return Rename.at(fixture.snapshot(), fixture.file(), fixture.caret()).to(name);
    }
}
