package org.lelang.tests.backends;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lelang.backends.output.CodeStyle;
import org.lelang.circuit.value.Arithmetic;

/** Numbers in C and Java, against the machine and so against {@link Arithmetic}. */
class SoftwareWordsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(names = {"FAST", "BRANCH_FREE", "SMALL"})
    void cComputesExactly(CodeStyle style) throws IOException {
        Bench.in(folder, WordSpecimens.operators(true))
                .checkC(style, "-O0 -fsanitize=undefined -fno-sanitize-recover=all");
        Bench.in(folder, WordSpecimens.mixed(true)).checkC(style, "-O0" + Tool.SANITIZERS);
    }

    @Test
    void javaComputesExactly() throws Exception {
        new JavaBench(Bench.in(folder, WordSpecimens.operators(true)), CodeStyle.FAST).check();
        new JavaBench(Bench.in(folder, WordSpecimens.mixed(true)), CodeStyle.FAST).check();
    }
}
