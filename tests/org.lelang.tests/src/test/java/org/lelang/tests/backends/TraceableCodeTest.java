package org.lelang.tests.backends;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.backends.output.CodeStyle;
import org.lelang.base.FileNames;
import org.lelang.tests.support.Cli;

/** What {@code --traceable} promises beyond its answers. */
class TraceableCodeTest {
    private static final String LAMP =
            """
            module Bulb: Input: Press; Output: Lit; Var: presses : 0..9;
            automaton
              state off;
              state int / Lit;
            transition
              initial -> off;
              off Press / presses := min(presses + 1, 9) -> int;
              int Press and presses < 9 -> off;
            end
            module Lamp: Input: Left, Right; Output: Lit;
            local Both { loop { present Left and Right emit Both >> pause } ||
              run Bulb[Left\\Press] || run Bulb[Both\\Press] }
            end
            """;

    @TempDir
    Path folder;

    private void compile(Path source) {
        Cli.run("compile", source, "-t", "c,java,vhdl,verilog", "--traceable", "-o", folder)
                .expect(0);
    }

    @Test
    void itHasTheNamesTheInstancesAndTheLinesOfTheSource() throws IOException {
        compile(Files.writeString(folder.resolve("Lamp.le"), LAMP));
        for (String ending : List.of(".c", ".java", ".vhd", ".v")) {
            String code = Files.readString(folder.resolve("Lamp" + ending));
            for (String part : List.of(
                    "Bulb_2_off_to_int",
                    "presses",
                    " Both",
                    "---- Lamp/Bulb#2, run at Lamp.le:12 ----",
                    "[Lamp.le:8] int Press and presses < 9 -> off;")) {
                assertTrue(code.contains(part), () -> part + " in " + code);
            }
        }
    }

    @Test
    void aFunctionTellsOfEachState() throws Exception {
        compile(Files.writeString(folder.resolve("Lamp.le"), LAMP));
        Files.writeString(
                folder.resolve("main.c"),
                """
                #include "Lamp.h"
                #include <stdio.h>
                int main(void) {
                    Lamp_state s;
                    Lamp_outputs out;
                    Lamp_init(&s);
                    for (int i = 0; i < 4; i++) {
                        const Lamp_inputs in = {i > 0, i == 2};
                        Lamp_step(&s, &in, &out);
                        printf("%d%d%d%d:%d ", Lamp_in_Bulb_1_off(&s), Lamp_in_Bulb_1_int(&s), Lamp_in_Bulb_2_off(&s),
                            Lamp_in_Bulb_2_int(&s), s.Bulb_1.presses);
                    }
                }
                """);
        Tool.run(folder, Tool.GCC + " -o main main.c Lamp.c");
        assertEquals("1010:0 0110:1 1001:1 0101:2 ", Tool.run(folder, "./main"));
        JavaTargetTest.javac(folder);
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {folder.toUri().toURL()}, null)) {
            Class<?> type = loader.loadClass("Lamp");
            Object lamp = type.getConstructor().newInstance();
            type.getField("Left").set(lamp, true);
            for (boolean lit : List.of(false, true, false)) {
                type.getMethod("step").invoke(lamp);
                assertEquals(lit, type.getMethod("in_Bulb_1_int").invoke(lamp));
            }
        }
    }

    @Test
    void noTextOfTheSourceLeavesItsComment() throws IOException {
        Path source = Files.writeString(
                folder.resolve("verilator * \\u000a.le"),
                """
                module Sub: Input: up; Output: O; wait up >> emit O end ;; */ \\u000a é \u2028 \f /* ??/
                module Odd: Input: A; Output: O, P;                      ;; \\
                loop { run Sub[A\\up] >> emit P }                        ;; `define x "\\uuu ??/
                end
                """);
        Files.writeString(folder.resolve(FileNames.stem(source) + ".trace"), "=> ; A => O P ; => ; A => O P ;");
        assertEquals(
                "1 passed, 0 failed\n",
                Cli.run("test", source, "-t", "c,java,vhdl,verilog", "--traceable")
                        .expect(0)
                        .out());
        compile(source);
        Tool.run(folder, Tool.GCC + " -c Odd.c");
        Tool.run(folder, "verilator --lint-only Odd.v");
        assertTrue(Files.readString(folder.resolve("Odd.c")).contains("loop { run Sub[A\\ up] >> emit P }"));
    }

    @Test
    void awkwardNamesAnswerAlike() throws Exception {
        String names =
                String.join(", ", Specimens.AWKWARD) + ", signed, resize, pick, t0, faults, Inner_state, uint8_t";
        String locals = Stream.of(names.split(", "))
                .map(name -> "loop { present I and pre(" + name + ") or J emit " + name + " >> present " + name
                        + " emit O(?I + 1) >> pause }")
                .collect(Collectors.joining(" ||\n"));
        List<Specimen> specimens = new ArrayList<>(Specimens.common().subList(0, 16));
        specimens.add(Specimen.of(
                "module Inner: Input: I : -5..5, J; Output: O : 0..3; local " + names + " {\n" + locals + "\n} end"));
        specimens.add(
                Specimen.of("module signed: Input: unsigned : -5..5, boolean, resize; Output: to_signed : 0..3, pick;"
                        + " loop { present boolean emit to_signed(?unsigned * 2) >> present"
                        + " resize emit pick >> pause } end"));
        Bench.in(folder, specimens).checkC(CodeStyle.TRACEABLE, "-O0");
        new JavaBench(Bench.in(folder, specimens), CodeStyle.TRACEABLE).check();
        new HdlBench(Bench.in(folder, specimens), CodeStyle.TRACEABLE).checkVhdl();
        new HdlBench(Bench.in(folder, specimens), CodeStyle.TRACEABLE).checkVerilog();
        new HdlBench(Bench.in(folder, specimens), CodeStyle.TRACEABLE).lintVerilog();
    }

    @Test
    void aLibraryWithoutItsSourceStillHasItsNamesAndLines() throws IOException {
        Path source = Files.writeString(folder.resolve("Lamp.le"), LAMP);
        Cli.run("compile", source, "-o", folder.resolve("lib")).expect(0);
        Files.delete(source);
        compile(folder.resolve("lib/Lamp.lec"));
        assertTrue(Files.readString(folder.resolve("Lamp.h"))
                .contains("bool Lamp_in_Bulb_1_off(const Lamp_state *state); // [Lamp.le:3]"));
    }
}
