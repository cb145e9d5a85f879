package org.lelang.tests.backends;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.lelang.backends.Target;
import org.lelang.backends.output.CodeStyle;

/** Runs a {@link Bench} in the simulators of hardware. */
record HdlBench(Bench bench, CodeStyle style) {
    /** Leaves {@code test_top} analysed, for synthesis. */
    void checkVhdl() throws IOException {
        Path folder = bench.folder();
        StringBuilder signals = new StringBuilder();
        StringBuilder instances = new StringBuilder();
        for (Bench.Slot slot : bench.prepare(Target.VHDL, style)) {
            StringJoiner ports = new StringJoiner(", ");
            ports.add("clk").add("i(" + slot.reset() + ")");
            for (Bench.Field field : slot.fields()) {
                String line = field.isInput() ? "i" : "o";
                if (field.type().isBool()) {
                    ports.add(line + "(" + field.at() + ")");
                    continue;
                }
                String name = line + field.at();
                String kind = field.type().isSigned() ? "signed" : "unsigned";
                String digits = line + "(" + field.at() + " to " + field.last() + ")";
                ports.add(name);
                signals.append(
                        "  signal " + name + " : " + kind + "(" + (field.type().bits() - 1) + " downto 0);\n");
                instances.append(
                        field.isInput()
                                ? name + " <= " + kind + "(" + digits + ");\n"
                                : digits + " <= std_logic_vector(" + name + ");\n");
            }
            instances.append("  u" + slot.reset() + " : entity work." + slot.module() + " port map (" + ports + ");\n");
        }
        Files.writeString(
                folder.resolve("bench.vhdl"),
                """
                library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;
                entity test_top is
                  port (clk : in std_logic; i : in std_logic_vector(0 to %1$s); o : out std_logic_vector(0 to %2$s));
                end;
                architecture a of test_top is %4$s begin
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
                        .formatted(bench.stimulusWidth() - 1, bench.answerWidth() - 1, instances, signals));
        Tool.run(folder, "ghdl -a --std=08 -Werror=hide " + bench.files(".vhd"));
        Tool.run(folder, "ghdl -a --std=93 " + bench.files(".vhd") + " bench.vhdl");
        bench.check(Tool.run(folder, "ghdl --elab-run --std=93 test_bench --ieee-asserts=disable-at-0"), false);
    }

    void checkVerilog() throws IOException {
        Path folder = bench.folder();
        StringBuilder instances = new StringBuilder();
        for (Bench.Slot slot : bench.prepare(Target.VERILOG, style)) {
            instances.append("  " + slot.module() + " u" + slot.reset() + " (clk, i[" + slot.reset() + "]");
            slot.fields()
                    .forEach(field -> instances.append(
                            (field.isInput() ? ", i[" : ", o[") + field.at() + ":" + field.last() + "]"));
            instances.append(");\n");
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
        bench.check(Tool.run(folder, "vvp simulation"), false);
    }

    /** Verilator's warnings are errors. */
    void lintVerilog() throws IOException {
        StringBuilder top = new StringBuilder("module test_top;\n");
        bench.prepare(Target.VERILOG, style)
                .forEach(slot -> top.append(slot.module() + " u" + slot.reset() + " ();\n"));
        Files.writeString(bench.folder().resolve("test-top.v"), top + "endmodule\n");
        Tool.run(
                bench.folder(),
                "verilator --lint-only -Wno-PINMISSING " + bench.files(".v").replace("test-bench.v", ""));
    }
}
