package org.lelang.backends.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.WordGate;
import org.lelang.circuit.closed.WordRegister;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.ValueType;

/**
 * A circuit as equations that a person can read. A conjunction gets a name only if it is read twice, or if the
 * expression that holds it would grow too long; negations stand on names alone. Each operation on numbers has a name.
 */
public final class Equations {
    /** Bounds the length of an expression, and so the depth of the recursion that writes it. */
    private static final int MOST_OPERANDS = 12;

    /** A literal that has a name. */
    public record Wire(String name, ValueType type, int literal) {}

    /**
     * A register of either sort.
     *
     * @param number among those of its sort
     * @param initial a value of its type
     * @param next the literal of what it holds in the next instant
     */
    public record Held(int number, String name, ValueType type, long initial, int next) {}

    private final Circuit circuit;
    private final Notation notation;
    private final Numbers numbers;
    private final List<String> inputs;
    private final Storage storage;
    private final Map<Integer, String> wordRegisters = new HashMap<>();
    private final List<Held> registers = new ArrayList<>();
    private final List<Wire> wires = new ArrayList<>();
    /** The literal that each named wire stands for. */
    private final IntList named = new IntList();
    /** By wire, its index in {@link #named} plus one. */
    private final int[] number;

    private final int[] readers;

    public Equations(Circuit circuit, Notation notation, Numbers numbers, List<String> inputs, Storage storage) {
        this.circuit = circuit;
        this.notation = notation;
        this.numbers = numbers;
        this.inputs = inputs;
        this.storage = storage;
        number = new int[circuit.size()];
        readers = readers(circuit);
        for (int i = 0; i < circuit.registerCount(); i++) {
            registers.add(new Held(
                    i,
                    storage.register(i, ValueType.BOOL),
                    ValueType.BOOL,
                    circuit.initial(i) ? 1 : 0,
                    circuit.next(i)));
        }
        for (int i = 0; i < circuit.wordRegisters().size(); i++) {
            WordRegister word = circuit.wordRegisters().get(i);
            if (readers[Literal.wire(word.literal())] > 0) {
                String name = storage.register(i, word.type());
                wordRegisters.put(i, name);
                registers.add(new Held(i, name, word.type(), word.initial(), word.next()));
            }
        }
        chooseNamed();
        int[] arranged = storage.arrange(named.toArray(), this::wiresRead);
        for (int i = 0; i < arranged.length; i++) {
            int literal = arranged[i];
            named.set(i, literal);
            number[Literal.wire(literal)] = i + 1;
            wires.add(new Wire(storage.wire(literal, circuit.type(literal)), circuit.type(literal), literal));
        }
    }

    /** Those of one bit, then the word registers. */
    public List<Held> registers() {
        return Collections.unmodifiableList(registers);
    }

    /** Each reads only earlier ones. */
    public List<Wire> wires() {
        return Collections.unmodifiableList(wires);
    }

    /** Gives each named wire with its expression, in order. */
    public void forEachWire(BiConsumer<Wire, String> action) {
        for (Wire wire : wires) {
            storage.beforeWire(wire.literal());
            action.accept(wire, definition(wire));
        }
    }

    /** Gives each register with its value in the next instant. */
    public void forEachRegister(BiConsumer<Held, String> action) {
        for (Held register : registers) {
            storage.beforeRegister(register);
            action.accept(register, next(register));
        }
    }

    /** Gives the status of each output, and then its value if it has one, as a name and an expression. */
    public void forEachOutput(TargetNames names, BiConsumer<String, String> action) {
        for (int output = 0; output < circuit.outputCount(); output++) {
            int signal = circuit.inputCount() + output;
            int value = circuit.outputValue(output);
            storage.beforeOutput(output);
            action.accept(names.status(signal), expression(circuit.output(output)));
            circuit.signals()
                    .valued(signal)
                    .ifPresent(valued -> action.accept(names.value(signal), expression(value, valued.type())));
        }
    }

    public String initial(Held register) {
        return register.type().isBool()
                ? notation.constant(register.initial() != 0)
                : numbers.stored(Operand.of(register.type(), register.initial()), register.type());
    }

    /** A register's value in the next instant. A number is that of a wire, a register or a constant. */
    public String next(Held register) {
        return expression(register.next(), register.type());
    }

    /** Of a bit. */
    public String expression(int literal) {
        return isInline(literal) ? gate(literal) : name(literal);
    }

    public String expression(int literal, ValueType type) {
        return type.isBool() ? expression(literal) : numbers.stored(operand(literal), type);
    }

    /** Whether anything that is written reads a wire. */
    public boolean reads(int wire) {
        return readers[wire] > 0;
    }

    /** Whether a wire is defined by {@link Numbers}. */
    public boolean isWord(Wire wire) {
        return circuit.isWordGate(Literal.wire(wire.literal()));
    }

    /** For each wire, how often it is read on the way to a result or to a register of one bit. */
    private static int[] readers(Circuit circuit) {
        int[] readers = new int[circuit.size()];
        IntList pending = IntList.of(circuit.results());
        IntStream.range(0, circuit.registerCount()).map(circuit::next).forEach(pending::add);
        while (!pending.isEmpty()) {
            int wire = Literal.wire(pending.pop());
            if (readers[wire]++ == 0) {
                IntStream.of(operands(circuit, wire)).forEach(pending::add);
                if (circuit.isWordGate(wire) && circuit.wordGate(wire) instanceof WordGate.Register read) {
                    pending.add(circuit.wordRegisters().get(read.register()).next());
                }
            }
        }
        return readers;
    }

    /** The literals that any wire reads in the same instant. */
    public static int[] operands(Circuit circuit, int wire) {
        if (circuit.isWordGate(wire)) {
            return circuit.wordGate(wire).operands();
        }
        return wire < circuit.firstGate() ? new int[0] : new int[] {circuit.left(wire), circuit.right(wire)};
    }

    private int[] wiresRead(int wire) {
        return IntStream.of(operands(circuit, wire))
                .map(Literal::wire)
                .flatMap(read -> number[read] > 0 ? IntStream.of(read) : IntStream.of(wiresRead(read)))
                .toArray();
    }

    private void chooseNamed() {
        int[] operands = new int[circuit.size()];
        Arrays.fill(operands, 1);
        for (int wire = circuit.firstGate(); wire < circuit.size(); wire++) {
            if (readers[wire] == 0) {
                continue;
            } else if (circuit.isWordGate(wire)) {
                WordGate gate = circuit.wordGate(wire);
                if (!(gate instanceof WordGate.Constant || gate instanceof WordGate.Register)) {
                    giveName(Literal.of(wire), operands);
                }
                continue;
            }
            int left = Literal.wire(circuit.left(wire));
            int right = Literal.wire(circuit.right(wire));
            while (operands[left] + operands[right] > MOST_OPERANDS) {
                giveName(readable(operands[left] > operands[right] ? left : right), operands);
            }
            operands[wire] = operands[left] + operands[right];
            if (readers[wire] > 1 || storage.insistsOn(wire)) {
                giveName(readable(wire), operands);
            }
        }
    }

    private void giveName(int literal, int[] operands) {
        named.add(literal);
        number[Literal.wire(literal)] = named.size();
        operands[Literal.wire(literal)] = 1;
    }

    private String definition(Wire wire) {
        if (!isWord(wire)) {
            return gate(wire.literal());
        }
        return numbers.write(
                circuit.wordGate(Literal.wire(wire.literal())),
                literal -> isInline(literal) ? "(" + gate(literal) + ")" : name(literal),
                this::operand,
                this::held);
    }

    private Operand operand(int literal) {
        return Operand.of(
                circuit,
                literal,
                () -> circuit.wordGate(Literal.wire(literal)) instanceof WordGate.Register read
                        ? held(read.register())
                        : name(literal));
    }

    private String held(int wordRegister) {
        return Objects.requireNonNull(wordRegisters.get(wordRegister));
    }

    private int readable(int wire) {
        return storage.wanted(wire).orElseGet(() -> Literal.negateIf(Literal.of(wire), readsBetterNegated(wire)));
    }

    private boolean readsBetterNegated(int wire) {
        return isNegative(circuit.left(wire)) && isNegative(circuit.right(wire));
    }

    /** Whether a literal is written as a negated name, or as a conjunction of such. */
    private boolean isNegative(int literal) {
        int wire = Literal.wire(literal);
        if (isInline(literal)) {
            return Literal.isNegated(literal) != readsBetterNegated(wire);
        }
        return number[wire] == 0 ? Literal.isNegated(literal) : literal != named.get(number[wire] - 1);
    }

    private boolean isInline(int literal) {
        return Literal.wire(literal) >= circuit.firstGate() && number[Literal.wire(literal)] == 0;
    }

    private String gate(int literal) {
        boolean disjunction = Literal.isNegated(literal);
        int wire = Literal.wire(literal);
        return operand(circuit.left(wire), disjunction) + " " + (disjunction ? notation.or() : notation.and()) + " "
                + operand(circuit.right(wire), disjunction);
    }

    private String operand(int literal, boolean inDisjunction) {
        String text = expression(Literal.negateIf(literal, inDisjunction));
        return isInline(literal) && Literal.isNegated(literal) ? "(" + text + ")" : text;
    }

    private String name(int literal) {
        int wire = Literal.wire(literal);
        if (wire == 0) {
            return notation.constant(literal == Literal.TRUE);
        }
        String name = wire >= circuit.firstGate()
                ? wires.get(number[wire] - 1).name()
                : wire >= circuit.registerWire(0)
                        ? registers.get(wire - circuit.registerWire(0)).name()
                        : inputs.get(wire - circuit.inputWire(0));
        if (!isNegative(literal)) {
            return name;
        }
        return name.startsWith(notation.not()) ? name.substring(notation.not().length()) : notation.not() + name;
    }
}
