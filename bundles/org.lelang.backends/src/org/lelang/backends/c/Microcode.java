package org.lelang.backends.c;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lelang.backends.plan.Gates;
import org.lelang.backends.text.FaultBits;
import org.lelang.backends.text.Operand;
import org.lelang.backends.text.TargetNames;
import org.lelang.backends.text.TargetPort;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.Check;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.WordGate;
import org.lelang.circuit.closed.WordRegister;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.ValueType;

/**
 * A circuit as tokens for a machine with one accumulator, which starts true. A token is an address above two bits: the
 * upper says to store the accumulator there and make it true again, rather than to conjoin it with what is there, and
 * the lower says to negate. Address 0 is no place: there {@link #END} ends the instant, and {@link #WORD} is followed
 * by the number of a statement on numbers and by its three arguments.
 *
 * <p>Each result is worked out in turn, depth first. What only it needs lies in the lowest free places, and what a
 * later one needs too in a place of its own. So the tokens of one instance of a module differ from those of the next
 * by steady steps, which {@link TokenLoops} relies on.
 */
final class Microcode {
    static final int END = 0;
    static final int WORD = 1;
    private static final int STORE = 2;

    /** Something that the instant must leave behind: the literals that it reads, and what then writes its tokens. */
    private record Result(int[] reads, Runnable write) {}

    /** The places for the bits, or for the numbers of one type. Those that last come first. */
    private static final class Pool {
        final BitSet busy = new BitSet();
        int lasting;
        int given;
        int size;
    }

    private final Circuit circuit;
    private final TargetNames names;
    private final CNumbers numbers;
    private final PackedState state;
    private final Gates gates;
    private final IntList tokens = new IntList();
    private final Map<String, Integer> statements = new LinkedHashMap<>();
    private final Map<CType, Pool> pools = new EnumMap<>(CType.class);
    private final Map<Integer, TargetPort> portOfSignal = new HashMap<>();
    /** By wire: the reads that are still to come, and its place. */
    private final int[] unread;

    private final int[] place;
    private final BitSet lasts = new BitSet();
    private int operations;

    Microcode(Circuit circuit, TargetNames names, CNumbers numbers, PackedState state) {
        this.circuit = circuit;
        this.names = names;
        this.numbers = numbers;
        this.state = state;
        gates = new Gates(circuit);
        unread = new int[circuit.size()];
        place = new int[circuit.size()];
        names.ports().forEach(port -> IntStream.range(0, port.size().orElse(1))
                .forEach(i -> portOfSignal.put(port.first() + i, port)));
        List<Result> results = results();
        List<int[]> orders = order(results);
        for (int i = 0; i < results.size(); i++) {
            IntStream.of(orders.get(i)).forEach(this::compute);
            results.get(i).write().run();
            release(results.get(i).reads());
        }
        tokens.add(END);
    }

    int[] tokens() {
        return tokens.toArray();
    }

    /**
     * By their numbers. They read {@code holds}, the accumulator, and the arguments {@code a}, {@code b}, {@code c}.
     */
    List<String> statements() {
        return List.copyOf(statements.keySet());
    }

    /** How many {@link #WORD}s there are. */
    int operations() {
        return operations;
    }

    /** The length of the array of each type. The bits follow a copy of the state, and are counted without it. */
    Map<CType, Integer> sizes() {
        Map<CType, Integer> sizes = new EnumMap<>(CType.class);
        pools.forEach((type, some) -> sizes.put(type, some.size));
        return sizes;
    }

    /** The address of the state's first bit. Between 0 and this lie the inputs, for reading, and the outputs. */
    int firstBit() {
        return 1 + Math.max(circuit.inputCount(), circuit.outputCount());
    }

    private List<Result> results() {
        List<Result> results = new ArrayList<>();
        for (int output = 0; output < circuit.outputCount(); output++) {
            results.add(copy(circuit.output(output), 1 + output));
            int signal = circuit.inputCount() + output;
            int value = circuit.outputValue(output);
            circuit.signals()
                    .valued(signal)
                    .ifPresent(valued -> results.add(new Result(new int[] {value}, () -> {
                        String given =
                                valued.type().isBool() ? "holds" : numbers.stored(operand(value, "b"), valued.type());
                        conjoin(valued.type().isBool() ? value : Literal.TRUE);
                        word(
                                "out->" + port(signal).value() + index(signal) + " = " + given + ";",
                                signal - port(signal).first(),
                                value);
                    })));
        }
        IntStream.range(0, circuit.registerCount())
                .forEach(i -> results.add(copy(circuit.next(i), firstBit() + state.bit(i))));
        for (int i = 0; i < circuit.wordRegisters().size(); i++) {
            WordRegister register = circuit.wordRegisters().get(i);
            int start = state.start(i);
            results.add(new Result(
                    new int[] {register.next()},
                    () -> word(
                            PackedState.write(
                                    numbers,
                                    register.type(),
                                    position(),
                                    numbers.stored(operand(register.next(), "b"), register.type())),
                            start,
                            register.next())));
        }
        Map<Integer, List<Check>> byLane = circuit.checks().stream()
                .collect(Collectors.groupingBy(FaultBits::lane, TreeMap::new, Collectors.toList()));
        byLane.forEach((lane, checks) -> {
            int[] clear = checks.stream()
                    .mapToInt(check -> Literal.not(check.literal()))
                    .toArray();
            boolean always = IntStream.of(clear).anyMatch(literal -> literal == Literal.FALSE);
            results.add(
                    always
                            ? copy(Literal.TRUE, firstBit() + lane)
                            : new Result(clear, () -> {
                                IntStream.of(clear).forEach(this::conjoin);
                                tokens.add(firstBit() + lane << 2 | 1);
                                tokens.add(firstBit() + lane << 2 | STORE | 1);
                            }));
        });
        return results;
    }

    /** A conjunction that nothing else reads needs no place. */
    private Result copy(int literal, int address) {
        int wire = Literal.wire(literal);
        boolean direct = wire == 0 || gates.isGate(wire) && !gates.isWord(wire) && gates.isReadOnce(wire);
        int[] reads = direct ? gates.operands(wire) : new int[] {literal};
        int negated = direct && Literal.isNegated(literal) != (wire == 0) ? 1 : 0;
        return new Result(reads, () -> {
            IntStream.of(reads).forEach(this::conjoin);
            tokens.add(address << 2 | STORE | negated);
        });
    }

    /** For each result, the gates that it is the first to need, each after its operands. */
    private List<int[]> order(List<Result> results) {
        List<int[]> orders = new ArrayList<>();
        int[] neededBy = new int[circuit.size()];
        for (Result result : results) {
            int number = orders.size() + 1;
            IntList order = new IntList();
            IntList pending = new IntList();
            push(result.reads(), pending);
            while (!pending.isEmpty()) {
                int wire = pending.pop();
                if (wire < 0) {
                    order.add(~wire);
                } else if (neededBy[wire] == 0) {
                    neededBy[wire] = number;
                    pending.add(~wire);
                    push(gates.operands(wire), pending);
                } else if (neededBy[wire] != number && !lasts.get(wire)) {
                    lasts.set(wire);
                    poolOf(wire).lasting++;
                }
            }
            orders.add(order.toArray());
        }
        return orders;
    }

    private void push(int[] literals, IntList pending) {
        for (int i = literals.length - 1; i >= 0; i--) {
            if (hasPlace(Literal.wire(literals[i]))) {
                unread[Literal.wire(literals[i])]++;
                pending.add(Literal.wire(literals[i]));
            }
        }
    }

    private boolean hasPlace(int wire) {
        return gates.isGate(wire) && !(gates.isWord(wire) && circuit.wordGate(wire) instanceof WordGate.Constant);
    }

    private void compute(int wire) {
        release(gates.operands(wire));
        Pool free = poolOf(wire);
        place[wire] = lasts.get(wire) ? free.given++ : free.busy.nextClearBit(free.lasting);
        free.busy.set(place[wire]);
        free.size = Math.max(free.size, place[wire] + 1);
        ValueType type = circuit.type(Literal.of(wire));
        if (gates.isWord(wire)) {
            computeWord(
                    wire,
                    circuit.wordGate(wire),
                    type.isBool() ? "all = " : CType.of(type).suffix() + "[c] = ");
        } else {
            IntStream.of(gates.operands(wire)).forEach(this::conjoin);
        }
        if (type.isBool()) {
            tokens.add(address(wire) << 2 | STORE);
        }
    }

    private void computeWord(int wire, WordGate gate, String target) {
        IntList arguments = new IntList();
        String value;
        if (gate instanceof WordGate.Input read) {
            TargetPort port = port(read.input());
            String index = index(read.input());
            arguments.add(read.input() - port.first());
            value = numbers.input("in->" + port.name() + index, "in->" + port.value() + index, gate.type());
        } else {
            IntFunction<String> condition = literal -> {
                conjoin(literal);
                return "holds";
            };
            IntFunction<Operand> number = literal -> {
                arguments.add(place[Literal.wire(literal)]);
                return operand(literal, arguments.size() == 1 ? "a" : "b");
            };
            value = numbers.write(gate, condition, number, register -> {
                arguments.add(state.start(register));
                return PackedState.read(numbers, gate.type(), "bits", position());
            });
        }
        int[] two = Arrays.copyOf(arguments.toArray(), 2);
        statement(target + value + ";", two[0], two[1], place[wire]);
    }

    private void word(String statement, int argument, int literal) {
        statement(statement, argument, place[Literal.wire(literal)], 0);
    }

    private void statement(String text, int... arguments) {
        operations++;
        tokens.add(WORD);
        tokens.add(statements.computeIfAbsent(text, first -> statements.size()));
        IntStream.of(arguments).forEach(tokens::add);
    }

    /** The first argument, as the number of a bit of the state. */
    private String position() {
        return "(" + CNumbers.counter(state.bits()) + ")a";
    }

    private Operand operand(int literal, String argument) {
        return Operand.of(
                circuit, literal, () -> CType.of(circuit.type(literal)).suffix() + "[" + argument + "]");
    }

    private void conjoin(int literal) {
        if (literal == Literal.FALSE) {
            // No bit is both set and clear.
            tokens.add(firstBit() << 2);
            tokens.add(firstBit() << 2 | 1);
        } else if (literal != Literal.TRUE) {
            tokens.add(address(Literal.wire(literal)) << 2 | literal & 1);
        }
    }

    private int address(int wire) {
        if (gates.isGate(wire)) {
            return firstBit() + Byte.SIZE * state.bytes() + place[wire];
        }
        return gates.isRegister(wire) ? firstBit() + state.bit(wire - circuit.registerWire(0)) : wire;
    }

    private void release(int[] literals) {
        for (int literal : literals) {
            int wire = Literal.wire(literal);
            if (hasPlace(wire) && --unread[wire] == 0) {
                poolOf(wire).busy.clear(place[wire]);
            }
        }
    }

    private Pool poolOf(int wire) {
        return pools.computeIfAbsent(CType.of(circuit.type(Literal.of(wire))), first -> new Pool());
    }

    private TargetPort port(int signal) {
        return Objects.requireNonNull(portOfSignal.get(signal));
    }

    private String index(int signal) {
        return port(signal).size().isPresent() ? "[a]" : "";
    }
}
