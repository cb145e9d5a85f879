package org.lelang.circuit.closed;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.lelang.base.Code;
import org.lelang.base.DiagnosticException;
import org.lelang.base.IntList;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.module.CompiledModule.Register;
import org.lelang.circuit.netlist.Components;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.netlist.Netlist;

/**
 * Closes a linked program: every input is now present or absent, so a wire's def is 1 and only its val is left.
 *
 * <p>That fails inside a cycle, which is therefore unrolled. Its wires start at ⊥ and are evaluated on two rails, "is
 * 1" and "is 0". Each pass that changes anything settles one more of the wires that close the cycle, so k of those need
 * k + 1 passes (Malik, "Analysis of cyclic combinational circuits", 1994).
 */
public final class Finalizer {
    /** The most wires that unrolling may evaluate. */
    public static final int MOST_UNROLLED_WIRES = 10_000_000;

    private final Program program;
    private final Netlist netlist;
    private final CircuitBuilder circuit;
    private final int[] one;
    private final int[] zero;
    private final BitSet given = new BitSet();
    private final IntList unsettled = new IntList();
    private long unrolled;

    private Finalizer(Program program) {
        this.program = program;
        netlist = program.netlist();
        circuit = new CircuitBuilder(program.signals().name(), program.signals().inputs());
        one = new int[netlist.size()];
        zero = new int[netlist.size()];
    }

    /** Throws a {@link DiagnosticException} if a cycle is too large to unroll. */
    public static Finalized close(Program program, StateEncoding encoding) {
        return new Finalizer(program).run(encoding);
    }

    private Finalized run(StateEncoding encoding) {
        List<RegisterBank> banks = RegisterBank.allocate(program, encoding, circuit);
        for (int input = 0; input < program.signals().inputs().size(); input++) {
            give(Program.signalWire(input), circuit.input(input));
        }
        for (RegisterBank bank : banks) {
            for (int i = 0; i < bank.registers().size(); i++) {
                Register register = bank.registers().get(i);
                give(register.wire(), bank.read(i, circuit));
            }
        }
        if (program.dates().isCyclic()) {
            evaluateKnots(new Components(netlist.operands()));
        } else {
            Arrays.stream(program.dates().order()).forEach(this::evaluate);
        }
        banks.forEach(bank -> bank.write(one, circuit));
        List<String> outputs = program.signals().outputs();
        for (int output = 0; output < outputs.size(); output++) {
            circuit.addOutput(outputs.get(output), one[program.outputWire(output)]);
        }
        int anyUnsettled = circuit.orAll(unsettled.toArray());
        return new Finalized(circuit.build(), one, anyUnsettled);
    }

    private void give(int wire, int literal) {
        given.set(wire);
        settle(wire, literal);
    }

    private void settle(int wire, int literal) {
        one[wire] = literal;
        zero[wire] = Literal.not(literal);
    }

    private void evaluate(int wire) {
        if (!given.get(wire)) {
            settle(wire, rail(wire, true));
        }
    }

    /** The literal that says "this wire is known to have this value". */
    private int rail(int wire, boolean value) {
        int[] operands = new int[netlist.operandCount(wire)];
        for (int i = 0; i < operands.length; i++) {
            int operand = netlist.operand(wire, i);
            operands[i] = (value != Literal.isNegated(operand) ? one : zero)[Literal.wire(operand)];
        }
        return value == netlist.isConjunction(wire) ? circuit.andAll(operands) : circuit.orAll(operands);
    }

    private void evaluateKnots(Components components) {
        for (int i = 0; i < components.count(); i++) {
            int component = i;
            if (components.isCyclic(component)) {
                unroll(IntStream.range(0, components.size(component))
                        .map(m -> components.member(component, m))
                        .toArray());
            } else {
                evaluate(components.member(component, 0));
            }
        }
    }

    private void unroll(int[] wires) {
        CutKnot knot = CutKnot.of(netlist, wires, (int) ((MOST_UNROLLED_WIRES - unrolled) / wires.length) - 1)
                .orElseThrow(() -> new DiagnosticException(
                        Code.LIMIT,
                        program.main().site(),
                        String.format(
                                Locale.ROOT,
                                "the cycles of %s are too tangled to analyse: removing them takes more than %,d wires;"
                                        + " break some with a pause",
                                program.signals().name(),
                                MOST_UNROLLED_WIRES)));
        unrolled += (knot.closers().length + 1L) * wires.length;
        for (int pass = 0; pass <= knot.closers().length; pass++) {
            for (int wire : knot.order()) {
                int isOne = rail(wire, true);
                zero[wire] = rail(wire, false);
                one[wire] = isOne;
            }
        }
        for (int wire : knot.closers()) {
            unsettled.add(Literal.not(circuit.or(one[wire], zero[wire])));
        }
        for (int wire : wires) {
            settle(wire, one[wire]);
        }
    }
}
