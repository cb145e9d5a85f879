package org.lelang.tests.backends;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.backends.Target;
import org.lelang.backends.output.CodeStyle;
import org.lelang.base.SourceText;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.exchange.BlifNames;
import org.lelang.circuit.exchange.BlifReader;

/** The targets for hardware, in the tools that their users have. */
class HardwareTest {
    @TempDir
    Path folder;

    private HdlBench bench() {
        return new HdlBench(new Bench(Specimens.common(), folder), CodeStyle.FAST);
    }

    @Test
    void ghdlReplaysAndSynthesizesTheVhdl() throws IOException {
        bench().checkVhdl();
        assertTrue(Tool.run(folder, "ghdl --synth --std=93 test_top").contains("rising_edge"));
    }

    @Test
    void icarusReplaysTheVerilog() throws IOException {
        bench().checkVerilog();
    }

    /** Only the ports of a top module meet C++. */
    @Test
    void verilatorTakesTheVerilog() throws IOException {
        bench().lintVerilog();
        for (String module : List.of("main", "signal", "r", "clk", "switch")) {
            Specimen.of(Specimens.awkward(module)).write(Target.VERILOG, CodeStyle.FAST, folder);
            Tool.run(folder, "verilator --cc " + module + ".v");
        }
    }

    /** What Yosys and ABC write is also read back, which tries the BLIF reader on their habits. */
    @Test
    void yosysFindsNoLatchOrLoopAndAbcProvesVerilogBlifAndAigerEquivalent() throws IOException {
        List<Specimen> proved = Specimens.common().stream()
                .filter(specimen -> specimen.circuit().outputCount() > 0)
                .toList();
        StringBuilder yosys = new StringBuilder();
        StringBuilder abc = new StringBuilder();
        for (Specimen specimen : Specimens.common()) {
            specimen.write(Target.BLIF, CodeStyle.FAST, folder);
            specimen.write(Target.AIGER, CodeStyle.FAST, folder);
            String module = specimen.write(Target.VERILOG, CodeStyle.FAST, folder);
            if (proved.contains(specimen)) {
                yosys.append("cd " + module + "; delete -port w:clk w:rst; connect -set rst 1'b0; cd ..\n");
                // Names may differ in Verilog, so -n matches ports by their order. ABC's dsec needs an input.
                Circuit circuit = specimen.circuit();
                String proof = circuit.registerCount() == 0
                        ? "cec PAIR\n"
                        : circuit.inputCount() > 0 ? "dsec PAIR\n" : "read #.aig; miter PAIR; pdr\n";
                Stream.of("#.blif #.aig", "-n #.aig #.yosys.blif")
                        .forEach(pair -> abc.append(proof.replace("PAIR", pair).replace("#", specimen.name())));
                abc.append("read #.aig; write_blif #.abc.blif\n".replace("#", specimen.name()));
            }
        }
        String read = "read_verilog -noblackbox " + new Bench(proved, folder).files(".v") + "\n";
        Files.writeString(
                folder.resolve("synthesis.ys"),
                read
                        + """
                synth -noabc
                check -assert
                select -assert-none t:$_DLATCH* t:$dlatch* t:$_SR_*
                dffunmap
                write_blif all.blif
                """
                        + yosys + "opt_clean -purge\n" + eachModule(proved));
        Tool.run(folder, "yosys -q -s synthesis.ys");
        Files.writeString(folder.resolve("proofs.abc"), abc);
        String verdicts = Tool.run(folder, "berkeley-abc -f proofs.abc");
        assertEquals(
                2 * proved.size(), verdicts.split("Networks are equivalent|Property proved", -1).length - 1, verdicts);

        for (Specimen specimen : proved) {
            for (String ending : List.of(".blif", ".abc.blif", ".yosys.blif")) {
                SourceText blif = SourceText.read(folder.resolve(specimen.name() + ending));
                specimen.check(new Machine(
                        BlifReader.read(blif, Optional.empty(), new BlifNames(), warning -> fail(warning.message()))));
            }
        }
        Circuit clocked = BlifReader.read(
                SourceText.read(folder.resolve("all.blif")),
                Optional.of("ABRO"),
                new BlifNames(),
                warning -> fail(warning.message()));
        assertEquals(List.of("rst", "A", "B", "R"), clocked.signals().inputs());
    }

    private String eachModule(List<Specimen> specimens) throws IOException {
        StringBuilder script = new StringBuilder("design -save all\n");
        for (Specimen specimen : specimens) {
            script.append("design -reset; design -copy-from all "
                    + specimen.write(Target.VERILOG, CodeStyle.FAST, folder) + "\n");
            script.append("write_blif #.yosys.blif\n".replace("#", specimen.name()));
        }
        return script.toString();
    }
}
