package org.lelang.tests.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.compiler.build.Compiler;
import org.lelang.compiler.build.Request;
import org.lelang.tests.support.Cli;
import org.lelang.tests.support.Programs;

/** Each candidate for the module Beep emits a different output, so one instant tells which was taken. */
class FindingModulesTest {
    private static final String SIGNALS = "Output: Own, Given, Beside, Compiled, Cased, Library; ";

    @TempDir
    Path folder;

    @Test
    void thePlacesAreSearchedInOrder() throws IOException {
        String main = "module Main: " + SIGNALS + "Run: \"..\\given\" : Beep; run Beep end\n";
        write("app/Main.le", main + beep("Own"));
        write("given/Beep.le", beep("Given"));
        write("app/Beep.le", beep("Beside"));
        Cli.run("compile", write("elsewhere/Beep.le", beep("Compiled")), "-o", folder.resolve("app"))
                .expect(0);
        write("app/BEEP.LE", beep("Cased"));
        write("lib/Beep.le", beep("Library"));
        assertEquals("=> Own ;\n", run().out());
        write("app/Main.le", main);
        for (String[] step : new String[][] {
            {"Given", "given/Beep.le"},
            {"Beside", "app/Beep.le"},
            {"Compiled", "app/Beep.lec"},
            {"Cased", "app/BEEP.LE"},
            {"Library", "lib/Beep.le"}
        }) {
            assertEquals("=> " + step[0] + " ;\n", run().out());
            Files.delete(folder.resolve(step[1]));
        }
        assertTrue(run().expect(1).err().contains("error[unknown-module]"));
    }

    @Test
    void goingUpFromALinkLeavesItsTarget() throws IOException {
        write("real/app/Main.le", "module Main: " + SIGNALS + "Run: \"../given\" : Beep; run Beep end");
        write("real/given/Beep.le", beep("Given"));
        write("given/Beep.le", beep("Beside"));
        Files.createDirectory(folder.resolve("lib"));
        Path link = Files.createSymbolicLink(folder.resolve("app"), folder.resolve("real/app"));
        assertEquals("=> Given ;\n", run().out());
        assertEquals(
                "=> Given ;\n",
                Cli.runWithInput(";", "run", link.resolve("../given/Beep.le")).out());
    }

    @Test
    void anOutputFolderNeverHidesTheSourceOfACallee() throws IOException {
        Path main = write("app/Main.le", "module Main: " + SIGNALS + "run Beep end");
        write("lib/Beep.le", beep("Compiled"));
        Cli compiled = Cli.run("compile", main, "-L", folder.resolve("lib"), "-o", folder.resolve("app"))
                .expect(0);
        assertTrue(compiled.err().contains("Beep.lec is not written"), compiled.err());
        assertTrue(Files.exists(folder.resolve("app/Main.lec")));
        write("lib/Beep.le", beep("Library"));
        assertEquals("=> Library ;\n", run().out());
        Cli.run("compile", main, "-L", folder.resolve("lib"), "-o", folder.resolve("lib"))
                .expect(0);
        assertTrue(Files.exists(folder.resolve("lib/Beep.lec")));
    }

    @Test
    void onlyTheCalleeWhoseInterfaceChangedIsBlamed() throws IOException {
        write("Same.le", "module Same: Output: Own; emit Own end");
        write("Beep.le", beep("Own"));
        Cli.run("compile", write("Main.le", "module Main: " + SIGNALS + "run Same || run Beep end"))
                .expect(0);
        Cli.run("compile", write("Beep.le", "module Beep: Output: Own; emit Own end"))
                .expect(0);
        String err =
                Cli.run("check", folder.resolve("le-gen/Main.lec")).expect(1).err();
        assertTrue(err.contains("another interface of Beep;"), err);
    }

    @Test
    void aStandaloneFileKeepsTwoCalleesOfOneNameApart() throws IOException {
        write("Left.le", beep("Own") + "module Left: " + SIGNALS + "run Beep end");
        write("Right.le", beep("Given") + "module Right: " + SIGNALS + "run Beep end");
        Path main = write("Main.le", "module Main: " + SIGNALS + "run Left || run Right end");
        Cli.run("compile", main, "--standalone").expect(0);
        Path alone = Files.copy(
                folder.resolve("le-gen/Main.lec"),
                Files.createDirectory(folder.resolve("shipped")).resolve("Main.lec"));
        assertEquals(
                "=> Own Given ;\n",
                Cli.runWithInput(";", "run", alone).expect(0).out());
    }

    @Test
    void aLecCallerRefusesACalleeWithAnotherInterface() throws IOException {
        write("Beep.le", beep("Own"));
        Cli.run("compile", write("Main.le", "module Main: " + SIGNALS + "run Beep end"))
                .expect(0);
        Cli.run("compile", write("Beep.le", "module Beep: Output: Own; emit Own end"))
                .expect(0);
        assertTrue(Cli.run("run", folder.resolve("le-gen/Main.lec"))
                .expect(1)
                .err()
                .contains("error[bad-lec]: Main was compiled for another interface of Beep"));
    }

    @Test
    void aDamagedLecIsRebuiltFromItsSourceOrElseRefused() throws IOException {
        Path source = write("Beep.le", beep("Own"));
        Cli.run("compile", source).expect(0);
        Path lec = folder.resolve("le-gen/Beep.lec");
        String whole = Files.readString(lec);
        for (String damaged :
                List.of("", whole.substring(0, 200), whole.replace(".lec 2", ".lec 9"), whole.replace("Own", "Won"))) {
            Files.writeString(lec, damaged);
            assertTrue(Cli.run("run", lec).expect(1).err().contains("error[bad-lec]"));
            Cli.run("compile", source).expect(0);
            assertEquals(whole, Files.readString(lec));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"--whole", "--standalone"})
    void aLecWhoseSourceHasChangedIsRefused(String option) throws IOException {
        Path main = write("app/Main.le", "module Main: " + SIGNALS + "run Beep end");
        Path source = write("lib/Beep.le", beep("Compiled"));
        Cli.run("compile", source, option).expect(0);
        Path lec = folder.resolve("lib/le-gen/Beep.lec");
        Compiler compiler = new Compiler();
        Request request = new Request(List.of(main), List.of(lec.getParent()));
        assertEquals(List.of(), Programs.errors(compiler.build(request)));

        FileTime time = Files.getLastModifiedTime(source);
        Files.setLastModifiedTime(write("lib/Beep.le", beep("Library")), time);
        assertEquals(
                List.of(Code.BAD_LEC),
                Programs.errors(compiler.build(request)).stream()
                        .map(Diagnostic::code)
                        .toList());
        assertTrue(Cli.runWithInput(";", "run", lec).expect(1).err().contains("stale: Beep.le has changed"));
        Path copy = Files.copy(lec, folder.resolve("lib/Old.lec"));
        assertEquals("=> Compiled ;\n", Cli.runWithInput(";", "run", copy).out());

        write("lib/Beep.le", beep("Compiled"));
        assertEquals(List.of(), Programs.errors(compiler.build(request)));
        Files.delete(source);
        assertEquals("=> Compiled ;\n", Cli.runWithInput(";", "run", lec).out());
    }

    @Test
    void aStandaloneLecIsStaleOnceASourceThatItCarriesHasChanged() throws IOException {
        Path main = write("app/Main.le", "module Main: " + SIGNALS + "Run: \"my parts\" : Beep; run Beep end");
        write("app/my parts/Beep.le", beep("Given"));
        write("app/Beep.le", beep("Beside"));
        Cli.run("compile", main, "--standalone").expect(0);
        Path lec = folder.resolve("app/le-gen/Main.lec");
        write("app/Beep.le", beep("Own"));
        assertEquals("=> Given ;\n", Cli.runWithInput(";", "run", lec).out());

        write("app/my parts/Beep.le", beep("Library"));
        assertTrue(Cli.runWithInput(";", "run", lec).expect(1).err().contains("stale: Beep.le has changed"));

        write("customer/my parts/Beep.le", beep("Own"));
        Path shipped = Files.copy(lec, folder.resolve("customer/Main.lec"));
        assertEquals("=> Given ;\n", Cli.runWithInput(";", "run", shipped).out());
    }

    @Test
    void aFileThatWasNotGeneratedIsNotOverwritten() throws IOException {
        Path notes = write("le-gen/Beep.lec", "my lecture notes");
        Cli.run("compile", write("Beep.le", beep("Own"))).expect(2);
        assertEquals("my lecture notes", Files.readString(notes));
    }

    @Test
    void twoSourcesMayNotWriteOneOutput() throws IOException {
        Path out = folder.resolve("out");
        Cli result = Cli.run("compile", write("a/Beep.le", beep("Own")), write("b/Beep.le", beep("Given")), "-o", out)
                .expect(1);
        assertTrue(result.err().contains("would both write"), result.err());
        assertFalse(Files.exists(out));
    }

    private Cli run() {
        return Cli.runWithInput(";", "run", folder.resolve("app/Main.le"), "-L", folder.resolve("lib"));
    }

    private static String beep(String output) {
        return "module Beep: " + SIGNALS + "emit " + output + " end\n";
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }
}
