package org.lelang.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lelang.ide.change.Changes;
import org.lelang.ide.index.SourceIndex;
import org.lelang.ide.refactor.DeclarationRefusal;
import org.lelang.ide.refactor.Declarations;
import org.lelang.ide.refactor.Declarations.Declared;
import org.lelang.ide.workspace.Projects;
import org.lelang.ide.workspace.Snapshot;
import org.lelang.ide.workspace.Workspace;
import org.lelang.syntax.names.NameKind;

class DeclarationsTest {
    private static final String OVEN =
            """
            module M:
            Const: Most = 8;
            Param: Delay : 1..99 := 5;
            Input: Go Stop, Req[Most], Temp: 0..300; ;; Sensed.
            Output: Heat;
            Var: n : 0..9, spare : bool;
            local Inner : int combine + { wait Go >> n := 1 >> emit Heat }
            end
            """;

    @TempDir
    Path folder;

    @Test
    void theListHasEachKindWithItsType() throws IOException {
        assertEquals(
                List.of(
                        "input Go",
                        "input Stop",
                        "input Req[Most]",
                        "input Temp : 0..300",
                        "output Heat",
                        "variable n : 0..9",
                        "variable spare : bool",
                        "constant Most = 8",
                        "parameter Delay : 1..99 := 5",
                        "local Inner : int combine +"),
                of(OVEN).all().stream()
                        .map(each -> each.kind().word() + " " + each.text())
                        .toList());
        assertEquals("Sensed.", named(of(OVEN), "Temp").comment());
    }

    @Test
    void aNewNameJoinsItsSectionOrStartsOne() throws Exception {
        assertEquals(
                OVEN.replace("Heat;", "Heat, Fan[2] : 0..Most := 1;"),
                after(of(OVEN).declare(NameKind.OUTPUT, "Fan", "[2] : 0..Most := 1")));
        assertEquals(
                "module M:\nConst: N = 3;\nInput: A;\nhalt end",
                after(of("module M:\nInput: A;\nhalt end").declare(NameKind.CONSTANT, "N", "3")));
    }

    @Test
    void anImplicitInterfaceIsWrittenOutFirst() throws Exception {
        String body = "automaton state s; transition s A / X; end";
        Declarations implicit = of("module M:\n" + body);
        assertEquals(
                "module M:\nInput: A;\nOutput: X;\nVar: n : int;\n" + body,
                after(implicit.declare(NameKind.VARIABLE, "n", "int")));
        assertEquals(
                "module M:\nInput: A : bool;\nOutput: X;\n" + body,
                after(implicit.retype(named(implicit, "A"), NameKind.INPUT, "bool")));
        assertEquals(
                "A is still used, at line 2.",
                assertThrows(DeclarationRefusal.class, () -> implicit.remove(named(implicit, "A")))
                        .reason());
    }

    @Test
    void retypingChangesTheOneDeclaration() throws Exception {
        Declarations all = of(OVEN);
        assertEquals(
                OVEN.replace("Go Stop", "Go : real, Stop"),
                after(all.retype(named(all, "Go"), NameKind.INPUT, "real")));
        assertEquals(OVEN.replace("Temp: 0..300", "Temp"), after(all.retype(named(all, "Temp"), NameKind.INPUT, "")));
        assertEquals(
                OVEN.replace("int combine +", "bool"), after(all.retype(named(all, "Inner"), NameKind.LOCAL, "bool")));
        assertEquals(
                OVEN.replace("Param: Delay : 1..99 := 5;\n", "").replace("Most = 8", "Most = 8, Delay = 5"),
                after(all.retype(named(all, "Delay"), NameKind.CONSTANT, "5")));
        Declarations lone = of("module M:\nInput: A;\nautomaton state s / A; transition end");
        assertEquals(
                "module M:\nOutput: A;\nautomaton state s / A; transition end",
                after(lone.retype(named(lone, "A"), NameKind.OUTPUT, "")));
    }

    @Test
    void removingAParameterUnsetsItInCallers() throws Exception {
        Path caller = Files.writeString(folder.resolve("Top.le"), "module Top: run M[3 + 4\\Delay] end");
        Declarations all = of(OVEN);
        Changes changes = all.remove(named(all, "Delay"));
        assertEquals(OVEN.replace("Param: Delay : 1..99 := 5;\n", ""), after(changes));
        assertEquals("module Top: run M end", changes.edited().get(caller).after());
        assertEquals(OVEN.replace(", spare : bool", ""), after(all.remove(named(all, "spare"))));
        assertEquals(
                "Most is still used, at line 4.",
                assertThrows(DeclarationRefusal.class, () -> all.remove(named(all, "Most")))
                        .reason());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            textBlock =
                    """
            INPUT # Go # '' # There is an input Go already
            INPUT # loop # '' # is a keyword
            INPUT # A # int, B # A pure signal has no type
            INPUT # A # int; Output: B # A pure signal has no type
            VARIABLE # v # '' # A type reads
            CONSTANT # K # '' # A constant has a value
            OUTPUT # A # 9..1 # empty
            OUTPUT # A # 0..Least # Least
            """)
    void whatIsWrongIsRefusedWithAReason(NameKind kind, String name, String type, String reason) throws IOException {
        Declarations all = of(OVEN);
        String given = assertThrows(DeclarationRefusal.class, () -> all.declare(kind, name, type))
                .reason();
        assertTrue(given.contains(reason), given);
    }

    private Declarations of(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("M.le"), text);
        Snapshot files = new Workspace(Projects.NONE).snapshot(Map.of());
        return new Declarations(
                files, files.index(file).flatMap(SourceIndex::mainModule).orElseThrow());
    }

    private static Declared named(Declarations all, String name) {
        return all.all().stream()
                .filter(each -> each.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private String after(Changes changes) {
        return changes.edited().get(folder.resolve("M.le")).after();
    }
}
