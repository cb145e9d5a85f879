package org.lelang.tests.backends;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.lelang.tests.support.Cli;
import org.lelang.tests.support.Programs;

/** The drivers and the test benches, on traces with values, and {@code le test -t}, which runs them. */
class DriversTest {
    private static final String PROGRAM =
            """
            module M: Input: N : -5..300, Req[3], Level[2] : -9007199254740992..9007199254740992, Ok : bool;
            Output: Half : -2..9, Seen[3], Far : -9007199254740992..9007199254740992, Not : bool;
            loop {
              if N emit Half(?N / 2) >> if Level[1] emit Far(0 - ?Level[1]) >> if Ok emit Not(not ?Ok) >>
              parallel i in 0..2 { if Req[i] emit Seen[i] } >> pause
            } end
            """;
    private static final String GOOD =
            """
            N(-5) Req[2],Ok(true) => Half(-2) Seen[2] Not(false) ; % a comment; with more
            !repeat 3; N ( 0x10 ) Req [ 0 ] N(+4)
              Level[1](-9007199254740992);
            !repeat 0; N(1); !reset;
            Level[1](4294967296)Ok(false)=>Far Not(true);N(300);;
            """;
    private static final List<String> BAD = List.of(
            "N;",
            "N(301);",
            "N(x);",
            "Req[3];",
            "Req;",
            "Req[0](1);",
            "Ok(1);",
            "=> Ok;",
            "N(1.5);",
            "N(1)",
            "Level[0](9007199254740993);",
            "!repeat;",
            "!repeat 2; !reset;",
            "!repeat 2;",
            "!repeat 1000000001; ;");

    @TempDir
    Path folder;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    private List<List<String>> drivers(Path source, String module) throws IOException {
        Cli.run("compile", source, "-t", "c,java", "--driver", "--package", "com.example", "-o", folder)
                .expect(0);
        Tool.run(folder, Tool.GCC + Tool.SANITIZERS + " -O2 -o driver #.c #_main.c".replace("#", module));
        JavaTargetTest.javac(folder);
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        return List.of(
                List.of("./driver"),
                List.of(java, "-XX:TieredStopAtLevel=1", "-cp", ".", "com.example." + module + "_main"));
    }

    private Tool le(String environment, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of("env", environment));
        command.addAll(Cli.command(arguments));
        return Tool.feed(folder, "", command);
    }

    @Test
    void driversReadWhatLeRunReadsAndRefuseWhatItRefuses() throws IOException {
        Path source = write("M.le", PROGRAM);
        for (List<String> driver : drivers(source, "M")) {
            String good = GOOD + "N(1.0e1) Req[01];";
            Tool answered = Tool.feed(folder, good, driver);
            assertEquals(Cli.runWithInput(good, "run", source).expect(0).out(), answered.out());
            assertTrue(answered.err().matches("<stdin>:5:\\d+: warning\\[overflow].*\n"), answered.err());
            for (String trace : BAD) {
                Cli wanted = Cli.runWithInput("; " + trace, "run", source);
                Tool got = Tool.feed(folder, "; " + trace, driver);
                assertEquals(wanted.out() + wanted.status(), got.out() + got.status(), trace);
                assertEquals(
                        wanted.err().replaceAll("(?s).*?error(\\[.*?]).*", "$1"),
                        got.err().replaceAll("(?s).*?error(\\[.*?]).*", "$1"),
                        trace);
            }
        }
    }

    @Test
    void realsReadBackTheSame() throws IOException {
        Path source = write("R.le", "module R: Input: X : real; Output: Y : real; sustain Y(?X / 3) end");
        String trace =
                "X(1); X(3); X(-0.0); X(0.003); X(2.5e-3); X(3e7); X(300); X(1e+300); X(3e-310); X(-.75); X(0x30);";
        for (List<String> driver : drivers(source, "R")) {
            assertEquals(
                    Cli.runWithInput(trace, "run", source).expect(0).out(),
                    Tool.feed(folder, trace, driver).out());
            for (String bad : List.of("X(1e999);", "X(nan);", "X(inf);")) {
                assertEquals(1, Tool.feed(folder, bad, driver).status(), bad);
            }
        }
    }

    @Test
    void benchesReplayAndCheckATrace() throws IOException {
        Path source = write("M.le", PROGRAM);
        Cli.run("compile", source, "-t", "vhdl,verilog", "--driver", "-o", folder)
                .expect(0);
        Tool.run(folder, "ghdl -a --std=08 M.vhd M_bench.vhd");
        Tool.run(folder, "ghdl -a --std=93 M.vhd M_bench.vhd");
        Tool.run(folder, "iverilog -g2001 -o bench M.v M_bench.v");
        Tool.run(folder, "verilator --lint-only --timing M.v M_bench.v");
        write("good.trace", GOOD);
        write("wrong.trace", "N(2) => Half(1);\nN(4) => Half(1);");
        String wanted = Cli.runWithInput(GOOD, "run", source).out();
        for (String bench : List.of(
                "ghdl --elab-run --std=93 M_bench --ieee-asserts=disable-at-0 # -gcheck=true -gtrace=",
                "vvp -N bench # +check +trace=")) {
            List<String> plain = List.of(bench.substring(0, bench.indexOf(" #")).split(" "));
            Function<String, List<String>> checking = trace -> List.of((bench.replace(" #", "") + trace).split(" "));
            assertEquals(wanted, Tool.feed(folder, GOOD, plain).out());
            Tool passed = Tool.feed(folder, "", checking.apply("good.trace"));
            assertTrue(
                    passed.status() == 0 && (passed.out() + passed.err()).contains("good.trace: passed"),
                    passed::toString);
            Tool failed = Tool.feed(folder, "", checking.apply("wrong.trace"));
            assertTrue(
                    failed.status() != 0 && (failed.out() + failed.err()).contains("wrong.trace:2: error"),
                    failed::toString);
            for (String trace : BAD.subList(0, BAD.size() - 1)) {
                Tool refused = Tool.feed(folder, trace, plain);
                assertTrue(refused.status() != 0 && (refused.out() + refused.err()).contains(":1: error"), trace);
            }
        }
    }

    @Test
    void leTestReportsOnGeneratedCodeAsOnTheProgram() throws IOException {
        Path source = write("M.le", PROGRAM);
        write("M.trace", GOOD);
        write("M.wrong.trace", "N(2) => Half(1);\n!repeat 1000000000; N(4) => Half(1);");
        Cli wanted = Cli.run("test", source).expect(1);
        Cli got = Cli.run("test", source, "-t", "c,java,vhdl,verilog", "--small", "--one-hot", "--package", "a.b")
                .expect(1);
        assertEquals(wanted.out().replace("Half(2)\n", "Half(2) (in c, java, vhdl and verilog)\n"), got.out());
        assertEquals(wanted.err(), got.err());
    }

    @Test
    void leTestUsesTheUsersCompilerAndFlags() throws IOException {
        write("M.le", PROGRAM);
        write("M.trace", "N(4) => Half(2);");
        write("odd.h", "#include <stdio.h>\n#define putchar(c) fputs(\" Seen[0] \", stdout)\n");
        assertTrue(
                le("CFLAGS=-include 'odd.h'", "test", "M.le", "-t", "c").out().startsWith("FAIL M.trace"));
        assertTrue(le("CC=gcc --no-such-flag", "test", "M.le", "-t", "c").out().contains("no-such-flag"));
        Tool missing = le("CC=no-such-cc", "test", "M.le", "-t", "c");
        assertTrue(missing.status() == 2 && missing.err().contains("CC names no-such-cc"), missing::toString);
        missing = le("PATH=" + folder, "test", "M.le", "-t", "vhdl");
        assertTrue(missing.status() == 2 && missing.err().contains("install GHDL"), missing::toString);
        missing = le("PATH=" + folder, "compile", "M.le", "-t", "fmu");
        assertTrue(missing.status() == 0 && missing.err().contains("no binary"), missing::toString);
    }

    @ParameterizedTest
    @CsvSource({
        "test -t blif, traces cannot be run on blif",
        "test -t c --interpret, give one",
        "test --small, need a target",
        "compile -t c --small --traceable, give one",
        "compile -t java --package com.class, cannot be a package",
        "compile -t java --package a;b, cannot be a package"
    })
    void optionsThatDoNotGoTogetherAreAWrongCall(String arguments, String message) {
        String err = Cli.run((arguments + " " + Programs.examples().resolve("abro")).split(" "))
                .expect(2)
                .err();
        assertTrue(err.contains(message), err);
    }
}
