package org.lelang.tests.backends;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.backends.output.CodeStyle;
import org.lelang.circuit.value.Arithmetic;

/** Numbers in VHDL and Verilog, against the machine and so against {@link Arithmetic}. */
class HardwareWordsTest {
    @TempDir
    Path folder;

    @Test
    void vhdlComputesExactlyAndSynthesizes() throws IOException {
        for (List<Specimen> specimens : List.of(WordSpecimens.operators(false), WordSpecimens.mixed(false))) {
            Bench bench = Bench.in(folder, specimens);
            new HdlBench(bench, CodeStyle.FAST).checkVhdl();
            assertTrue(
                    Tool.run(bench.folder(), "ghdl --synth --std=93 test_top").contains("entity test_top"));
        }
    }

    @Test
    void verilogComputesExactlyAndSynthesizes() throws IOException {
        for (List<Specimen> specimens : List.of(WordSpecimens.operators(false), WordSpecimens.mixed(false))) {
            Bench bench = Bench.in(folder, specimens);
            HdlBench hardware = new HdlBench(bench, CodeStyle.FAST);
            hardware.lintVerilog();
            Files.writeString(
                    bench.folder().resolve("synthesis.ys"),
                    "read_verilog " + bench.files(".v")
                            + "; proc; opt_clean; check -assert; select -assert-none t:$dlatch");
            Tool.run(bench.folder(), "yosys -q -s synthesis.ys");
            Files.delete(bench.folder().resolve("test-top.v"));
            hardware.checkVerilog();
        }
    }
}
