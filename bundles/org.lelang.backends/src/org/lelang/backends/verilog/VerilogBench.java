package org.lelang.backends.verilog;

import java.util.ArrayList;
import java.util.List;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.CodeTemplate;
import org.lelang.backends.text.TargetNames;
import org.lelang.backends.text.TargetPort;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.value.ValueType;

/** Writes a test bench that runs the module as {@code le run} does, in nothing but Verilog-2001. */
final class VerilogBench {
    private VerilogBench() {}

    static GeneratedFile write(TargetNames names) {
        ModuleInterface signals = names.original();
        List<String> wires = new ArrayList<>();
        List<String> ports = new ArrayList<>();
        List<String> table = new ArrayList<>();
        for (TargetPort port : names.ports()) {
            int n = port.first();
            boolean input = names.isInput(port);
            ports.add(", ." + port.name() + "(" + (input ? "present[" : "emitted[") + n + "])");
            ValueType type = port.type().orElse(ValueType.BOOL);
            table.add("describe(" + n + ", \"" + signals.signal(n) + "\", "
                    + (port.type().isEmpty() ? "PURE" : type.kind().name()) + ", " + literal(type.low()) + ", "
                    + literal(type.high()) + ");");
            if (port.type().isPresent()) {
                int top = type.bits() - 1;
                String wire = "wire " + VerilogNumbers.declaration("v" + n, type);
                ports.add(", ." + port.value() + "(v" + n + ")");
                wires.add(input ? wire + " = given[" + (Long.SIZE * n + top) + ":" + Long.SIZE * n + "];" : wire + ";");
                if (!input) {
                    wires.add("assign answered[" + Long.SIZE * n + " +: 64] = {{" + (Long.SIZE - type.bits()) + "{"
                            + (type.isSigned() ? "v" + n + "[" + top + "]" : "1'b0") + "}}, v" + n + "};");
                }
            }
        }
        String bench = signals.name() + "_bench";
        return CodeLines.headed(
                        "//",
                        names,
                        """
                        Answers each instant of a trace as le run does. With Icarus:
                            iverilog -o bench #.v #_bench.v && vvp bench +trace=FILE +check
                        With no +trace it reads standard input. With +check it also compares the outputs with those
                        that the trace expects, and stops at the first instant that differs."""
                                .replace("#", signals.name()))
                .addBlock(CodeTemplate.of(VerilogBench.class, "bench.v.in")
                        .with("M", names.module())
                        .with("INPUTS", signals.inputs().size())
                        .with("SIGNALS", signals.signalCount())
                        .with(
                                "LONGEST",
                                Math.max(
                                        32,
                                        1
                                                + signals.signals().stream()
                                                        .mapToInt(String::length)
                                                        .max()
                                                        .orElse(0)))
                        .withLines("WIRES", wires)
                        .withLines("PORTS", ports)
                        .withLines("TABLE", table)
                        .text())
                .toFile(bench + ".v");
    }

    private static String literal(long value) {
        return (value < 0 ? "-64'sd" : "64'sd") + Math.abs(value);
    }
}
