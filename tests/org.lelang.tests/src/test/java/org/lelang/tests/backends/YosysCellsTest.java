package org.lelang.tests.backends;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.tests.support.Cli;

/** Yosys's cells in BLIF, against what Yosys itself makes of them. */
class YosysCellsTest {
    @TempDir
    Path folder;

    private void yosys(String script) throws IOException {
        Files.writeString(folder.resolve("script.ys"), script);
        Tool.run(folder, "yosys -q -s script.ys");
    }

    /** Every spelling of a pattern in which ? is a polarity and # a value. */
    private static Stream<String> variants(String pattern) {
        if (!pattern.matches(".*[?#].*")) {
            return Stream.of(pattern);
        }
        boolean polarity = pattern.contains("?");
        return Stream.of((polarity ? "NP" : "01").split(""))
                .flatMap(letter -> variants(pattern.replaceFirst(polarity ? "\\?" : "#", letter)));
    }

    @Test
    void eachCellDoesWhatYosyssOwnModelOfItDoes() throws IOException {
        List<String> outputs = new ArrayList<>();
        StringBuilder cells = new StringBuilder();
        Stream.of(
                        """
                        BUF:A NOT:A AND:AB NAND:AB OR:AB NOR:AB XOR:AB XNOR:AB ANDNOT:AB ORNOT:AB MUX:ABS NMUX:ABS
                        AOI3:ABC OAI3:ABC AOI4:ABCD OAI4:ABCD MUX4:ABCDST MUX8:ABCDEFGHSTU MUX16:ABCDEFGHIJKLMNOPSTUV
                        DFF_?:D DFFE_??:DE SDFF_??#:DR SDFFE_??#?:DRE SDFFCE_??#?:DRE"""
                                .split("\\s"))
                .flatMap(YosysCellsTest::variants)
                .map(cell -> cell.split(":"))
                .forEach(cell -> {
                    outputs.add("o" + cell[0]);
                    cells.append(".subckt $_" + cell[0] + "_"
                            + Stream.of(cell[1].split(""))
                                    .map(pin -> " " + pin + "=" + pin)
                                    .collect(Collectors.joining())
                            + (cell[0].contains("DFF") ? " C=clk Q=o" : " Y=o") + cell[0] + "\n");
                });
        Path ours = Files.writeString(
                folder.resolve("cells.blif"),
                ".model top\n.inputs clk A B C D E F G H I J K L M N O P R S T U V\n.outputs "
                        + String.join(" ", outputs) + "\n" + cells + ".end\n");
        yosys(
                """
                read_blif cells.blif
                techmap -autoproc -max_iter 1 -map +/simcells.v
                techmap; opt_clean; dffunmap
                write_blif plain.blif""");
        assertEquals(-1, Files.readString(folder.resolve("plain.blif")).indexOf(".subckt"));
        Cli.run("equiv", ours, folder.resolve("plain.blif")).expect(0);
    }

    @Test
    void readsWhatPlainSynthesisWrites() throws IOException {
        Files.writeString(
                folder.resolve("counter.v"),
                """
                module counter(input clk, input rst, input up, output reg [1:0] n, output on, output spare);
                  assign on = 1;
                  always @(posedge clk) if (rst) n <= 2; else if (up) n <= n + 1;
                endmodule""");
        List<String> options = List.of("", "-icells", "-gates", "-impltf", "-conn -attr -param -cname");
        yosys("read_verilog counter.v; synth\n"
                + options.stream()
                        .map(option -> "write_blif " + option + " " + options.indexOf(option) + ".blif\n")
                        .collect(Collectors.joining()));
        for (int i = 0; i < options.size(); i++) {
            Cli run = Cli.runWithInput("rst; up; ; up; ;", "run", folder.resolve(i + ".blif"))
                    .expect(0);
            assertEquals("rst => on ;\nup => n_1 on ;\n=> n_0 n_1 on ;\nup => n_0 n_1 on ;\n=> on ;\n", run.out());
            assertTrue(run.err().contains("warning[no-initial]"), run.err());
        }
    }
}
