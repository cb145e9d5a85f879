package org.lelang.circuit.exchange;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.netlist.Literal;

/** Writes binary AIGER 1.9 (Biere, Heljanko and Wieringa, 2011), whose numbering of literals is a circuit's own. */
public final class AigerWriter {
    private AigerWriter() {}

    /** The file, with the signals' names, the latches' initial values, and a closing comment. */
    public static byte[] write(Circuit circuit, String comment) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        line(
                out,
                "aig " + (circuit.size() - 1) + " " + circuit.inputCount() + " " + circuit.registerCount() + " "
                        + circuit.outputCount() + " " + circuit.gateCount());
        for (int register = 0; register < circuit.registerCount(); register++) {
            line(out, circuit.next(register) + (circuit.initial(register) ? " 1" : ""));
        }
        for (int output = 0; output < circuit.outputCount(); output++) {
            line(out, Integer.toString(circuit.output(output)));
        }
        for (int wire = circuit.firstGate(); wire < circuit.size(); wire++) {
            int high = Math.max(circuit.left(wire), circuit.right(wire));
            delta(out, Literal.of(wire) - high);
            delta(out, high - Math.min(circuit.left(wire), circuit.right(wire)));
        }
        for (int input = 0; input < circuit.inputCount(); input++) {
            line(out, "i" + input + " " + circuit.signals().inputs().get(input));
        }
        for (int register = 0; register < circuit.registerCount(); register++) {
            line(out, "l" + register + " " + latchName(register));
        }
        for (int output = 0; output < circuit.outputCount(); output++) {
            line(out, "o" + output + " " + circuit.signals().outputs().get(output));
        }
        line(out, "c");
        line(out, comment);
        return out.toByteArray();
    }

    /** A name that no signal can have. */
    public static String latchName(int register) {
        return "r." + register;
    }

    private static void line(ByteArrayOutputStream out, String text) {
        out.writeBytes(text.getBytes(StandardCharsets.UTF_8));
        out.write('\n');
    }

    /** Seven bits a byte, the lowest first; the top bit says that more follow. */
    private static void delta(ByteArrayOutputStream out, int value) {
        int rest = value;
        while (rest > 0x7F) {
            out.write(rest & 0x7F | 0x80);
            rest >>= 7;
        }
        out.write(rest);
    }
}
