package org.lelang.tests.backends;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.lelang.tests.support.Cli;

class BlifReaderTest {
    @TempDir
    Path folder;

    private Cli run(String blif, String trace, String... options) throws IOException {
        Path file = Files.writeString(folder.resolve("design.blif"), blif);
        return Cli.runWithInput(
                trace, Stream.concat(Stream.of("run", file), Stream.of(options)).toArray());
    }

    @Test
    void readsCoversOfEachKind() throws IOException {
        String blif =
                """
                # a comment
                .model covers
                .inputs a \\
                   b   # another
                .outputs nand one\\
                 zero
                .outputs either off
                .default_input_arrival 0 0
                .names a b nand
                11 0
                .names one
                 1
                .names zero
                .names off
                0
                .names a b either
                1- 1
                -1 1
                .exdc
                .names a either
                1 1
                .end
                """;
        String answers = "=> nand one ;\na => nand one either ;\na b => one either ;\n";
        assertEquals(answers, run(blif, "; a; a b;").expect(0).out());
        assertEquals(
                answers, run(blif.replace("\n", "\r\n"), "; a; a b;").expect(0).out());
    }

    @ParameterizedTest
    @CsvSource({
        "'', ''",
        "0, ''",
        "1, 'q '",
        "2, ''",
        "3, ''",
        "re clk, ''",
        "fe clk 1, 'q '",
        "ah NIL 1, 'q '",
        "al clk 2, ''",
        "as NIL, ''",
        "re undeclared 0, ''"
    })
    void readsEachFormOfLatch(String form, String first) throws IOException {
        assertEquals(
                "d => " + first + ";\n=> q ;\n=> ;\n",
                run(".inputs clk d\n.outputs q\n.latch d q " + form, "d;;;")
                        .expect(0)
                        .out());
    }

    @Test
    void givesEachSubcircuitItsOwnStateAndLeavesTheClockOut() throws IOException {
        String blif =
                """
                .model top
                .inputs clk in[0]
                .outputs 2late in[0]
                .subckt delay c=clk d=mid q=2late
                .subckt delay q=mid d=in[0] c=clk
                .end
                .model delay
                .inputs c d
                .outputs q
                .latch d q re c 0
                .end
                """;
        assertEquals(
                "in_0 => in_0_1 ;\n=> ;\n=> _2late ;\n=> ;\n",
                run(blif, "in_0;;;;").expect(0).out());
        assertTrue(run(blif, "clk;").expect(1).err().contains("top has no input clk"));
        assertEquals(
                "d => ;\n=> q ;\n", run(blif, "d;;", "-m", "delay").expect(0).out());
    }

    @Test
    void takesAnUndrivenNetAsZeroAndSaysSo() throws IOException {
        Cli spare =
                run(".inputs a\n.outputs y spare\n.names a loose y\n10 1", "a;").expect(0);
        assertEquals("a => y ;\n", spare.out());
        assertTrue(spare.err().contains("3:10: warning[never-emitted]: nothing drives loose and spare"), spare.err());
        Cli constants = run(".outputs a b c\n.conn $true a\n.conn $false b\n.conn $undef c", ";");
        assertEquals(new Cli(0, "=> a ;\n", ""), constants);
        String unread = ".inputs a\n.outputs y\n.conn a y\n.subckt r q=o\n.model r\n.outputs q\n.blackbox";
        assertEquals(new Cli(0, "a => y ;\n", ""), run(unread, "a;"));
    }

    private Path copying(String file, String inputs, String read) throws IOException {
        return Files.writeString(folder.resolve(file), ".inputs " + inputs + "\n.outputs y\n.conn " + read + " y");
    }

    @ParameterizedTest
    @CsvSource({
        "a[0] a<0>, a[0], a<0> a[0], a<0>, different",
        "a[0] a<0>, a[0], a<0> a[0], a[0], equivalent",
        "a[0] a<0>, a<0>, a<0> a(0), a(0), interfaces differ",
        "a[0] a<0>, a[0], a(0) a{0}, a(0), interfaces differ",
        "a_0 a[0], a_0, a[0] a_0_1, a[0], interfaces differ",
        "a[0] a<0>, a<0>, a_0 a_0_1, a_0_1, equivalent",
        "a[0] b, a[0], b a<0>, a<0>, equivalent"
    })
    void comparesTheSignalsThatAreWrittenAlike(
            String inputs, String read, String otherInputs, String otherRead, String verdict) throws IOException {
        Cli answer = Cli.run("equiv", copying("1.blif", inputs, read), copying("2.blif", otherInputs, otherRead));
        assertTrue((answer.out() + answer.err()).contains(verdict + ":"), answer::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a[0] a<0> a_0", "a_0 a<0> a[0]"})
    void namesDoNotDependOnTheOrderOfDeclaration(String inputs) throws IOException {
        assertEquals(
                "a_0 => ;\na_0_1 => y ;\na_0_2 => ;\n",
                run(".inputs " + inputs + "\n.outputs y\n.conn a[0] y", "a_0; a_0_1; a_0_2;")
                        .out());
    }

    @Test
    void anObserverReadsTheSignalThatItNames() throws IOException {
        Path program = Files.writeString(folder.resolve("p.blif"), ".outputs a_0 a[0]\n.names a_0\n.names a[0]\n1");
        Cli.run("verify", program, "--observer", copying("o.blif", "a[0]", "a[0]"), "--never", "y")
                .expect(1);
        Cli.run("verify", program, "--observer", copying("o.blif", "a_0", "a_0"), "--never", "y")
                .expect(0);
    }

    @Test
    void followsAChainOfAnyLength() throws IOException {
        StringBuilder blif = new StringBuilder(".inputs n0\n.outputs n30001\n");
        for (int i = 30_000; i >= 0; i--) {
            blif.append(".names n" + i + " n" + (i + 1) + "\n0 1\n");
        }
        assertEquals(
                "=> n30001 ;\nn0 => ;\n",
                run(blif.toString(), "; n0;").expect(0).out());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            textBlock =
                    """
            ''                                                  | 1:1: error[syntax]: this file holds no BLIF model
            module M:                                           | 1:1: error[syntax]: a BLIF command
            .outputs o/.subckt r q=o/.model r/.outputs q/.blackbox | 5:1: error[unknown-module]: r is a .blackbox
            .subckt $_DFF_PP0_ C=c D=d Q=q R=r                  | 1:9: error[syntax]: $_DFF_PP0_ is an asynchronous
            .subckt $_DFFE_PN1P_ C=c                            | 1:9: error[syntax]: $_DFFE_PN1P_ is an asynchronous
            .subckt $_DLATCH_P_ E=c                             | 1:9: error[syntax]: $_DLATCH_P_ is an asynchronous
            .subckt $_AND_ A=a Y=y                              | 1:9: error[unbound-signal]: nothing is connected to B
            .subckt $_NOT_ A=a B=b Y=y                          | 1:20: error[unknown-signal]: $_NOT_ has no signal B
            .subckt $_NOT_ A=a A=b Y=y                          | 1:20: error[duplicate]: A is connected twice
            .inputs a/.names a o/11 1                           | 3:1: error[syntax]: a row of o has 1 character
            .inputs a/.names a o/1 1/0 0                        | 4:1: error[syntax]: the rows of o
            .inputs a/.names a                                  | 2:8: error[duplicate]: a is driven twice
            .outputs o/.names p o/1 1/.names o p/0 1            | 1:10: error[causality]: no latch breaks the cycle of o
            .latch a b 7                                        | 1:12: error[syntax]: a latch's initial value
            .latch a b up c                                     | 1:12: error[syntax]: a latch's type
            .inputs a c d/.latch a p re c/.latch a q re d       | 3:15: error[syntax]: d is a second or a computed clock
            .inputs a/.latch a p/.latch a q re p                | 3:15: error[syntax]: p is a second or a computed clock
            .gate nand2 A=a                                     | 1:1: error[syntax]: .gate is not supported
            .subckt gone a=b                                    | 1:9: error[unknown-module]
            .model m/.subckt m                                  | 2:9: error[recursion]
            .model m/.subckt n a=b/.model n                     | 2:11: error[unknown-signal]: n has no signal a
            .model m/.subckt n a/.model n                       | 2:11: error[syntax]: write a connection
            .model m/.model m                                   | 2:8: error[duplicate]
            """)
    void saysWhereAndWhyAFileIsWrong(String blif, String message) throws IOException {
        String err = run(blif.replace('/', '\n'), ";").expect(1).err();
        assertTrue(err.contains("design.blif:" + message), err);
    }
}
