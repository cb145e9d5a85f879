package org.lelang.backends.verilog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.backends.text.CKeywords;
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

/** Writes a Verilog-2001 module. SystemVerilog's keywords are avoided too, as many tools read every file as that. */
public final class VerilogWriter {
    private static final Notation NOTATION = new Notation("~", "&", "|", "1'b0", "1'b1");
    private static final NameRules SPELLING = NameRules.of(
            "\\w+",
            """
            accept_on alias always always_comb always_ff always_latch and assert assign assume automatic before begin
            bind bins binsof bit bool break buf bufif0 bufif1 byte case casex casez cell chandle checker class clocking
            cmos config const constraint context continue cover covergroup coverpoint cross deassign default defparam
            design disable dist do edge else end endcase endchecker endclass endclocking endconfig endfunction
            endgenerate endgroup endinterface endmodule endpackage endprimitive endprogram endproperty endsequence
            endspecify endtable endtask enum event eventually expect export extends extern final first_match for force
            foreach forever fork forkjoin function generate genvar global highz0 highz1 if iff ifnone ignore_bins
            illegal_bins implements implies import incdir include initial inout input inside instance int integer
            interconnect interface intersect join join_any join_none large let liblist library local localparam logic
            longint macromodule mailbox matches medium modport module nand negedge nettype new nexttime nmos nor
            noshowcancelled not notif0 notif1 null or output package packed parameter pmos posedge primitive priority
            process program property protected pull0 pull1 pulldown pullup pulsestyle_ondetect pulsestyle_onevent pure
            rand randc randcase randsequence rcmos real realtime ref reg reject_on release repeat restrict return rnmos
            rpmos rtran rtranif0 rtranif1 s_always s_eventually s_nexttime s_until s_until_with scalared semaphore
            sequence shortint shortreal showcancelled signed small soft solve specify specparam static string strong
            strong0 strong1 struct super supply0 supply1 sync_accept_on sync_reject_on table tagged task this
            throughout time timeprecision timeunit tran tranif0 tranif1 tri tri0 tri1 triand trior trireg type typedef
            union unique unique0 unsigned until until_with untyped use uwire var vectored virtual void wait wait_order
            wand weak weak0 weak1 while wildcard wire with within wone wor wreal xnor xor
            clk rst""",
            false);
    /** Verilator makes each port a member of a C++ class. */
    private static final NameRules PORTS = SPELLING.avoiding(NameRules.words(CKeywords.ALL)::contains);

    private VerilogWriter() {}

    public static List<GeneratedFile> write(Job given) {
        Job job = given.withoutChecks();
        job.refuseReals("Verilog");
        Optional<Provenance> provenance = Hardware.provenance(job);
        Circuit circuit = provenance.map(Provenance::circuit).orElse(job.circuit());
        TargetNames names = TargetNames.ofPorts(job.circuit().signals(), SPELLING, PORTS);

        CodeLines out = CodeLines.headed(
                "//",
                names,
                """
                An instant is a cycle of clk, and 1 is present. The outputs answer the inputs within the cycle, and
                the rising edge ends it. If rst is 1 at that edge, the next cycle is the first instant.""");
        List<String> ports = new ArrayList<>(List.of("input wire clk", "input wire rst"));
        VerilogNumbers numbers = new VerilogNumbers(names, out);
        Optional<Listing> listing = provenance.map(known -> new Listing(
                known, PORTS.avoiding(numbers::mayUse).speller(names.taken()), Listing.commentsIn(out, "//")));
        Equations equations = new Equations(
                circuit,
                NOTATION,
                numbers,
                names.inputs(),
                listing.isPresent() ? listing.get() : Storage.numbered(names));
        Hardware.refuseReals(job, circuit, equations, "Verilog");
        for (TargetPort port : names.ports()) {
            String direction = names.isInput(port) ? "input wire " : "output wire ";
            port.declare(VerilogNumbers::declaration).forEach(declared -> ports.add(direction + declared));
        }
        // Verilator also objects to words of C++'s libraries, such as set and list, but can rename those by itself.
        out.add("/* verilator lint_off SYMRSVDWORD */");
        out.open("module " + names.module() + " (")
                .addSeparated(ports, ",")
                .outdent()
                .open(");");
        if (listing.isEmpty()) {
            out.add("/* verilator lint_on SYMRSVDWORD */");
        }
        List<Equations.Held> registers = equations.registers();
        for (Equations.Held held : registers) {
            out.add("reg " + VerilogNumbers.declaration(held.name(), held.type()) + " = " + equations.initial(held)
                    + ";" + listing.map(known -> " // " + known.place(held)).orElse(""));
        }
        out.blank();
        listing.ifPresent(known -> known.heading("The instant"));
        equations.forEachWire((wire, value) ->
                out.add("wire " + VerilogNumbers.declaration(wire.name(), wire.type()) + " = " + value + ";"));
        out.blank();
        listing.ifPresent(known -> known.heading("The outputs"));
        equations.forEachOutput(names, (name, value) -> out.add("assign " + name + " = " + value + ";"));
        if (!registers.isEmpty()) {
            listing.ifPresent(known -> known.heading("The next instant"));
            out.blank().open("always @(posedge clk) begin").open("if (rst) begin");
            registers.forEach(held -> out.add(held.name() + " <= " + equations.initial(held) + ";"));
            out.outdent().open("end else begin");
            equations.forEachRegister((held, value) -> out.add(held.name() + " <= " + value + ";"));
            out.close("end").close("end");
        }
        listing.ifPresent(known -> out.add("/* verilator lint_on SYMRSVDWORD */"));
        GeneratedFile file = out.close("endmodule").toFile(job.name() + ".v");
        return job.options().driver() ? List.of(file, VerilogBench.write(names)) : List.of(file);
    }
}
