package org.lelang.tests.backends;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.backends.Target;
import org.lelang.backends.output.CodeOptions;
import org.lelang.backends.output.CodeStyle;
import org.lelang.backends.output.Job;
import org.lelang.base.Code;
import org.lelang.base.DiagnosticException;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.tests.support.Programs;

class JavaTargetTest {
    @TempDir
    Path folder;

    static void javac(Path folder) {
        List<String> arguments = new ArrayList<>(List.of(
                "-Xlint:all,-options",
                "-Werror",
                "--release",
                "8",
                "-proc:none",
                "-cp",
                folder.toString(),
                "-d",
                folder.toString()));
        Programs.filesIn(folder, ".java").forEach(file -> arguments.add(file.toString()));
        ByteArrayOutputStream messages = new ByteArrayOutputStream();
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler().run(null, messages, messages, arguments.toArray(String[]::new)),
                messages::toString);
    }

    private void replay(List<Specimen> specimens) throws Exception {
        new JavaBench(new Bench(specimens, folder), CodeStyle.FAST).check();
    }

    @Test
    void replaysEverySpecimen() throws Exception {
        replay(Specimens.common());
    }

    @Test
    void passesTheLimitsOfAMethodAndOfAShortIndex() throws Exception {
        Specimen large = Specimen.of(RandomCircuit.of(new Random(1), "Large", 1, 400, 34_000, 60_000), List.of());
        assertTrue(large.circuit().registerCount() > Short.MAX_VALUE);
        replay(List.of(large));
    }

    @Test
    void saysWhenAClassCannotHoldTheSignals() {
        Circuit wide = new CircuitBuilder(
                        "Wide",
                        IntStream.range(0, 22_000).mapToObj(i -> "I" + i).toList())
                .build();
        Job job = new Job(wide, Optional.empty(), CodeOptions.DEFAULT);
        assertEquals(
                Code.LIMIT,
                assertThrows(DiagnosticException.class, () -> Target.JAVA.generate(job))
                        .diagnostic()
                        .code());
    }
}
