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
import org.lelang.circuit.netlist.WordWire;

/**
 * Closes a linked program: every input is now present or absent, so a wire's def is 1 and only its val is left.
 *
 * <p>That fails inside a cycle, which is therefore unrolled. Its wires start at ⊥ and are evaluated on two rails, "is
 * 1" and "is 0". Each pass that changes anything settles one more of the wires that close the cycle, so k of those need
 * k + 1 passes (Malik, "Analysis of cyclic combinational circuits", 1994). A word has its value and one rail,
 * "is known".
 */
public final class Finalizer {
    /** The most wires that unrolling may evaluate. */
    public static final int MOST_UNROLLED_WIRES = 10_000_000;

    private final Program program;
    private final Netlist netlist;
    private final CircuitBuilder circuit;
    private final int[] one;
    private final int[] zero;
    /** For each word, the literal that says that it is known. */
    private final int[] known;

    private final DataClosing data;
    private final BitSet given = new BitSet();
    private final IntList unsettled = new IntList();
    private long unrolled;

    private Finalizer(Program program, boolean freeTests) {
        this.program = program;
        netlist = program.netlist();
        circuit = freeTests
                ? new CircuitBuilder(program.signals().name(), FreeTests.inputs(program))
                : new CircuitBuilder(program.signals());
        one = new int[netlist.size()];
        zero = new int[netlist.size()];
        known = new int[netlist.hasWords() ? netlist.size() : 0];
        Arrays.fill(known, Literal.TRUE);
        data = freeTests ? new FreeTests(program, circuit, one) : new ExactValues(program, circuit, one);
    }

    /** Throws a {@link DiagnosticException} if a cycle is too large to unroll, or a sum could leave 64 bits. */
    public static Finalized close(Program program, StateEncoding encoding) {
        return new Finalizer(program, false).run(encoding);
    }

    /**
     * The program as causality judges it, in bits alone. After its own inputs comes one for each of {@link
     * Netlist#tests}, which says how that test comes out.
     */
    public static Finalized closeControl(Program program) {
        return new Finalizer(program, true).run(StateEncoding.BINARY);
    }

    private Finalized run(StateEncoding encoding) {
        List<RegisterBank> banks = RegisterBank.allocate(program, encoding, circuit);
        data.start();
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
        data.finish();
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
        if (netlist.isWord(wire)) {
            settle(wire, data.value(wire));
        } else if (!given.get(wire)) {
            settle(wire, rail(wire, true));
        }
    }

    /** The literal that says "this wire is known to have this value". */
    private int rail(int wire, boolean value) {
        int[] operands = new int[netlist.operandCount(wire)];
        for (int i = 0; i < operands.length; i++) {
            operands[i] = is(netlist.operand(wire, i), value);
        }
        return value == netlist.isConjunction(wire) ? circuit.andAll(operands) : circuit.orAll(operands);
    }

    private int is(int status, boolean value) {
        return (value != Literal.isNegated(status) ? one : zero)[Literal.wire(status)];
    }

    private int isKnown(int literal) {
        int wire = Literal.wire(literal);
        return netlist.isWord(wire) ? known[wire] : circuit.or(one[wire], zero[wire]);
    }

    /** One pass over a word in a cycle. */
    private void advanceWord(int wire) {
        int[] operands = new int[netlist.operandCount(wire)];
        Arrays.setAll(operands, i -> netlist.operand(wire, i));
        WordWire.Kind kind = netlist.word(wire).kind();
        int now = kind == WordWire.Kind.CHOICE ? isKnown(operands[0]) : Literal.TRUE;
        if (kind == WordWire.Kind.CHOICE || kind == WordWire.Kind.EMISSION) {
            for (int i = operands.length % 2; i < operands.length; i += 2) {
                now = circuit.or(
                        circuit.and(is(operands[i], true), isKnown(operands[i + 1])),
                        circuit.and(is(operands[i], false), now));
            }
        } else {
            now = circuit.andAll(Arrays.stream(operands).map(this::isKnown).toArray());
        }
        int value = data.value(wire);
        known[wire] = now;
        one[wire] = kind == WordWire.Kind.TEST ? circuit.and(now, value) : value;
        zero[wire] = kind == WordWire.Kind.TEST ? circuit.and(now, Literal.not(value)) : Literal.FALSE;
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
        int[] words = Arrays.stream(wires).filter(netlist::isWord).toArray();
        for (int wire : words) {
            known[wire] = Literal.FALSE;
            one[wire] = netlist.word(wire).isValue() ? data.placeholder(wire) : Literal.FALSE;
        }
        for (int pass = 0; pass <= knot.closers().length; pass++) {
            Arrays.stream(knot.order()).forEach(this::advance);
        }
        for (int wire : knot.closers()) {
            unsettled.add(Literal.not(isKnown(Literal.of(wire))));
        }
        Arrays.stream(wires).forEach(wire -> settle(wire, one[wire]));
        Arrays.stream(words).forEach(wire -> known[wire] = Literal.TRUE);
    }

    private void advance(int wire) {
        if (netlist.isWord(wire)) {
            advanceWord(wire);
        } else {
            int isOne = rail(wire, true);
            zero[wire] = rail(wire, false);
            one[wire] = isOne;
        }
    }
}
