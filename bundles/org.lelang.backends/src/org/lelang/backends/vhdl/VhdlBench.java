package org.lelang.backends.vhdl;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.CodeTemplate;
import org.lelang.backends.text.TargetNames;
import org.lelang.backends.text.TargetPort;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.value.ValueType;

/** Writes a test bench that runs the entity as {@code le run} does, in nothing but VHDL-93 and {@code textio}. */
final class VhdlBench {
    private VhdlBench() {}

    static GeneratedFile write(TargetNames names) {
        ModuleInterface signals = names.original();
        List<String> declarations = new ArrayList<>();
        List<String> wires = new ArrayList<>();
        List<String> ports = new ArrayList<>();
        List<String> table = new ArrayList<>();
        List<String> spellings = new ArrayList<>();
        for (TargetPort port : names.ports()) {
            int n = port.first();
            boolean input = names.isInput(port);
            ValueType type = port.type().orElse(ValueType.BOOL);
            ports.add(", " + port.name() + " => " + (input ? "present(" : "emitted(") + n + ")");
            spellings.add("when " + n + " => return \"" + signals.signal(n) + "\";");
            if (port.type().isPresent()) {
                String kind = type.isSigned() ? "signed" : "unsigned";
                String bits = "(" + (type.bits() - 1) + " downto 0)";
                table.add(n + " => (" + (type.isBool() ? "truth" : "whole") + ", " + literal(type.low()) + ", "
                        + literal(type.high()) + "),");
                ports.add(", " + port.value() + " => v" + n);
                declarations.add("signal v" + n + " : "
                        + (type.isBool() ? "std_logic := '0';" : kind + bits + " := (others => '0');"));
                String given = type.isBool() ? "given(#)(0)" : kind + "(given(#)" + bits + ")";
                String answered = type.isBool() ? "(0 => v#, others => '0')" : "signed(resize(v#, 64))";
                wires.add((input ? "v# <= " + given : "answered(#) <= " + answered).replace("#", Integer.toString(n))
                        + ";");
            }
        }
        return CodeLines.headed(
                        "--",
                        names,
                        """
                        Answers each instant of a trace as le run does. With GHDL:
                            ghdl -a #.vhd #_bench.vhd && ghdl --elab-run $_bench -gtrace=FILE -gcheck=true
                        With no trace it reads standard input. With check it also compares the outputs with those that
                        the trace expects, and fails at the first instant that differs."""
                                .replace("#", signals.name())
                                .replace("$", names.module()))
                .addBlock(CodeTemplate.of(VhdlBench.class, "bench.vhd.in")
                        .with("M", names.module())
                        .with("INPUTS", signals.inputs().size())
                        .with("SIGNALS", signals.signalCount())
                        .withLines("DECLARATIONS", declarations)
                        .withLines("WIRES", wires)
                        .withLines("PORTS", ports)
                        .withLines("TABLE", table)
                        .withLines("NAMES", spellings)
                        .text())
                .toFile(signals.name() + "_bench.vhd");
    }

    private static String literal(long value) {
        return String.format(Locale.ROOT, "x\"%016X\"", value);
    }
}
