package org.lelang.circuit.closed;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.netlist.Literal;

/** Data as causality sees it: no value is worked out, and each test of one is a further input. */
final class FreeTests implements DataClosing {
    private final Program program;
    private final CircuitBuilder circuit;
    private final int[] literalOfWire;
    private final int[] tests;

    FreeTests(Program program, CircuitBuilder circuit, int[] literalOfWire) {
        this.program = program;
        this.circuit = circuit;
        this.literalOfWire = literalOfWire;
        tests = program.netlist().tests();
    }

    static List<String> inputs(Program program) {
        List<String> inputs = new ArrayList<>(program.signals().inputs());
        Arrays.stream(program.netlist().tests()).forEach(wire -> inputs.add("?" + wire));
        return inputs;
    }

    @Override
    public void start() {
        // Without values there is nothing to store.
    }

    @Override
    public int value(int wire) {
        int test = Arrays.binarySearch(tests, wire);
        return test < 0
                ? Literal.FALSE
                : circuit.input(program.signals().inputs().size() + test);
    }

    @Override
    public int placeholder(int wire) {
        return Literal.FALSE;
    }

    @Override
    public void finish() {
        List<String> outputs = program.signals().outputs();
        for (int output = 0; output < outputs.size(); output++) {
            circuit.addOutput(outputs.get(output), literalOfWire[program.outputWire(output)]);
        }
    }
}
