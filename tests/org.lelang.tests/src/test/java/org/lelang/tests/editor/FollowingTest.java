package org.lelang.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lelang.ide.refactor.FileMoves;
import org.lelang.ide.refactor.Observers;
import org.lelang.ide.refactor.Rename;
import org.lelang.ide.refactor.RenameRefusal;

/** What follows a rename or a move without naming it in a "run". */
class FollowingTest {
    private static final String DOOR = "module Door: Input: Go; Output: ^Down; wait Go >> emit Down end";
    private static final String SAFETY = "module Safety: Input: Down; Output: Bad; present Down { emit Bad } end";

    @TempDir
    Path folder;

    @Test
    void anObserverAndItsTraceFollowTheOutputThatItReads() throws Exception {
        String rival = "module Rival: Input: Go; Output: Down; emit Down end";
        Fixture fixture = new Fixture(folder)
                .write("Door.le", DOOR)
                .write("Rival.le", rival)
                .write("Safety.le", SAFETY)
                .write("Safety.trace", "Down => Bad ;");
        assertEquals(
                List.of("Rename it in the observer Safety.le too, which will then no longer fit Rival.le"),
                rename(fixture).readers().stream().map(Observers.Reader::label).toList());
        assertEquals(
                Set.of(folder.resolve("Door.le")),
                rename(fixture).to("Lower", List.of()).edited().keySet());

        fixture.apply(rename(fixture).to("Lower"));

        assertEquals(SAFETY.replace("Down", "Lower"), fixture.read("Safety.le"));
        assertEquals("Lower => Bad ;", fixture.read("Safety.trace"));
        assertEquals(rival, fixture.read("Rival.le"));
    }

    @Test
    void aPartOrAnotherFoldersObserverIsOnlyOffered() throws Exception {
        Fixture fixture = new Fixture(folder)
                .write("Door.le", DOOR)
                .write("Safety.le", SAFETY)
                .write("Top.le", "module Top: Input: Go; Output: Down, Bad; run Door || run Safety end")
                .write("copy/Door.le", DOOR.replace("^", ""))
                .write("copy/Safety.le", SAFETY);
        assertEquals(
                List.of(false, false),
                rename(fixture).readers().stream().map(Observers.Reader::likely).toList());
    }

    @Test
    void renamingAnObserversInputComesWithACaution() throws Exception {
        Fixture fixture = new Fixture(folder).write("Door.le", DOOR).write("Safety.le", SAFETY);
        assertEquals(Optional.empty(), rename(fixture).caution());
        fixture.write("Safety.le", SAFETY.replaceFirst("Down", "^Down"));
        assertTrue(rename(fixture).caution().orElseThrow().startsWith("As an observer of Door.le, Safety must keep"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            textBlock =
                    """
                    a/Near.le # b/Near.le # a/Main.le # Run: "../b": Far; Run: "../b": Near;
                    a/Near.le # lib/Near.le # a/Main.le # Run: "../b": Far;
                    b/Far.le # a/Far.le # a/Main.le # Run: ".": Far;
                    b/Far.le # c/Far.le # a/Main.le # Run: "../c": Far;
                    b # a/b # a/Main.le # Run: "b": Far;
                    a # b/a # b/a/Main.le # Run: "..": Far;
                    a/Main.le # b/Main.le # b/Main.le # Run: "../b": Far; Run: "../a": Near;
                    a/Main.le # c/Main.le # c/Main.le # Run: "../b": Far; Run: "../a": Near; Run: "../lib": Shared;
                    """)
    void eachRunFindsAfterAMoveWhatItFoundBefore(String from, String to, String main, String header) throws Exception {
        String text = "module Main: %s run Near || run Far || run Shared end";
        Fixture fixture = new Fixture(folder)
                .write("a/Main.le", text.formatted("Run: \"../b\": Far;"))
                .write("a/Main.long.trace", ";")
                .write("a/Near.le", "module Near: pause end")
                .write("b/Far.le", "module Far: pause end")
                .write("c/Shared.le", "module Shared: halt end")
                .write("lib/Shared.le", "module Shared: pause end");

        fixture.apply(
                new FileMoves(fixture.snapshot(), Map.of(folder.resolve(from), folder.resolve(to)), fixture::libraries)
                        .changes(fixture.sources(folder)));
        Files.move(folder.resolve(from), folder.resolve(to));

        assertEquals(text.formatted(header), fixture.read(main));
        assertEquals(";", fixture.read(main.replace(".le", ".long.trace")));
        assertEquals(List.of(), fixture.errors());
    }

    private static Rename rename(Fixture fixture) throws RenameRefusal {
        return Rename.at(fixture.snapshot(), fixture.file(), fixture.caret());
    }
}
