package org.lelang.circuit.bits;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.lelang.base.Code;
import org.lelang.base.DiagnosticException;
import org.lelang.base.Location;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.closed.WordGate;
import org.lelang.circuit.closed.WordRegister;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.Ranges;
import org.lelang.circuit.value.ValueType;

/**
 * Turns a circuit with integers into one of bits alone, with the interface of {@link BitPorts} and the same checks.
 * Each word takes the fewest bits of its type, and an input's value outside its type is fitted to it.
 */
public final class Blaster implements WordGate.Visitor<int[]> {
    public static final int MOST_GATES = 20_000_000;

    private final Circuit source;
    private final BitPorts ports;
    private final CircuitBuilder gates;
    private final BitVectors vectors;

    /** For each wire that is a bit. */
    private final int[] literals;

    /** For each word gate. */
    private final int[][] numbers;

    private final List<int[]> registers = new ArrayList<>();

    private Blaster(Circuit source) {
        this.source = source;
        ports = new BitPorts(source.signals());
        gates = new CircuitBuilder(ports.flat());
        vectors = new BitVectors(gates);
        literals = new int[source.size()];
        numbers = new int[source.size()][];
    }

    /**
     * Throws a {@link DiagnosticException} if the circuit has a real, or would take too many gates.
     *
     * @param site where to report that
     */
    public static Circuit blast(Circuit circuit, Location site) {
        if (hasReals(circuit)) {
            throw new DiagnosticException(
                    Code.LIMIT,
                    site,
                    circuit.signals().name() + " has values of type real, which cannot be written as gates; use"
                            + " integers with a range, or generate C or Java");
        }
        return new Blaster(circuit).run(site);
    }

    /** Whether a gate or a signal of the interface is a real. */
    public static boolean hasReals(Circuit circuit) {
        ModuleInterface signals = circuit.signals();
        return IntStream.range(circuit.firstGate(), circuit.size())
                        .anyMatch(wire -> circuit.type(Literal.of(wire)).isReal())
                || IntStream.range(0, signals.signalCount()).anyMatch(signal -> signals.valued(signal)
                        .filter(valued -> valued.type().isReal())
                        .isPresent());
    }

    private Circuit run(Location site) {
        addLeaves();
        for (int wire = source.firstGate(); wire < source.size(); wire++) {
            if (source.isWordGate(wire)) {
                WordGate gate = source.wordGate(wire);
                numbers[wire] = BitVectors.typed(gate.accept(this), gate.type());
                literals[wire] = numbers[wire][0];
            } else {
                literals[wire] = gates.and(bit(source.left(wire)), bit(source.right(wire)));
            }
            if (gates.gateCount() > MOST_GATES) {
                throw new DiagnosticException(
                        Code.LIMIT,
                        site,
                        String.format(
                                Locale.ROOT,
                                "the arithmetic of %s takes more than %,d gates; give its values narrower ranges",
                                source.signals().name(),
                                MOST_GATES));
            }
        }
        addRoots();
        return gates.build();
    }

    private void addLeaves() {
        for (int input = 0; input < source.inputCount(); input++) {
            literals[source.inputWire(input)] = gates.input(ports.status(input));
        }
        for (int register = 0; register < source.registerCount(); register++) {
            literals[source.registerWire(register)] =
                    gates.addRegister(source.initial(register), source.owner(register));
        }
        for (WordRegister register : source.wordRegisters()) {
            registers.add(IntStream.range(0, register.type().bits())
                    .map(bit -> gates.addRegister((register.initial() >> bit & 1) != 0, register.owner()))
                    .toArray());
        }
    }

    private void addRoots() {
        for (int register = 0; register < source.registerCount(); register++) {
            gates.setNext(literals[source.registerWire(register)], bit(source.next(register)));
        }
        for (int register = 0; register < registers.size(); register++) {
            int[] next = number(source.wordRegisters().get(register).next());
            for (int bit = 0; bit < registers.get(register).length; bit++) {
                gates.setNext(registers.get(register)[bit], BitVectors.bit(next, bit));
            }
        }
        Iterator<String> names = ports.flat().outputs().iterator();
        for (int output = 0; output < source.outputCount(); output++) {
            gates.addOutput(names.next(), bit(source.output(output)));
            for (int bit = 0; bit < ports.bits(source.inputCount() + output); bit++) {
                gates.addOutput(names.next(), BitVectors.bit(number(source.outputValue(output)), bit));
            }
        }
        source.checks().forEach(check -> gates.addCheck(check.at(bit(check.literal()))));
    }

    @Override
    public int[] constant(WordGate.Constant gate) {
        return BitVectors.constant(gate.value());
    }

    @Override
    public int[] input(WordGate.Input gate) {
        int first = ports.status(gate.input()) + 1;
        int[] given = IntStream.range(first, first + gate.type().bits())
                .map(gates::input)
                .toArray();
        return vectors.fit(BitVectors.typed(given, gate.type()), gate.type());
    }

    @Override
    public int[] register(WordGate.Register gate) {
        return registers.get(gate.register());
    }

    @Override
    public int[] select(WordGate.Select gate) {
        return vectors.select(bit(gate.condition()), number(gate.then()), number(gate.otherwise()));
    }

    @Override
    public int[] apply(WordGate.Apply gate) {
        return Ranges.mayOverflow(gate.operator(), source.type(gate.left()), source.type(gate.right()))
                ? vectors.fit(exact(gate.operator(), gate.left(), gate.right()), ValueType.WIDEST)
                : compute(
                        gate.operator(),
                        number(gate.left()),
                        number(gate.right()),
                        gate.type().bits());
    }

    @Override
    public int[] overflows(WordGate.Overflows gate) {
        return new int[] {vectors.isWide(exact(gate.operator(), gate.left(), gate.right()))};
    }

    private int[] exact(Operator operator, int left, int right) {
        int[] a = number(left);
        int[] b = number(right);
        return compute(
                operator, a, b, operator == Operator.MULTIPLY ? a.length + b.length : Math.max(a.length, b.length) + 1);
    }

    private int[] compute(Operator operator, int[] a, int[] b, int width) {
        return switch (operator) {
            case ADD -> vectors.add(a, b, width);
            case SUBTRACT -> vectors.subtract(a, b, width);
            case MULTIPLY -> vectors.multiply(a, b, width);
            case DIVIDE -> vectors.divide(a, b);
            case MODULO -> vectors.modulo(a, b);
            case NEGATE -> vectors.negate(a);
            case ABS -> vectors.abs(a);
            case MIN -> vectors.select(vectors.less(b, a), b, a);
            case MAX -> vectors.select(vectors.less(a, b), b, a);
            case EQUAL -> new int[] {vectors.equal(a, b)};
            case LESS -> new int[] {vectors.less(a, b)};
            case ROUND, TO_REAL, NOT_EQUAL, LESS_OR_EQUAL, GREATER, GREATER_OR_EQUAL ->
                throw new IllegalStateException("no gate on integers is " + operator);
        };
    }

    private int bit(int literal) {
        return Literal.map(literal, literals);
    }

    private int[] number(int literal) {
        return source.type(literal).isBool() ? new int[] {bit(literal), Literal.FALSE} : numbers[Literal.wire(literal)];
    }
}
