package org.lelang.tests.backends;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.lelang.backends.output.CodeStyle;

/** Random programs with data, in each target that can be run. */
class RandomTargetsTest {
    /** With {@code -Dle.programs=N}, so many random programs go through each target. */
    private static final int PROGRAMS = Integer.getInteger("le.programs", 0);

    private static final int FIRST_SEED = Integer.getInteger("le.seed", 0);
    private static final int BATCH = 200;

    @TempDir
    Path folder;

    static IntStream batches() {
        return IntStream.iterate(FIRST_SEED, seed -> seed < FIRST_SEED + Math.max(1, PROGRAMS), seed -> seed + BATCH);
    }

    @ParameterizedTest
    @MethodSource("batches")
    void randomProgramsAnswerAlikeInEveryTarget(int seed) throws Exception {
        int seeds = PROGRAMS > 0 ? BATCH : 16;
        List<Specimen> all = WordSpecimens.programs(seed, seeds, true);
        List<Specimen> hardware = WordSpecimens.programs(seed, seeds, false);
        assertTrue(Math.min(all.size(), hardware.size()) > seeds / 3);
        CodeStyle[] styles = CodeStyle.values();
        // A long run takes the styles in turn, and the default one every other time.
        int turn = seed / BATCH;
        for (CodeStyle style : PROGRAMS == 0
                ? List.of(styles)
                : List.of(styles[turn % 2 == 0 ? 0 : 1 + turn / 2 % (styles.length - 1)])) {
            Bench.in(folder, all).checkC(style, "-O0" + Tool.SANITIZERS);
        }
        for (CodeStyle style : PROGRAMS == 0
                ? List.of(CodeStyle.FAST, CodeStyle.TRACEABLE)
                : List.of(turn % 4 == 3 ? CodeStyle.TRACEABLE : CodeStyle.FAST)) {
            new JavaBench(Bench.in(folder, all), style).check();
            new HdlBench(Bench.in(folder, hardware), style).checkVhdl();
            new HdlBench(Bench.in(folder, hardware), style).checkVerilog();
        }
        System.out.println(all.size() + " programs in software, and " + hardware.size() + " in hardware");
    }
}
