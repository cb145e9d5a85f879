package org.lelang.backends.blif;

import java.util.List;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.NameRules;
import org.lelang.backends.text.TargetNames;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.exchange.AigerWriter;
import org.lelang.circuit.netlist.Literal;

/** Writes one flat model, with a cover a gate. Inner names hold a dot, which no signal's can. */
public final class BlifWriter {
    private static final NameRules SPELLING = NameRules.of("\\w+(\\[\\d+])?", "", false);

    private final Circuit circuit;
    private final TargetNames names;
    private final CodeLines out;

    private BlifWriter(Circuit circuit) {
        this.circuit = circuit;
        names = TargetNames.of(circuit.signals(), SPELLING);
        out = CodeLines.headed("#", names, "An instant is a cycle of the latches' clock, and 1 is present.");
    }

    public static List<GeneratedFile> write(Job job) {
        return List.of(new BlifWriter(job.bits("BLIF")).model().toFile(job.name() + ".blif"));
    }

    private CodeLines model() {
        out.add(".model " + names.module());
        declare(".inputs ", names.inputs());
        declare(".outputs ", names.outputs());
        for (int register = 0; register < circuit.registerCount(); register++) {
            out.add(".latch next." + register + " " + AigerWriter.latchName(register)
                    + (circuit.initial(register) ? " 1" : " 0"));
        }
        for (int wire = circuit.firstGate(); wire < circuit.size(); wire++) {
            conjunction(name(wire), circuit.left(wire), circuit.right(wire));
        }
        for (int register = 0; register < circuit.registerCount(); register++) {
            copy("next." + register, circuit.next(register));
        }
        for (int output = 0; output < circuit.outputCount(); output++) {
            copy(names.outputs().get(output), circuit.output(output));
        }
        return out.add(".end");
    }

    private void declare(String command, List<String> signals) {
        if (!signals.isEmpty()) {
            out.addContinued(command + String.join(" ", signals), " \\");
        }
    }

    private void copy(String name, int literal) {
        if (Literal.wire(literal) == 0) {
            out.addBlock(".names " + name + (literal == Literal.TRUE ? "\n1" : ""));
        } else {
            conjunction(name, literal);
        }
    }

    private void conjunction(String name, int... literals) {
        StringBuilder head = new StringBuilder(".names ");
        StringBuilder row = new StringBuilder();
        for (int literal : literals) {
            head.append(name(Literal.wire(literal))).append(' ');
            row.append(Literal.isNegated(literal) ? '0' : '1');
        }
        out.addContinued(head + name, " \\").add(row + " 1");
    }

    private String name(int wire) {
        if (wire >= circuit.firstGate()) {
            return "w." + (wire - circuit.firstGate());
        }
        return wire >= circuit.registerWire(0)
                ? AigerWriter.latchName(wire - circuit.registerWire(0))
                : names.inputs().get(wire - circuit.inputWire(0));
    }
}
