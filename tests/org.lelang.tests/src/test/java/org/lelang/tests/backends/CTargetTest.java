package org.lelang.tests.backends;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.lelang.backends.Target;
import org.lelang.backends.output.CodeStyle;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.compiler.build.Build;
import org.lelang.tests.support.Cli;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomProgram;

class CTargetTest {
    /** More with {@code -Dle.rounds=N}. The first is the one that must take every path. */
    private static final int ROUNDS = Integer.getInteger("le.rounds", 1);

    @TempDir
    Path folder;

    private static String source(Specimen specimen, CodeStyle style) {
        return new String(specimen.generate(Target.C, style).get(0).content(), StandardCharsets.UTF_8);
    }

    /** Fails unless some specimen takes each path, so that a test cannot drift away from what it is for. */
    private static void assertTaken(List<Specimen> specimens, String... signs) {
        String all = specimens.stream()
                .map(specimen -> source(specimen, CodeStyle.FAST))
                .collect(Collectors.joining());
        for (String sign : signs) {
            assertTrue(Pattern.compile(sign).matcher(all).find(), sign);
        }
    }

    static List<Integer> rounds() {
        return IntStream.range(0, ROUNDS).boxed().toList();
    }

    @ParameterizedTest
    @EnumSource(CodeStyle.class)
    void replaysEverySpecimen(CodeStyle style) throws IOException {
        new Bench(Specimens.common(), folder).checkC(style, Tool.SANITIZERS);
        assertTaken(Specimens.common(), "_table\\[");
    }

    @Test
    void headersCompileAsCppAndModulesLinkIntoOneProgram() throws IOException {
        Bench bench = new Bench(Specimens.common().subList(0, 16), folder);
        StringBuilder program = new StringBuilder("#include <cerrno>\n#include <climits>\n#include <cstdio>\n");
        StringBuilder calls = new StringBuilder();
        for (Bench.Slot slot : bench.prepare(Target.C, CodeStyle.FAST)) {
            program.append("#include \"#.h\"\n#include \"#.h\"\n".replace("#.", slot.module() + "."));
            calls.append("{ #_state s; #_inputs in = {}; #_outputs out; #_init(&s); #_step(&s, &in, &out); }\n"
                    .replace("#", slot.module()));
        }
        Files.writeString(folder.resolve("user.cpp"), program + "int main() {\n" + calls + "std::puts(\"ran\"); }\n");
        Tool.run(folder, Tool.GCC + " -O2 -c " + bench.files(".c"));
        Tool.run(folder, "g++ -Wall -Wextra -pedantic -Werror -I. -o user user.cpp " + bench.files(".o"));
        assertEquals("ran\n", Tool.run(folder, "./user"));
        assertEquals(
                List.of(),
                Tool.run(folder, "nm " + bench.files(".o"))
                        .lines()
                        .filter(symbol -> symbol.matches(".* [bBdDC] .*| +U (?!mem(set|cpy)|__stack_chk_fail).*"))
                        .toList(),
                "a global variable, or a call of a library");
    }

    @ParameterizedTest
    @MethodSource("rounds")
    void copiesOfRandomProgramsShareWords(int round) throws IOException {
        Random random = new Random(round);
        List<Specimen> specimens = new ArrayList<>();
        programs(random)
                .map(program -> Programs.build(WideProgram.copies(random, program, "Wide" + specimens.size())))
                .filter(CTargetTest::hasNoCycle)
                .limit(24)
                .forEach(build -> specimens.add(Specimen.of(Programs.linked(build), StateEncoding.BINARY, List.of())));
        new Bench(specimens, folder).checkC(CodeStyle.FAST, "-O0");
        new Bench(specimens.subList(0, 3), folder).checkC(CodeStyle.FAST, "-O2" + Tool.SANITIZERS);
        if (round == 0) {
            assertTaken(
                    specimens,
                    "uint64_t w\\d+ = ",
                    "= le_down\\(",
                    "le_up\\(le_up\\(",
                    "0 - \\(uint64_t\\)",
                    "f->w\\[",
                    "= le_transpose\\(le_load",
                    "le_transpose\\(outputs");
        }
    }

    @ParameterizedTest
    @MethodSource("rounds")
    void mixturesOfRandomProgramsSkipWhatIsIdle(int round) throws IOException {
        Random random = new Random(round);
        List<Specimen> specimens = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            String text = WideProgram.mixture(
                    random, programs(random).limit(i < 2 ? 30 : 5).toList(), "Mixture" + i);
            specimens.add(Specimen.of(Programs.linked(Programs.build(text)), StateEncoding.values()[i % 2], List.of()));
        }
        new Bench(specimens, folder).checkC(CodeStyle.FAST, "-O0");
        if (round == 0) {
            assertTaken(specimens, "if \\(r\\[.*/\\* P\\d+Main", "if \\(t\\d+\\)", "if \\(f->t\\[", "_part1\\(");
        }

        for (Specimen specimen : specimens) {
            assertFalse(Pattern.compile("\\bif\\b|_table|\\?|&&|\\|\\|")
                    .matcher(source(specimen, CodeStyle.BRANCH_FREE))
                    .find());
        }
        new Bench(specimens.subList(2, 6), folder).checkC(CodeStyle.FAST, "-O2" + Tool.SANITIZERS);
        new Bench(specimens.subList(1, 6), folder).checkC(CodeStyle.BRANCH_FREE, "-O0");
    }

    @ParameterizedTest
    @MethodSource("rounds")
    void randomCircuitsAnswerAlike(int round) throws IOException {
        Random random = new Random(round);
        List<Specimen> specimens = IntStream.range(0, 24)
                .mapToObj(i -> i % 2 == 0
                        ? RandomCircuit.of(random, "Dense" + i, 1, 12, 5 + random.nextInt(80), 300)
                        : RandomCircuit.of(random, "Copied" + i, 8 + random.nextInt(80), 1 + random.nextInt(3), 3, 25))
                .map(circuit -> Specimen.of(circuit, List.of()))
                .toList();
        new Bench(specimens, folder).checkC(CodeStyle.FAST, "-O0");
    }

    @Test
    void theCodeForLikeInstancesGrowsByTheWord() {
        String text = "module W: Input: I; Output: O; wait I >> emit O end module Many: Input: " + list("I#", ", ")
                + "; Output: " + list("O#", ", ") + "; " + list("run W[I#\\I, O#\\O]", " || ") + " end";
        Specimen many = Specimen.of(text);
        assertEquals(641, many.circuit().registerCount());
        assertTrue(source(many, CodeStyle.FAST).lines().count() < 200, source(many, CodeStyle.FAST));
    }

    @Test
    void theExampleBuildsAndRunsItsControlLoop() throws IOException {
        Path example = Programs.examples().resolve("control-loop");
        Path le = Cli.script(folder);
        Tool make = Tool.feed(
                folder, "", List.of("make", "-s", "-C", example.toString(), "LE=" + le, "OUT=" + folder, "run"));
        assertEquals(0, make.status(), make.err());
        assertTrue(make.out().endsWith("3 parts carried\n"), make.out());
    }

    private static String list(String item, String separator) {
        return IntStream.range(0, 640).mapToObj(i -> item.replace("#", "" + i)).collect(Collectors.joining(separator));
    }

    private static boolean hasNoCycle(Build build) {
        return Programs.errors(build).isEmpty()
                && !Programs.linked(build).program().dates().isCyclic();
    }

    /** Legal programs with some state and no cycle. */
    private static Stream<RandomProgram> programs(Random random) {
        return Stream.generate(() -> RandomProgram.of(random.nextLong())).filter(program -> {
            Build build = Programs.build(program.text());
            return hasNoCycle(build)
                    && Programs.linked(build).circuit(StateEncoding.BINARY).registerCount() > 2;
        });
    }
}
