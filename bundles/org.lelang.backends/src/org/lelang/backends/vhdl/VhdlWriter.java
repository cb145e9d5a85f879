package org.lelang.backends.vhdl;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.Equations;
import org.lelang.backends.text.NameRules;
import org.lelang.backends.text.Notation;
import org.lelang.backends.text.Storage;
import org.lelang.backends.text.TargetNames;
import org.lelang.backends.text.TargetPort;
import org.lelang.backends.traceable.Hardware;
import org.lelang.backends.traceable.Listing;
import org.lelang.backends.traceable.Provenance;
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

    /** A signal that holds a state, with the one for its next state. */
    private record Stored(String name, String next, String type, String initial, String remark) {}

    private final Circuit circuit;
    private final TargetNames names;
    private final String state;
    private final String next;
    private final String start;
    private final VhdlNumbers numbers;
    private final List<Stored> registers = new ArrayList<>();
    private final Optional<Listing> listing;
    private final Equations equations;
    private final CodeLines out;

    private VhdlWriter(Job job) {
        Optional<Provenance> provenance = Hardware.provenance(job);
        circuit = provenance.map(Provenance::circuit).orElse(job.circuit());
        names = TargetNames.ofPorts(job.circuit().signals(), SPELLING, SPELLING);
        state = names.fresh("r");
        next = names.fresh("r_next");
        start = names.fresh("r_start");
        numbers = new VhdlNumbers(names);

        out = CodeLines.headed(
                "--",
                names,
                """
                An instant is a cycle of clk, and '1' is present. The outputs answer the inputs within the cycle, and
                the rising edge ends it. If rst is '1' at that edge, the next cycle is the first instant.""");
        listing = provenance.map(known -> new Listing(
                known, SPELLING.speller(Stream.concat(names.taken(), numbers.used())), Listing.commentsIn(out, "--")));
        equations = new Equations(
                circuit,
                NOTATION,
                numbers,
                names.inputs(),
                listing.isPresent() ? listing.get() : Storage.numbered(names::fresh, i -> state + "(" + i + ")"));
        Hardware.refuseReals(job, circuit, equations, "VHDL");
    }

    public static List<GeneratedFile> write(Job given) {
        Job job = given.withoutChecks();
        job.refuseReals("VHDL");
        VhdlWriter writer = new VhdlWriter(job);
        writer.entity();
        writer.architecture();
        GeneratedFile file = writer.out.toFile(job.name() + ".vhd");
        return job.options().driver() ? List.of(file, VhdlBench.write(writer.names)) : List.of(file);
    }

    private void entity() {
        List<String> ports = new ArrayList<>(List.of("clk : in std_logic", "rst : in std_logic"));
        for (TargetPort port : names.ports()) {
            String mode = names.isInput(port) ? " : in " : " : out ";
            port.declare((name, type) -> name + mode + numbers.type(type)).forEach(ports::add);
        }
        out.add("library ieee;").add("use ieee.std_logic_1164.all;");
        if (circuit.hasWords()) {
            out.add("use ieee.numeric_std.all;");
        }
        out.blank();
        out.open("entity " + names.module() + " is")
                .open("port (")
                .addSeparated(ports, ";")
                .close(");");
        out.close("end entity;").blank();
    }

    private void architecture() {
        out.open("architecture rtl of " + names.module() + " is");
        if (circuit.registerCount() > 0 && listing.isEmpty()) {
            String type = "std_logic_vector(0 to " + (circuit.registerCount() - 1) + ")";
            String ones = IntStream.range(0, circuit.registerCount())
                    .filter(circuit::initial)
                    .mapToObj(register -> register + " => '1', ")
                    .collect(Collectors.joining());
            out.add("constant " + start + " : " + type + " := (" + ones + "others => '0');");
            registers.add(new Stored(state, next, type, start, ""));
        }
        String nextWord = names.fresh("v_next");
        Map<Equations.Held, String> nexts = new HashMap<>();
        for (Equations.Held held : equations.registers()) {
            if (held.type().isBool() && listing.isEmpty()) {
                nexts.put(held, next + "(" + held.number() + ")");
            } else {
                String own = listing.map(known -> known.next(held.name())).orElse(nextWord + held.number());
                String remark = listing.map(known -> " -- " + known.place(held)).orElse("");
                nexts.put(held, own);
                registers.add(new Stored(held.name(), own, numbers.type(held.type()), equations.initial(held), remark));
            }
        }
        for (Stored register : registers) {
            out.addBlock("signal " + register.name() + " : " + register.type() + " := " + register.initial() + ";"
                    + register.remark());
            out.add("signal " + register.next() + " : " + register.type() + ";");
        }
        if (equations.wires().stream().anyMatch(equations::isWord)) {
            numbers.writeFunctions(out);
        }
        out.outdent().open("begin");
        if (!equations.wires().isEmpty()) {
            openLogic();
        }
        listing.ifPresent(known -> known.heading("The outputs"));
        equations.forEachOutput(names, (output, value) -> out.add(output + " <= " + value + ";"));
        listing.ifPresent(known -> known.heading("The next instant"));
        equations.forEachRegister((held, value) -> out.add(nexts.get(held) + " <= " + value + ";"));
        if (!equations.wires().isEmpty()) {
            out.close("end process;");
        }
        if (!registers.isEmpty()) {
            out.blank()
                    .add("process (clk)")
                    .open("begin")
                    .open("if rising_edge(clk) then")
                    .open("if rst = '1' then");
            registers.forEach(register -> out.add(register.name() + " <= " + register.initial() + ";"));
            out.outdent().open("else");
            registers.forEach(register -> out.add(register.name() + " <= " + register.next() + ";"));
            out.close("end if;").close("end if;").close("end process;");
        }
        out.close("end architecture;");
    }

    private void openLogic() {
        Stream<String> read = Stream.concat(
                names.inputPorts().stream().flatMap(TargetPort::names),
                registers.stream().map(Stored::name));
        out.open(read.collect(Collectors.joining(", ", "process (", ")")));
        Map<String, List<String>> variables = new LinkedHashMap<>();
        equations.wires().forEach(wire -> variables
                .computeIfAbsent(numbers.type(wire.type()), first -> new ArrayList<>())
                .add(wire.name()));
        variables.forEach((type, wires) -> out.add("variable " + String.join(", ", wires) + " : " + type + ";"));
        out.outdent().open("begin");
        listing.ifPresent(known -> known.heading("The instant"));
        equations.forEachWire((wire, value) -> out.add(wire.name() + " := " + value + ";"));
    }
}
