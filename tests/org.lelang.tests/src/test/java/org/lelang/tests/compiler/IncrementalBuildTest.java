package org.lelang.tests.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.FileNames;
import org.lelang.circuit.link.Summary;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.compiler.build.BuiltModule;
import org.lelang.compiler.build.Compiler;
import org.lelang.compiler.build.Outputs;
import org.lelang.compiler.build.Request;
import org.lelang.tests.support.Cli;
import org.lelang.tests.support.Programs;

class IncrementalBuildTest {
    private static final String RELAY = "Input: I; Output: O; loop { present I { emit O } >> pause }";
    private static final String DELAY = "Input: I; Output: O; loop { wait immediate I >> pause >> emit O }";

    private final Compiler compiler = new Compiler();

    @TempDir
    Path folder;

    @BeforeEach
    void writeProject() throws IOException {
        write("Leaf", RELAY);
        write("Middle", "Input: I; Output: O; run Leaf");
        write("Top", "Input: A; Output: X; run Middle[A\\I, X\\O]");
        write("Apart", RELAY);
        assertEquals("Apart:COMPILED Leaf:COMPILED Middle:COMPILED Top:COMPILED", work(build()));
    }

    @Test
    void nothingIsRedoneWhenNothingChanged() {
        assertEquals("", work(build()));
    }

    @Test
    void anEditCompilesItsFileAndRelinksItsCallers() throws IOException {
        write("Leaf", DELAY);
        assertEquals("Leaf:COMPILED Middle:RELINKED Top:RELINKED", work(build()));
    }

    @Test
    void aNewInterfaceRecompilesOnlyTheDirectCallers() throws IOException {
        write("Leaf", "Output: O; sustain O");
        assertEquals("Leaf:COMPILED Middle:COMPILED Top:RELINKED", work(build()));
    }

    @Test
    void anEditThatKeepsTheSummaryStopsThere() throws IOException {
        Summary before = summary(build(), "Middle");
        write("Leaf", RELAY.replace("present I", "present not I"));
        assertSame(before, summary(build(), "Middle"));
        assertEquals(List.of("I"), before.inputsOf("O"));
        write("Leaf", DELAY);
        assertEquals(List.of(), summary(build(), "Middle").inputsOf("O"));
    }

    @Test
    void aCycleComesAndGoesWithAnEditTwoCallsAway() throws IOException {
        write("Top", "Output: X; run Middle[X\\I, X\\O]");
        assertEquals(List.of(Code.CAUSALITY), codes(build()));
        write("Leaf", DELAY);
        assertEquals(List.of(), codes(build()));
        write("Leaf", RELAY);
        assertEquals(List.of(Code.CAUSALITY), codes(build()));
    }

    @Test
    void aBrokenOrMissingCalleeGivesOneError() throws IOException {
        write("Leaf", "Input: I; Output: O; emit");
        assertEquals(List.of(Code.SYNTAX), codes(build()));
        Files.delete(folder.resolve("Leaf.le"));
        assertEquals(List.of(Code.UNKNOWN_MODULE), codes(build()));
        write("Leaf", RELAY);
        assertTrue(build().files().values().stream().allMatch(BuiltFile::isLegal));
    }

    @Test
    void aCancelledBuildLeavesTheNextOneRight() throws IOException {
        write("Leaf", DELAY);
        for (int steps = 0; steps < 7; steps++) {
            int[] left = {steps};
            try {
                compiler.build(request(), () -> left[0]-- <= 0);
            } catch (CancellationException cancelled) {
                assertTrue(left[0] < 0);
            }
        }
        assertEquals(List.of(), summary(build(), "Top").inputsOf("X"));
    }

    @Test
    void lecFilesSpareTheParsingOfEveryOtherSource() throws IOException {
        Path top = folder.resolve("Top.le");
        assertTrue(Cli.run("compile", top, "--stats").expect(0).out().contains("3 compiled, 0 reused"));
        FileTime time = Files.getLastModifiedTime(folder.resolve("Leaf.le"));
        Files.setLastModifiedTime(write("Leaf", DELAY), time);
        Build build = new Compiler().build(new Request(List.of(top), List.of()).reusing(Outputs.folderBeside(top)));
        assertEquals(
                List.of("Leaf"),
                build.files().values().stream()
                        .filter(file -> file.parsed().isPresent())
                        .map(file -> FileNames.stem(file.file()))
                        .toList());
        assertEquals(
                "A => ;\n=> X ;\n",
                Cli.runWithInput("A ; ;", "run", top).expect(0).out());
        assertTrue(Cli.run("compile", top, "--stats").expect(0).out().contains("1 compiled, 2 reused"));
        assertTrue(Cli.run("compile", top, "--stats", "--whole").expect(0).out().contains("3 compiled, 0 reused"));
    }

    @Test
    void aReusedCallerIsCheckedAgainWhenItsCalleeChanges() throws IOException {
        Path top = folder.resolve("Top.le");
        Cli.run("compile", top).expect(0);
        write("Leaf", "Input: I, J; Output: O; wait I and J >> emit O");
        assertTrue(Cli.run("compile", top).expect(1).err().contains("Middle.le:1:41: error[unbound-signal]"));
    }

    private Path write(String name, String body) throws IOException {
        return Files.writeString(folder.resolve(name + ".le"), "module " + name + ": " + body + " end");
    }

    private Request request() {
        return new Request(Programs.filesIn(folder, ".le"), List.of());
    }

    private Build build() {
        return compiler.build(request());
    }

    private Summary summary(Build build, String module) {
        return build.file(folder.resolve(module + ".le"))
                .flatMap(BuiltFile::mainModule)
                .flatMap(BuiltModule::linked)
                .orElseThrow()
                .summary();
    }

    private static List<Code> codes(Build build) {
        return Programs.errors(build).stream().map(Diagnostic::code).toList();
    }

    private static String work(Build build) {
        return build.files().values().stream()
                .flatMap(file -> file.modules().stream())
                .filter(module -> module.work() != BuiltModule.Work.NONE)
                .map(module -> module.name() + ":" + module.work())
                .collect(Collectors.joining(" "));
    }
}
