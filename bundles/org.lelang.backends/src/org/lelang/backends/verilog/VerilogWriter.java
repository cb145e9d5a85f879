package org.lelang.backends.verilog;

import java.util.ArrayList;
import java.util.List;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.backends.text.CKeywords;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.Equations;
import org.lelang.backends.text.NameRules;
import org.lelang.backends.text.Notation;
import org.lelang.backends.text.TargetNames;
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

    public static List<GeneratedFile> write(Job job) {
        Circuit circuit = job.circuit();
        TargetNames names = TargetNames.ofPorts(circuit.signals(), SPELLING, PORTS);
        Equations equations = Equations.of(circuit, NOTATION, names);
        List<String> registers = equations.registers();
        CodeLines out = CodeLines.headed(
                "//",
                names,
                """
                An instant is a cycle of clk, and 1 is present. The outputs answer the inputs within the cycle, and
                the rising edge ends it. If rst is 1 at that edge, the next cycle is the first instant.""");
        List<String> ports = new ArrayList<>(List.of("input wire clk", "input wire rst"));
        names.inputs().forEach(input -> ports.add("input wire " + input));
        names.outputs().forEach(output -> ports.add("output wire " + output));
        // Verilator also objects to words of C++'s libraries, such as set and list, but can rename those by itself.
        out.add("/* verilator lint_off SYMRSVDWORD */");
        out.open("module " + names.module() + " (")
                .addSeparated(ports, ",")
                .outdent()
                .open(");");
        out.add("/* verilator lint_on SYMRSVDWORD */");
        for (int i = 0; i < circuit.registerCount(); i++) {
            out.add("reg " + registers.get(i) + " = " + NOTATION.constant(circuit.initial(i)) + ";");
        }
        out.blank();
        equations.forEachWire((name, value) -> out.add("wire " + name + " = " + value + ";"));
        out.blank();
        equations.forEachOutput(names.outputs(), (name, value) -> out.add("assign " + name + " = " + value + ";"));
        if (circuit.registerCount() > 0) {
            out.blank().open("always @(posedge clk) begin").open("if (rst) begin");
            for (int i = 0; i < circuit.registerCount(); i++) {
                out.add(registers.get(i) + " <= " + NOTATION.constant(circuit.initial(i)) + ";");
            }
            out.outdent().open("end else begin");
            for (int i = 0; i < circuit.registerCount(); i++) {
                out.add(registers.get(i) + " <= " + equations.next(i) + ";");
            }
            out.close("end").close("end");
        }
        return List.of(out.close("endmodule").toFile(job.name() + ".v"));
    }
}
