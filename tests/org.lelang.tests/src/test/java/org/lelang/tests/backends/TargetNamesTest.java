package org.lelang.tests.backends;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lelang.backends.Target;
import org.lelang.backends.output.CodeStyle;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.tests.support.Cli;

/** Names that a target's tools and libraries stumble on, and those that must stay as they are. */
class TargetNamesTest {
    private static final List<String> HEADERS = List.of(("assert complex ctype errno fenv float inttypes iso646 limits"
                    + " locale math setjmp signal stdalign stdarg stdatomic stdbool stddef stdint stdio stdlib"
                    + " stdnoreturn string tgmath threads time uchar wchar wctype")
            .split(" "));

    @TempDir
    Path folder;

    private String write(Target target, String module, List<String> inputs) throws IOException {
        return new Specimen(new CircuitBuilder(module, inputs).build(), Optional.empty(), List.of(), List.of())
                .write(target, CodeStyle.FAST, folder);
    }

    @ParameterizedTest
    @CsvSource({
        "VERILOG, Alarm, Alarm alarm, Alarm.v, Alarm_1 alarm",
        "VERILOG, Lamp, switch auto set list, Lamp.v, switch_1 auto_1 set list",
        "VERILOG, clk, clk, clk.v, clk_2",
        "VHDL, Alarm, ALARM, Alarm.vhd, ALARM_1",
        "VHDL, Alarm, Alarm _Alarm, Alarm.vhd, Alarm_2 Alarm_1",
        "C, time, SIGINT EBUSY ERROR SIGNAL FLT_RESET I, time_1.h, SIGINT_1 EBUSY_1 ERROR SIGNAL FLT_RESET I",
        "C, Time, EBUSY _EBUSY, Time.h, EBUSY_2 EBUSY_1",
        "LUSTRE, M, set in map match cond history, M.lus, set_1 in_1 map_1 match_1 cond_1 history_1",
        "LUSTRE, M, choose forall exists otherwise, M.lus, choose_1 forall_1 exists_1 otherwise_1",
        "LUSTRE, M, datatype uint sint con noc lsh rsh, M.lus, datatype_1 uint_1 sint_1 con_1 noc_1 lsh_1 rsh_1"
    })
    void onlyTheNamesThatStumbleChange(Target target, String module, String inputs, String file, String spelt)
            throws IOException {
        write(target, module, List.of(inputs.split(" ")));
        String text = Files.readString(folder.resolve(file));
        assertTrue(text.contains("Inputs:  " + spelt.replace(" ", ", ") + "\n"), text);
    }

    @Test
    void noStandardHeaderIsHiddenAndNoneOfTheirMacrosIsMet() throws IOException {
        String includes =
                HEADERS.stream().map(name -> "#include <" + name + ".h>\n").collect(Collectors.joining());
        Files.writeString(folder.resolve("all.c"), includes);
        List<String> macros = Tool.run(folder, "gcc -std=c11 -dM -E all.c")
                .lines()
                .map(line -> line.split(" ")[1])
                .filter(name -> name.matches("[A-Za-z]\\w+"))
                .toList();
        assertTrue(macros.containsAll(List.of("SIGINT", "EBUSY", "FLT_MAX", "PRId32")));
        StringBuilder program = new StringBuilder(includes);
        for (String module : Stream.concat(HEADERS.stream(), Stream.of("mtx", "cnd", "atomic"))
                .toList()) {
            program.append("#include \"" + write(Target.C, module, macros) + ".h\"\n");
        }
        Files.writeString(folder.resolve("all.c"), program + "int main(void) { return time(0) == SIGINT; }\n");
        Tool.run(folder, Tool.GCC + " -std=c11 -I. -fsyntax-only all.c");
    }

    @Test
    void aSignalNamedLikeAMacroKeepsItsNameWhereTheMacroIsNotDefined() throws IOException {
        Specimen.of("module M: Input: SIGINT, B; Output: EBUSY; present SIGINT emit EBUSY end")
                .write(Target.C, CodeStyle.FAST, folder);
        Files.writeString(
                folder.resolve("main.c"),
                """
                #include "M.h"
                int main(void) {
                    static M_state state;
                    static M_inputs in;
                    M_outputs out;
                    M_init(&state);
                    in.SIGINT = true;
                    M_step(&state, &in, &out);
                    return !(out.EBUSY && out.EBUSY_1 && M_IN_SIGINT == 0 && M_IN_B == 1 && M_INPUT_COUNT == 2);
                }
                """);
        Tool.run(folder, Tool.GCC + " -o main main.c M.c");
        Tool.run(folder, "./main");
        Tool.run(folder, "g++ -Wall -Wextra -pedantic -Werror -fsyntax-only -x c++ main.c");
    }

    @Test
    void aGeneratedFileThatHidesAHeaderGoesAndAUsersStays() throws IOException {
        Files.writeString(folder.resolve("time.h"), "// " + GeneratedFile.mark());
        Files.writeString(folder.resolve("time.c"), "mine");
        Path source = Files.writeString(folder.resolve("Clock.le"), "module time: nothing end");
        Cli.run("compile", source, "-t", "c", "-o", folder).expect(0);
        assertFalse(Files.exists(folder.resolve("time.h")));
        assertEquals("mine", Files.readString(folder.resolve("time.c")));
    }
}
