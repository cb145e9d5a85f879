package org.lelang.tests.backends;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lelang.backends.output.CodeStyle;
import org.lelang.tests.support.Cli;
import org.lelang.tests.support.Programs;

/** How values and arrays appear in each target's interface, and what a target refuses. */
class ValuedInterfacesTest {
    private static final String PROGRAM =
            """
            module M: Input: T : -40..150, Req[2] : 0..255, Req_1, T_value, Ok : bool; Output: Big : 0..4294967296;
            loop { emit Big(?T + ?Req[1] + 40) >> pause } end
            """;

    @TempDir
    Path folder;

    private Cli compile(String text, String targets) throws IOException {
        return Cli.run("compile", Files.writeString(folder.resolve("M.le"), text), "-t", targets, "-o", folder);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "c | M.h | bool T;bool Req[2];bool T_value;int16_t T_value_1;uint8_t Req_value[2];uint64_t Big_value",
                "java | M.java | int T_value_1;boolean[] Req;int[] Req_value;boolean Ok_value;long Big_value",
                "vhdl | M.vhd | T_value_1 : in signed(8 downto 0);Req_1_1_value : in unsigned(7 downto 0);Req_1 : in",
                "verilog | M.v | signed [8:0] T_value_1;wire [7:0] Req_0_value;output wire [32:0] Big_value",
                "smv | M.smv | T_1_value : signed word[9];Ok_value : boolean",
                "lustre | M.lus | T : bool; T_value_1 : int;Big_value : int"
            })
    void aValueHasTheFewestBitsAndGivesWayToTheUsersNames(String target, String file, String declarations)
            throws IOException {
        compile(PROGRAM, target).expect(0);
        String text = Files.readString(folder.resolve(file));
        Stream.of(declarations.split(";"))
                .forEach(declaration -> assertTrue(text.contains(declaration), declaration + " in " + text));
    }

    @ParameterizedTest
    @CsvSource({
        "vhdl, 2:8, real, 'Input: X : real; Output: O; nothing'",
        "verilog, 3:, real, 'Input: N : 0..9; Output: O;\nif ?N * 0.5 > 1 emit O'",
        "lustre, 2:9, real, 'Output: X : real; emit X(1)'",
        "smv, 3:, 64 bits, 'Input: N : int; Output: O;\nif ?N * ?N * ?N > 1 emit O'",
        "esterel, 3:, 32 bits, 'Input: N : int; Output: O;\nif ?N + 1 > 1 emit O'"
    })
    void whatATargetCannotDoExactlyIsALimitAtItsPlace(String target, String place, String reason, String body)
            throws IOException {
        String err = compile("module M:\n" + body + " end", target).expect(3).err();
        assertTrue(err.contains("M.le:" + place) && err.contains("error[limit]") && err.contains(reason), err);
    }

    @Test
    void cFitsAnyValueOfItsTypesAndReadsNoneOfAnAbsentInput() throws IOException {
        compile(PROGRAM, "c").expect(0);
        Files.writeString(
                folder.resolve("main.c"),
                """
                #include "M.h"
                #include <stdio.h>
                #include <string.h>
                int main(void) {
                    M_state state;
                    M_inputs in;
                    M_outputs out;
                    memset(&in, 0x80, sizeof in);
                    in.Req[0] = in.Req[1] = in.Req_1 = in.T_value = in.Ok = false;
                    M_init(&state);
                    for (int i = 0; i < 3; i++) {
                        in.T = i > 0;
                        in.T_value_1 = i < 2 ? INT16_MIN : INT16_MAX;
                        M_step(&state, &in, &out);
                        printf("%d %d ", (int)out.Big_value, M_faults(&state) == M_FAULT_OVERFLOW);
                    }
                }
                """);
        Tool.run(folder, Tool.GCC + " -Wconversion" + Tool.SANITIZERS + " -o main main.c M.c");
        assertEquals("40 0 0 1 190 1 ", Tool.run(folder, "./main"));
    }

    @Test
    void cFusesNoRealsAndRefusesFastMath() throws IOException {
        compile("module M: Input: A : real, B : real; Output: Y : real; sustain Y(?A * ?B + ?A) end", "c")
                .expect(0);
        String fused = System.getProperty("os.arch").matches("amd64|x86_64") ? " -mfma" : "";
        String assembly = Tool.run(folder, "gcc -O3 -ffp-contract=fast -S -o - M.c" + fused);
        assertTrue(assembly.contains("mul") && !assembly.contains("fmadd"), assembly);
        assertTrue(Tool.feed(folder, "", List.of("gcc", "-ffast-math", "-c", "M.c"))
                .err()
                .contains("Fast math"));
    }

    @Test
    void aLongTimerIsAFewLinesOfCAndEighteenFlipFlops() throws IOException {
        compile("module M: Input: Ms; Output: O; wait 60000 times Ms >> emit O end", "c,verilog")
                .expect(0);
        assertTrue(Files.readAllLines(folder.resolve("M.c")).size() < 60);
        Files.writeString(
                folder.resolve("synthesis.ys"),
                "read_verilog M.v; synth; check -assert; select -assert-max 18 t:$_*DFF*");
        Tool.run(folder, "yosys -q -s synthesis.ys");
    }

    @Test
    void wordsCrossThePartsOfALargeStep() throws IOException {
        Specimen large =
                Specimen.of("module Large: Input: N[150] : -9..9, Go; Output: O[150] : 0..99, Sum : int combine +;"
                        + " parallel i in 0..149 { loop { wait (i mod 4) times Go >> emit"
                        + " O[i](?N[i] * i) >> emit Sum(?O[(i + 1) mod 150]) } } end");
        Specimen reals = Specimen.of("module Reals: Input: X : real; Output: Y[150] : real;"
                + " parallel i in 0..149 { sustain Y[i](?X * i + ?X / 3) } end");
        Bench bench = Bench.in(folder, List.of(large, reals));
        bench.checkC(CodeStyle.FAST, "-O0");
        assertTrue(Files.readString(bench.folder().resolve("Large.c")).contains("f->n."));
        assertTrue(Files.readString(bench.folder().resolve("Reals.c")).contains("f->n."));
    }

    /** These files were run in JKind's evaluator, Esterel v5 and NuSMV. */
    @Test
    void targetsWithoutAPackagedCheckerArePinned() throws IOException {
        Path pinned = Programs.root().resolve("tests/org.lelang.tests/pinned");
        Cli.run("compile", pinned.resolve("Numbers.le"), "-t", "lustre,esterel,smv", "-o", folder)
                .expect(0);
        for (String ending : List.of(".lus", ".strl", ".smv")) {
            assertEquals(
                    Files.readString(pinned.resolve("Numbers" + ending)),
                    Files.readString(folder.resolve("Numbers" + ending)));
        }
    }
}
