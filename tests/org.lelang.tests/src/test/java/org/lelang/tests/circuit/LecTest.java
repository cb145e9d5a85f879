package org.lelang.tests.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.DiagnosticException;
import org.lelang.circuit.lec.LecFile;
import org.lelang.circuit.lec.LecReader;
import org.lelang.circuit.lec.LecWriter;
import org.lelang.tests.support.Cli;
import org.lelang.tests.support.Mutations;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomProgram;

class LecTest {
    private static final Path FILE = Path.of("Main.lec");

    @Test
    void readingAndWritingGivesTheSameText() {
        RandomProgram.legal(60)
                .map(LecTest::lec)
                .forEach(text -> assertEquals(text, LecWriter.write(LecReader.read(FILE, text))));
    }

    @Test
    void theSameSourceGivesTheSameBytesInAnyFolder(@TempDir Path folder) throws IOException {
        RandomProgram program = RandomProgram.legal(8).toList().get(7);
        Path source = Files.writeString(folder.resolve("Main.le"), program.text());
        assertEquals(
                lec(program), Programs.build(source).file(source).orElseThrow().lec());
    }

    @Test
    void windowsLineEndingsDoNoHarm() {
        String text = lec(RandomProgram.legal(1).toList().get(0));
        assertEquals(text, LecWriter.write(LecReader.read(FILE, text.replace("\n", "\r\n"))));
    }

    @Test
    void everyCutAndEveryChangedCharacterIsRefused() {
        String text = lec(RandomProgram.legal(1).toList().get(0));
        for (int at = 0; at < text.length() - 1; at += 1 + text.length() / 400) {
            refusal(text.substring(0, at));
            refusal(text.substring(0, at) + (char) (text.charAt(at) ^ 1) + text.substring(at + 1));
        }
    }

    @Test
    void aNewerFormatSaysSo() {
        assertTrue(refusal(".lec 3\nwhatever comes next\n").contains("format 3"));
    }

    /** The check is made right again, as a broken tool might, so that the reader's own guards are what is tried. */
    @Test
    void mutantsWithARightCheckAreRefusedOrRun(@TempDir Path folder) throws IOException {
        Random random = new Random(7);
        List<String> texts = Stream.concat(
                        RandomProgram.legal(20),
                        LongStream.range(0, 40)
                                .mapToObj(RandomProgram::withData)
                                .filter(program -> Programs.errors(Programs.build(program.text()))
                                        .isEmpty()))
                .map(LecTest::lec)
                .toList();
        Path file = folder.resolve("Main.lec");
        Set<Integer> statuses = new TreeSet<>();
        for (int round = 0; round < Mutations.ROUNDS; round++) {
            String text = texts.get(round % texts.size());
            String body = Mutations.mutate(text.substring(0, text.lastIndexOf("\n.check")), random) + "\n";
            Files.writeString(file, body + ".check " + LecFile.hash(body) + "\n");
            Cli result = Cli.runWithInput("; ; ;", "run", file);
            assertTrue(result.status() == 0 || result.err().contains(": error["), () -> result.err() + body);
            statuses.add(result.status());
        }
        assertEquals(Set.of(0, 1), statuses);
    }

    /** The files are never regenerated: they stand for what users have stored. */
    @Test
    void filesOfFormatOneStillOpen() {
        Path stored = Programs.root().resolve("tests/org.lelang.tests/stored/lec-1");
        assertTrue(Cli.run("test", stored).expect(0).out().endsWith("3 passed, 0 failed\n"));
    }

    /** They hold reals, parameters, variables and counts. The lift's source is compiled against two of them. */
    @Test
    void filesOfFormatTwoStillOpen(@TempDir Path folder) throws IOException {
        Path stored = Programs.root().resolve("tests/org.lelang.tests/stored/lec-2");
        for (String name : List.of("Lift.le", "Lift.trace")) {
            Files.copy(Programs.examples().resolve("lift").resolve(name), folder.resolve(name));
        }
        assertEquals(
                "2 passed, 0 failed\n",
                Cli.run("test", stored, folder, "-L", stored).expect(0).out());
    }

    private static String refusal(String text) {
        Diagnostic error = assertThrows(DiagnosticException.class, () -> LecReader.read(FILE, text))
                .diagnostic();
        assertEquals(Code.BAD_LEC, error.code());
        return error.message();
    }

    private static String lec(RandomProgram program) {
        return Programs.build(program.text()).files().values().iterator().next().lec();
    }
}
