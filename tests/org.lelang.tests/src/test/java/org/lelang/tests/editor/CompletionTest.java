package org.lelang.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lelang.base.SourceText;
import org.lelang.ide.assist.Completion;
import org.lelang.ide.assist.Proposal;
import org.lelang.ide.change.Edit;
import org.lelang.syntax.parse.SourceParser;

class CompletionTest {
    private static final String HEADER = "module Main:\nInput: A, B;\nOutput: O, MoveDown;\n";
    private static final String STATES = "automaton state s; state t; state z final; transition ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
                    emit ^                                     # O MoveDown
                    local L { sustain ^ }                      # O MoveDown L
                    local L { pause } >> emit ^                # O MoveDown
                    local A { emit ^                           # A O MoveDown
                    emit mo^                                   # MoveDown
                    emit MD^                                   # MoveDown
                    local L { present ^ { emit O } }           # A B O MoveDown L not tick
                    wait ^                                     # A B O MoveDown not tick immediate
                    wait immediate ^ >> pause                  # A B O MoveDown not tick
                    abort { halt } when delayed (A or ^        # A B O MoveDown not tick
                    emit >> >> ) "oops } loop { local L { emit ^ #
                    emit >> >> ) } @ loop { local L { emit ^   # O MoveDown L
                    present { emit } end loop >> emit ^        # O MoveDown
                    pause ;; emit ^                            #
                    loop { pause ^ }                           # >> ||
                    present A { pause } ^                      # >> || else end
                    run ^                                      # Near Shelf Binary Far
                    run Near[^                                 # Go Done O A B O MoveDown
                    run Near[A\\Go, D^]                        # Done
                    run Near[A\\^]                             # Go
                    run Near[A\\Go, O\\^]                      # Done O
                    run Binary[O\\^                            # P Q
                    STATES ^ -> t;                             # s t
                    STATES s A -> ^                            # s t z
                    STATES s A / O, ^                          # MoveDown
                    STATES s A and ^                           # A B O MoveDown not tick
                    STATES s A -> ; t @ B; strong ^            # s t final
                    automaton state s run N^                   # Near
                    """)
    void proposesWhatFitsThePlace(String body, String expected) {
        List<String> labels = propose(project(HEADER + body.replace("STATES ", STATES))).stream()
                .filter(proposal -> proposal.snippet().fields().isEmpty()
                        || proposal.symbol().isPresent()
                        || proposal.label().equals("else"))
                .map(Proposal::label)
                .filter(label -> !label.equals("end") || !body.startsWith("STATES"))
                .toList();
        List<String> wanted = expected == null ? List.of() : List.of(expected.split(" "));
        assertEquals(wanted.stream().sorted().toList(), labels.stream().sorted().toList());
    }

    @Test
    void theUnboundSignalsOfTheCalleeComeFirst() {
        Proposal first = propose(project(HEADER + "run Near[^]")).get(0);
        assertEquals("signal\\Go", first.snippet().text());
        assertEquals("input of Near", first.detail());
        assertEquals("starts it", first.documentation());
    }

    @Test
    void aModuleOfAnotherFolderComesWithItsRunLine() throws IOException {
        Fixture fixture = project(HEADER + "run Fa^\nend\n");
        Proposal far = propose(fixture).get(0);
        List<Edit> edits = new ArrayList<>(far.extra());
        edits.add(new Edit(fixture.caret() - 2, 2, far.snippet().text()));
        fixture.apply(edits);
        assertEquals(HEADER + "Run: \"parts\": Far;\nrun Far\nend\n", fixture.read("Main.le"));
        assertEquals(List.of(), fixture.errors());
    }

    @ParameterizedTest
    @ValueSource(strings = {"^", HEADER + "^\nend", HEADER + "loop { ^ >> pause }\nend", HEADER + STATES + "^\nend"})
    void everyTemplateParses(String text) {
        Fixture fixture = new Fixture(folder).write("Main.le", text);
        List<Proposal> templates = propose(fixture).stream()
                .filter(proposal -> proposal.symbol().isEmpty())
                .toList();
        assertTrue(templates.size() >= 2);
        for (Proposal template : templates) {
            boolean isSection = Character.isUpperCase(template.label().charAt(0));
            String result = text.replace("^", template.snippet().text() + (isSection ? " halt" : ""));
            assertEquals(
                    List.of(),
                    SourceParser.parse(new SourceText(fixture.file(), result)).errors(),
                    result);
            assertFalse(template.documentation().isEmpty(), template.label());
        }
    }

    @Test
    void aTemplateTakesTheIndentationAndTheLineEnding() {
        Fixture fixture = new Fixture(folder).write("Main.le", "module Main:\r\nabort {\r\n  loo^");
        assertEquals(
                "loop {\r\n    pause\r\n  }", propose(fixture).get(0).snippet().text());
    }

    private Fixture project(String main) {
        return new Fixture(folder)
                .write("Main.le", main)
                .write("Near.le", "module Near:\nInput: Go; ;; starts it\nOutput: Done, O;\nwait Go\nend")
                .write("lib/shelf.le", "module Shelf: pause end module Hidden: pause end")
                .write("parts/Far.le", "module Far: pause end")
                .compiled("module Binary: Input: P; Output: Q; present P emit Q end");
    }

    private static List<Proposal> propose(Fixture fixture) {
        return Completion.at(fixture.snapshot(), fixture.file(), fixture.caret())
                .all();
    }
}
