package org.lelang.backends.vhdl;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.Equations;
import org.lelang.backends.text.NameRules;
import org.lelang.backends.text.Notation;
import org.lelang.backends.text.TargetNames;
import org.lelang.circuit.closed.Circuit;

/**
 * Writes an entity in the common subset of VHDL-93 and VHDL-2008. The logic is one process with variables, as a chain
 * of signals would cost a simulator a delta cycle a level.
 */
public final class VhdlWriter {
    private static final Notation NOTATION = new Notation("not ", "and", "or", "'0'", "'1'");
    private static final NameRules SPELLING = NameRules.of(
            "[A-Za-z](?!.*__)\\w*(?<!_)",
            """
            abs access after alias all and architecture array assert assume assume_guarantee attribute begin block body
            buffer bus case component configuration constant context cover default disconnect downto else elsif end
            entity exit fairness file for force function generate generic group guarded if impure in inertial inherit
            inout is label library linkage literal loop map mod nand new next nor not null of on open or others out
            package parameter port postponed private procedure process property protected pure range record register
            reject release rem report restrict restrict_guarantee return rol ror select sequence severity shared signal
            sla sll sra srl strong subtype then to transport type unaffected units until use variable view vmode vpkg
            vprop vunit wait when while with xnor xor
            ieee std work std_logic std_logic_vector rising_edge clk rst""",
            true);

    private final Circuit circuit;
    private final TargetNames names;
    private final String state;
    private final String next;
    private final String start;
    private final Equations equations;
    private final CodeLines out;

    private VhdlWriter(Circuit circuit) {
        this.circuit = circuit;
        names = TargetNames.ofPorts(circuit.signals(), SPELLING, SPELLING);
        state = names.fresh("r");
        next = names.fresh("r_next");
        start = names.fresh("r_start");
        String wire = names.fresh("w");
        equations = new Equations(circuit, NOTATION, names.inputs(), i -> state + "(" + i + ")", i -> wire + i);
        out = CodeLines.headed(
                "--",
                names,
                """
                An instant is a cycle of clk, and '1' is present. The outputs answer the inputs within the cycle, and
                the rising edge ends it. If rst is '1' at that edge, the next cycle is the first instant.""");
    }

    public static List<GeneratedFile> write(Job job) {
        VhdlWriter writer = new VhdlWriter(job.circuit());
        writer.entity();
        writer.architecture();
        return List.of(writer.out.toFile(job.name() + ".vhd"));
    }

    private void entity() {
        List<String> ports = new ArrayList<>(List.of("clk : in std_logic", "rst : in std_logic"));
        names.inputs().forEach(input -> ports.add(input + " : in std_logic"));
        names.outputs().forEach(output -> ports.add(output + " : out std_logic"));
        out.add("library ieee;").add("use ieee.std_logic_1164.all;").blank();
        out.open("entity " + names.module() + " is")
                .open("port (")
                .addSeparated(ports, ";")
                .close(");");
        out.close("end entity;").blank();
    }

    private void architecture() {
        out.open("architecture rtl of " + names.module() + " is");
        if (circuit.registerCount() > 0) {
            String type = " : std_logic_vector(0 to " + (circuit.registerCount() - 1) + ")";
            String ones = IntStream.range(0, circuit.registerCount())
                    .filter(circuit::initial)
                    .mapToObj(register -> register + " => '1', ")
                    .collect(Collectors.joining());
            out.add("constant " + start + type + " := (" + ones + "others => '0');");
            out.add("signal " + state + type + " := " + start + ";").add("signal " + next + type + ";");
        }
        out.outdent().open("begin");
        if (equations.wires().isEmpty()) {
            assignments();
        } else {
            List<String> read = new ArrayList<>(names.inputs());
            if (circuit.registerCount() > 0) {
                read.add(state);
            }
            out.open("process (" + String.join(", ", read) + ")");
            out.add("variable " + String.join(", ", equations.wires()) + " : std_logic;");
            out.outdent().open("begin");
            equations.forEachWire((wire, value) -> out.add(wire + " := " + value + ";"));
            assignments();
            out.close("end process;");
        }
        if (circuit.registerCount() > 0) {
            out.blank()
                    .addBlock(
                            """
                    process (clk)
                    begin
                        if rising_edge(clk) then
                            if rst = '1' then
                                %1$s <= %2$s;
                            else
                                %1$s <= %3$s;
                            end if;
                        end if;
                    end process;"""
                                    .formatted(state, start, next));
        }
        out.close("end architecture;");
    }

    private void assignments() {
        equations.forEachOutput(names.outputs(), (output, value) -> out.add(output + " <= " + value + ";"));
        for (int register = 0; register < circuit.registerCount(); register++) {
            out.add(next + "(" + register + ") <= " + equations.next(register) + ";");
        }
    }
}
