package org.lelang.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lelang.base.Progress;
import org.lelang.ide.change.Changes;
import org.lelang.ide.refactor.Fix;
import org.lelang.ide.refactor.QuickFixes;

class QuickFixTest {
    @TempDir
    Path folder;

    /** A tilde stands for a line break. Each fix must also leave the project free of errors. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            textBlock =
                    """
                    ~Input: A;~wait ^B~ # Declare B as input # ~Input: A, B;~wait B~
                    ~Output: O; ;; o~wait ^B~ # Declare B as input # ~Input: B;~Output: O; ;; o~wait B~
                    ~Input: A; ;; a~emit ^B~ # Declare B as output # ~Input: A; ;; a~Output: B;~emit B~
                    ~emit ^B~||~wait B~ # Declare B as local # ~local B {~  emit B~||~  wait B~}~
                    local L { emit ^B } # Declare B as local # local L, B { emit B }
                    local L { emit ^B } >> wait B # Declare B as local # local B { local L { emit B } >> wait B }
                    Output: Alarm; emit ^Alram # Change to Alarm # Output: Alarm; emit Alarm
                    Input: A; run Near[A\\^Goo] # Change to Go # Input: A; run Near[A\\Go]
                    Input: A; run Near[Go\\^A] # Change to A\\Go # Input: A; run Near[A\\Go]
                    Input: Go; run ^Naer # Change to Near # Input: Go; run Near
                    ~run ^Far~ # Take Far from parts # ~Run: "parts": Far;~run Far~
                    Input: A; run ^New[A\\B] # Create module New in New.le # Input: A; run New[A\\B]
                    ^pasue # Change to pause # pause
                    Input: A; run ^Near # Bind Go of Near to A # Input: A; run Near[A\\Go]
                    Input: A; run ^Near # Declare Go as input # Input: A, Go; run Near
                    ~state s run ^Near / O;~transition~ # Declare Go as input \
                        # ~Input: Go;~Output: O;~state s run Near / O;~transition~
                    ~  state s;~transition s -> ^t;~ # Create state t # ~  state s;~  state t;~transition s -> t;~
                    state idle; transition idle -> ^ilde # Change to idle # state idle; transition idle -> idle
                    ^loop { nothing } # Add a pause at the end of the loop # loop { nothing >> pause }
                    ^loop { nothing || nothing } # Add a pause at the end of the loop \
                        # loop { { nothing || nothing } >> pause }
                    ^loop { abort { halt } when tick } # Change to 'when delayed' \
                        # loop { abort { halt } when delayed tick }
                    Input: A, ^B; wait A # Remove input B # Input: A; wait A
                    Input: ^B, A; wait A # Remove input B # Input: A; wait A
                    ~Input: ^B;~pause~ # Remove input B # ~pause~
                    ~Input: A, ;; a~  ^B;~wait A~ # Remove input B # ~Input: A ;; a~  ;~wait A~
                    local ^L { pause } # Remove local L # { pause }
                    ~state ^s;~transition~  s -> s;~ # Add 'initial -> s;' \
                        # ~state s;~transition~  initial -> s;~  s -> s;~
                    """)
    void aFixMendsItsProblem(String body, String title, String expected) throws IOException {
        Fixture fixture = project(module(body));
        fixture.apply(fix(fixture, title));
        assertEquals(module(expected), fixture.read("Main.le"));
        assertEquals(List.of(), fixture.errors());
    }

    @Test
    void anEmittedSignalIsNotOfferedAsAnInput() {
        assertEquals(
                List.of("Declare B as output", "Declare B as local"),
                fixes(project(module("wait ^B >> emit B"))).stream()
                        .map(Fix::title)
                        .toList());
    }

    @Test
    void anImplicitInterfaceIsWrittenOutWithTheFilesLineEndings() throws IOException {
        Fixture fixture = project("module ^Main:\r\nstate s / O; transition initial A -> s; end");
        fixture.apply(fix(fixture, "Write out the interface"));
        assertEquals(
                "module Main:\r\nInput: A;\r\nOutput: O;\r\nstate s / O; transition initial A -> s; end",
                fixture.read("Main.le"));
    }

    @Test
    void aModuleMadeInTheSameFileGoesAboveItsCaller() throws IOException {
        Fixture fixture = project(";; mine\nmodule Last: Input: A; Output: O; run ^New[A\\I, O\\P] end");
        fixture.apply(fix(fixture, "Create module New in this file"));
        assertTrue(fixture.read("Main.le").startsWith("module New:\nInput: I;\nOutput: P;\n\nnothing\nend\n\n;; mine"));
        assertEquals(List.of(), fixture.errors());
    }

    @Test
    void removingAnInputMendsItsCallers() throws IOException {
        Fixture fixture = project(module("Input: ^U, V; wait V"))
                .write("Top.le", "module Top: Input: A, V; run Main[A\\U] || run Main[A\\V, A\\U] end");
        fixture.apply(fix(fixture, "Remove input U"));
        assertEquals("module Top: Input: A, V; run Main || run Main[A\\V] end", fixture.read("Top.le"));
    }

    @Test
    void removingAnInputMendsItsTraces() throws IOException {
        Fixture fixture = project(module("Input: ^U, V; wait V"))
                .write("Main.trace", "U => ; % U\nU, V ;\nV, U => ;\nV U;\nV;U;\n");
        fixture.apply(fix(fixture, "Remove input U"));
        assertEquals("=> ; % U\nV ;\nV => ;\nV;\nV;;\n", fixture.read("Main.trace"));
    }

    private static String module(String body) {
        return ("module Main: " + body + " end")
                .replace(" ~", "~")
                .replace("~ end", "~end")
                .replace('~', '\n');
    }

    private Fixture project(String main) {
        return new Fixture(folder)
                .write("Main.le", main)
                .write("Near.le", "module Near: Input: Go; wait Go end")
                .write("parts/Far.le", "module Far: pause end");
    }

    /** Those of the problems that the compiler finds at the caret. */
    private static List<Fix> fixes(Fixture fixture) {
        return fixture.snapshot().build(fixture.file(), Progress.NONE).diagnostics().stream()
                .filter(problem -> problem.location().offset() == fixture.caret())
                .flatMap(problem ->
                        QuickFixes.of(fixture.snapshot(), fixture.file(), problem.code(), fixture.caret()).stream())
                .toList();
    }

    private static Changes fix(Fixture fixture, String title) {
        List<Fix> fixes = fixes(fixture);
        return fixes.stream()
                .filter(fix -> fix.title().equals(title))
                .findFirst()
                .orElseThrow(
                        () -> new AssertionError(fixes.stream().map(Fix::title).toList()))
                .changes();
    }
}
