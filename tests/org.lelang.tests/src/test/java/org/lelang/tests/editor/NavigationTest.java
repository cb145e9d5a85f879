package org.lelang.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.base.FileNames;
import org.lelang.base.Location;
import org.lelang.base.Progress;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.navigate.Explanation;
import org.lelang.ide.navigate.Hovers;
import org.lelang.ide.navigate.References;
import org.lelang.ide.navigate.Referent;
import org.lelang.ide.structure.Colouring;
import org.lelang.ide.structure.Folds;
import org.lelang.ide.structure.Outline;

class NavigationTest {
    private static final String CALLEE =
            """
            ;; Relays a pulse.
            ;; ----
            module Relay:
            Input: In, ;; the pulse
                Other;
            ;; the answers
            Output: Out, Late;
            loop { present In { emit Out } >> pause >> emit Late }
            end
            """;

    @TempDir
    Path folder;

    @Test
    void aSignalsHoverGivesItsKindItsCommentAndItsUsers() {
        Explanation hover = hover(
                """
                module Main: Input: In, Other; Output: Late;
                local ^S { ;; passes <it> on
                  run Relay[S\\Out] ||
                  wait S >> emit S
                } end""");
        assertEquals("local S of Main", hover.title());
        assertEquals("passes <it> on", hover.comment());
        assertEquals(List.of("Emitted at line 4 and by Relay at line 3.", "Tested at line 4."), hover.facts());
    }

    @Test
    void theHoverCrossesFilesAndSurvivesASyntaxError() {
        assertEquals(
                "the pulse",
                hover("module Main: Input: A; emit >> run Relay[A\\I^n]").comment());
        assertEquals(
                "the answers",
                hover("module Main: Output: A; run Relay[A\\O^ut] end").comment());
        assertEquals(
                "Tested by Relay at line 1.",
                hover("module Main: Input: ^In; run Relay end").facts().get(1));
    }

    @Test
    void aModulesHoverGivesItsDependenciesWithOrWithoutItsSource() {
        List<String> facts =
                List.of("Out depends on In within an instant.", "Late depends on no input within an instant.");
        Explanation compiled =
                hover(new Fixture(folder).compiled(CALLEE).write("Main.le", "module Main: run Re^lay >>"));
        assertEquals("module Relay:\nInput: In, Other;\nOutput: Out, Late;", compiled.title());
        assertEquals(facts, compiled.facts().subList(0, 2));
        assertEquals("From Relay.lec, with no source.", compiled.facts().get(2));
        Explanation source = hover("module Main: run Re^lay end");
        assertEquals(facts, source.facts().subList(0, 2));
        assertEquals("Relays a pulse.", source.comment());
    }

    @Test
    void keywordsAreExplainedButNotNamesThatLookLikeThem() {
        assertEquals(
                List.of("Ends in the next instant."),
                hover("module Main: pa^use end").facts());
        assertEquals(
                "input weak of Main",
                hover("module Main: Input: weak; wait we^ak end").title());
    }

    @Test
    void referencesCrossFilesAndIncludeBindingsByName() {
        Fixture fixture = new Fixture(folder)
                .write("lib/Relay.le", CALLEE)
                .write("a/ByName.le", "module ByName: Input: In;\nrun Relay end")
                .write("b/Own.le", "module Relay: Input: In; wait In end module Own: Input: In; run Relay end")
                .write("Main.le", "module Main: Input: A, In; run Relay[A\\^In] end");
        Referent target =
                Referent.at(fixture.snapshot(), fixture.file(), fixture.caret()).orElseThrow();
        assertEquals(
                new Location(folder.resolve("lib/Relay.le"), CALLEE.indexOf("In,"), 2, 4, 8), target.declaration());
        assertEquals(
                List.of("Relay.le:4 DECLARATION", "Relay.le:8 TEST", "Main.le:1 BINDING", "ByName.le:2 BINDING"),
                References.of(fixture.snapshot(), target).stream()
                        .map(found -> FileNames.name(found.word().location().file()) + ":"
                                + found.word().location().line() + " " + found.kind())
                        .toList());
    }

    @Test
    void eachKindOfNameHasItsColour() {
        Fixture fixture =
                project("module Main: Input: A; Output: B; local A { run Relay[A\\Out] >> sustain B >> wait X }"
                        + " end module Two: automaton state s; transition weak s -> s; end");
        assertEquals(
                "Main=MODULE A=INPUT B=OUTPUT A=LOCAL Relay=MODULE A=LOCAL Out=OUTPUT sustain=KEYWORD B=OUTPUT"
                        + " Two=MODULE s=STATE weak=KEYWORD s=STATE s=STATE",
                Colouring.of(fixture.snapshot(), fixture.index()).stream()
                        .filter(span -> span.token().isName())
                        .map(span -> span.token().text() + "=" + span.colour())
                        .collect(Collectors.joining(" ")));
    }

    @Test
    void theOutlineAndTheFoldsOfAHalfWrittenText() {
        SourceIndex file = project(";; a\n;; b\nmodule Main:\nInput: A;\nlocal L {\n  run Relay >>\n}\nend\n"
                        + "module Two:\nautomaton\n  state s final;\n  state")
                .index();
        assertEquals(
                List.of("Main [input A, local L, run Relay]", "Two [final state s]"),
                Outline.of(file).stream()
                        .map(item -> item.word().text() + " "
                                + item.children().stream()
                                        .map(child -> child.detail() + " "
                                                + child.word().text())
                                        .toList())
                        .toList());
        assertEquals(
                List.of(
                        new Folds.Fold(1, 2, true),
                        new Folds.Fold(3, 8, false),
                        new Folds.Fold(5, 6, false),
                        new Folds.Fold(9, 12, false)),
                Folds.of(file));
    }

    private Fixture project(String main) {
        return new Fixture(folder).write("Main.le", main).write("Relay.le", CALLEE);
    }

    private Explanation hover(String main) {
        return hover(project(main));
    }

    private static Explanation hover(Fixture fixture) {
        return Hovers.at(fixture.snapshot(), fixture.file(), fixture.caret(), Progress.NONE)
                .orElseThrow();
    }
}
