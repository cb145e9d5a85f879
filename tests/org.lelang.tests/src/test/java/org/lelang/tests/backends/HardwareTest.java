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
import org.lelang.base.SourceText;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.exchange.BlifNames;
import org.lelang.circuit.exchange.BlifReader;

/** The targets for hardware, in the tools that their users have. */
class HardwareTest {
    @TempDir
    Path folder;

    private Bench bench() {
        return new Bench(Specimens.common(), folder);
    }

    @Test
    void ghdlReplaysAndSynthesizesTheVhdl() throws IOException {
        Bench bench = bench();
        StringBuilder instances = new StringBuilder();
        for (Bench.Slot slot : bench.prepare(Target.VHDL, false)) {
            instances.append("  u" + slot.reset() + " : entity work." + slot.module() + " port map (clk, "
                    + String.join(", ", slot.ports(i -> "i(" + i + ")", i -> "o(" + i + ")")) + ");\n");
        }
        Files.writeString(
                folder.resolve("bench.vhdl"),
                """
                library ieee; use ieee.std_logic_1164.all;
                entity test_top is
                  port (clk : in std_logic; i : in std_logic_vector(0 to %1$s); o : out std_logic_vector(0 to %2$s));
                end;
                architecture a of test_top is begin
                %3$s
                end;
                library ieee; use ieee.std_logic_1164.all; use std.textio.all;
                entity test_bench is end;
                architecture a of test_bench is
                  signal clk : std_logic := '0';
                  signal i : std_logic_vector(0 to %1$s);
                  signal o : std_logic_vector(0 to %2$s);
                begin
                  top : entity work.test_top port map (clk, i, o);
                  process
                    file stimuli : text open read_mode is "stimuli.txt";
                    variable given, answer : line;
                    variable bits : bit_vector(i'range);
                  begin
                    while not endfile(stimuli) loop
                      readline(stimuli, given); read(given, bits); i <= to_stdlogicvector(bits); wait for 1 ns;
                      assert not is_x(o) severity failure;
                      write(answer, to_bitvector(o)); writeline(output, answer);
                      clk <= '1'; wait for 1 ns; clk <= '0';
                    end loop;
                    wait;
                  end process;
                end;
                """
                        .formatted(bench.stimulusWidth() - 1, bench.answerWidth() - 1, instances));
        Tool.run(folder, "ghdl -a --std=08 -Werror=hide " + bench.files(".vhd"));
        Tool.run(folder, "ghdl -a --std=93 " + bench.files(".vhd") + " bench.vhdl");
        bench.check(Tool.run(folder, "ghdl --elab-run --std=93 test_bench"));
        assertTrue(Tool.run(folder, "ghdl --synth --std=93 test_top").contains("rising_edge"));
    }

    @Test
    void icarusReplaysTheVerilog() throws IOException {
        Bench bench = bench();
        StringBuilder instances = new StringBuilder();
        for (Bench.Slot slot : bench.prepare(Target.VERILOG, false)) {
            instances.append("  " + slot.module() + " u" + slot.reset() + " (clk, "
                    + String.join(", ", slot.ports(i -> "i[" + i + "]", i -> "o[" + i + "]")) + ");\n");
        }
        Files.writeString(
                folder.resolve("test-bench.v"),
                """
                module test_bench;
                  reg clk = 0;
                  reg [0:%1$s] stimuli [0:%4$s];
                  reg [0:%1$s] i;
                  wire [0:%2$s] o;
                  integer cycle;
                %3$s
                  initial begin
                    $readmemb("stimuli.txt", stimuli);
                    for (cycle = 0; cycle <= %4$s; cycle = cycle + 1) begin
                      i = stimuli[cycle]; #1 $display("%%b", o); clk = 1; #1 clk = 0;
                    end
                  end
                endmodule
                """
                        .formatted(bench.stimulusWidth() - 1, bench.answerWidth() - 1, instances, Specimen.CYCLES - 1));
        Tool.run(folder, "iverilog -g2012 -t null " + bench.files(".v"));
        Tool.run(folder, "iverilog -g2001 -o simulation " + bench.files(".v"));
        bench.check(Tool.run(folder, "vvp simulation"));
    }

    /** Verilator's warnings are errors. Only the ports of a top module meet C++. */
    @Test
    void verilatorTakesTheVerilog() throws IOException {
        Bench bench = bench();
        StringBuilder top = new StringBuilder("module test_top;\n");
        bench.prepare(Target.VERILOG, false)
                .forEach(slot -> top.append(slot.module() + " u" + slot.reset() + " ();\n"));
        Files.writeString(folder.resolve("test-top.v"), top + "endmodule\n");
        Tool.run(folder, "verilator --lint-only -Wno-PINMISSING " + bench.files(".v"));
        for (String module : List.of("main", "signal", "r", "clk", "switch")) {
            Specimen.of(Specimens.awkward(module)).write(Target.VERILOG, false, folder);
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
            specimen.write(Target.BLIF, false, folder);
            specimen.write(Target.AIGER, false, folder);
            String module = specimen.write(Target.VERILOG, false, folder);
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
            script.append(
                    "design -reset; design -copy-from all " + specimen.write(Target.VERILOG, false, folder) + "\n");
            script.append("write_blif #.yosys.blif\n".replace("#", specimen.name()));
        }
        return script.toString();
    }
}
