package org.lelang.backends.c;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.lelang.backends.plan.Control;
import org.lelang.backends.plan.Gates;
import org.lelang.backends.plan.Packs;
import org.lelang.backends.plan.Region;
import org.lelang.backends.text.FaultBits;
import org.lelang.backends.text.Operand;
import org.lelang.backends.text.TargetNames;
import org.lelang.base.IntList;
import org.lelang.circuit.closed.Check;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.WordGate;
import org.lelang.circuit.closed.WordRegister;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.ValueType;

/**
 * Turns a circuit into assignments, in no order. A disjunction of tokens is built by each of them adding itself, in its
 * own region, so that idle logic costs nothing. Any other gate goes into the innermost region that holds its readers.
 */
final class Lowering {
    private final Gates gates;
    private final Packs packs;
    private final Control control;
    private final Wires wires;
    private final CNumbers numbers;
    private final Map<CVariable, String> sinks = new HashMap<>();
    /** The wires of the registers, by word and lane. */
    private final List<int[]> state = new ArrayList<>();

    private final List<CAssignment> assignments = new ArrayList<>();
    /** For each gate that stands alone, the region that holds the readers found so far. */
    private final Map<Integer, Region> readIn = new HashMap<>();

    private final Map<Expression, CVariable> gathered = new HashMap<>();
    private int words;

    Lowering(Circuit circuit, TargetNames names, CNumbers numbers, boolean skipping) {
        this.numbers = numbers;
        gates = new Gates(circuit);
        packs = new Packs(gates);
        control = new Control(gates, packs, skipping);
        wires = new Wires(circuit, control);
        state.addAll(byWord(IntStream.of(control.registers())));
        state.addAll(packs.ofRegisters());
        List<int[]> inputs = byWord(IntStream.rangeClosed(1, circuit.inputCount()));
        IntStream.range(0, inputs.size()).forEach(i -> wires.place(inputs.get(i), Expression.of("in[" + i + "]")));
        IntStream.range(0, state.size()).forEach(i -> wires.place(state.get(i), Expression.of("r[" + i + "]")));
        for (int[] pack : packs.ofGates()) {
            wires.place(pack, Expression.of(new CVariable(CVariable.Kind.WORD, words++)));
        }
        List<int[]> outputs = byWord(IntStream.range(0, circuit.outputCount()).map(circuit::output));
        IntStream.range(0, outputs.size()).forEach(i -> store(new CVariable(CVariable.Kind.OUT, i), outputs.get(i)));
        for (int i = 0; i < state.size(); i++) {
            store(
                    new CVariable(CVariable.Kind.NEXT, i),
                    IntStream.of(state.get(i)).map(gates::next).toArray());
        }
        if (CSource.mayFault(circuit)) {
            storeFaults(circuit.checks());
        }
        storeNumbers(circuit, names);
        for (int i = 0; i < packs.ofGates().size(); i++) {
            lowerPack(new CVariable(CVariable.Kind.WORD, i), packs.ofGates().get(i));
        }
        int[] order = gates.wires();
        for (int i = order.length - 1; i >= 0; i--) {
            if (readIn.containsKey(order[i]) && !wires.isAtHand(order[i])) {
                lowerGate(order[i]);
            }
        }
    }

    List<CAssignment> assignments() {
        return assignments;
    }

    /** The place of each {@link CVariable.Kind#SINK}. */
    Map<CVariable, String> sinks() {
        return sinks;
    }

    Region root() {
        return control.root();
    }

    /** The words of the registers before the first instant. If there can be faults, their word follows these. */
    long[] initialState() {
        Circuit circuit = gates.circuit();
        return state.stream()
                .mapToLong(word -> IntStream.range(0, word.length)
                        .filter(lane -> circuit.initial(word[lane] - circuit.registerWire(0)))
                        .mapToLong(lane -> 1L << lane)
                        .sum())
                .toArray();
    }

    /** What is not 0 when a region must run. */
    Expression condition(Region region) {
        if (region.token().isEmpty()) {
            return wires.select(
                    IntStream.of(control.registers(region)).map(Literal::of).toArray());
        }
        int token = region.token().getAsInt();
        return wires.isAtHand(Literal.wire(token)) ? wires.select(token) : wires.all(token);
    }

    private static List<int[]> byWord(IntStream items) {
        int[] all = items.toArray();
        return IntStream.iterate(0, from -> from < all.length, from -> from + Long.SIZE)
                .mapToObj(from -> Arrays.copyOfRange(all, from, Math.min(from + Long.SIZE, all.length)))
                .toList();
    }

    private void storeFaults(List<Check> checks) {
        CVariable faults = new CVariable(CVariable.Kind.NEXT, state.size());
        assignments.add(new CAssignment(root(), faults, Expression.of("r[" + state.size() + "]")));
        store(faults, checks.stream().mapToInt(Check::literal).toArray(), i -> FaultBits.lane(checks.get(i)));
    }

    private void storeNumbers(Circuit circuit, TargetNames names) {
        for (int output = 0; output < circuit.outputCount(); output++) {
            int signal = circuit.inputCount() + output;
            int value = circuit.outputValue(output);
            circuit.signals()
                    .valued(signal)
                    .ifPresent(valued -> sink(
                            root(),
                            LogicStep.OUTPUTS + "->" + names.value(signal),
                            stored(value, valued.type(), root())));
        }
        for (int i = 0; i < circuit.wordRegisters().size(); i++) {
            WordRegister register = circuit.wordRegisters().get(i);
            if (register.next() != register.literal()) {
                Region region = changedIn(register);
                Expression next = stored(register.next(), register.type(), region);
                // Whatever reads the register reads a copy, which must be taken first.
                int wire = Literal.wire(register.literal());
                read(register.literal(), region);
                sink(region, LogicStep.held(i), next.after(wires.variable(wire)));
            }
        }
    }

    /** A region outside which the register keeps its value. */
    private Region changedIn(WordRegister register) {
        Optional<Region> changed = Optional.empty();
        int rest = register.next();
        while (gates.circuit().wordGate(Literal.wire(rest)) instanceof WordGate.Select choice) {
            boolean first = control.isToken(choice.condition());
            Region reach = control.reach(Literal.negateIf(choice.condition(), !first));
            changed = Optional.of(changed.orElse(reach).meet(reach));
            rest = first ? choice.otherwise() : choice.then();
        }
        return rest == register.literal() ? changed.orElse(root()) : root();
    }

    private void sink(Region region, String place, Expression value) {
        CVariable sink = new CVariable(CVariable.Kind.SINK, sinks.size(), "");
        sinks.put(sink, place);
        assignments.add(new CAssignment(region, sink, value));
    }

    private Expression stored(int literal, ValueType type, Region region) {
        if (type.isBool()) {
            return bit(literal, region);
        }
        List<Expression> operands = new ArrayList<>();
        return Expression.fill(numbers.stored(number(literal, region, operands), type), operands);
    }

    private void lowerWord(int wire, Region region) {
        List<Expression> operands = new ArrayList<>();
        String template = numbers.write(
                gates.circuit().wordGate(wire),
                literal -> place(bit(literal, region), operands),
                literal -> number(literal, region, operands),
                LogicStep::held);
        assignments.add(new CAssignment(region, wires.variable(wire), Expression.fill(template, operands)));
    }

    private Expression bit(int literal, Region region) {
        read(literal, region);
        return Literal.wire(literal) == 0 ? Expression.of(Integer.toString(literal)) : wires.all(literal);
    }

    private Operand number(int literal, Region region, List<Expression> operands) {
        return Operand.of(gates.circuit(), literal, () -> {
            read(literal, region);
            return place(Expression.of(wires.variable(Literal.wire(literal))), operands);
        });
    }

    private static String place(Expression operand, List<Expression> operands) {
        operands.add(operand);
        return "#" + (operands.size() - 1);
    }

    private void store(CVariable word, int[] literalByLane) {
        store(word, literalByLane, lane -> lane);
    }

    private void store(CVariable word, int[] literals, IntUnaryOperator lanes) {
        Map<Region, Gather> gathers = new LinkedHashMap<>();
        for (int i = 0; i < literals.length; i++) {
            int lane = lanes.applyAsInt(i);
            int literal = literals[i];
            int wire = Literal.wire(literal);
            boolean split =
                    control.isJoin(wire) && control.isToken(literal) && gates.isReadOnce(wire) && !wires.isAtHand(wire);
            for (int term : split ? negated(gates.operands(wire)) : new int[] {literal}) {
                Region region = control.reach(term);
                gathers.computeIfAbsent(region, first -> new Gather(wires, 0)).add(lane, read(term, region));
            }
        }
        gathers.forEach((region, gather) ->
                gather.terms().forEach(term -> assignments.add(new CAssignment(region, word, term))));
    }

    private void lowerPack(CVariable word, int[] pack) {
        int[][] operands = IntStream.of(pack).mapToObj(packs::alignedOperands).toArray(int[][]::new);
        List<Expression> factors = new ArrayList<>();
        for (int operand = 0; operand < operands[0].length; operand++) {
            Gather gather = new Gather(wires, ~(-1L >>> Long.SIZE - pack.length));
            for (int lane = 0; lane < pack.length; lane++) {
                gather.add(lane, read(operands[lane][operand], root()));
            }
            List<Expression> terms = gather.terms();
            Expression factor = Expression.join("|", terms);
            factors.add(terms.size() == 1 && !factor.compound() ? factor : shared(factor));
        }
        assignments.add(new CAssignment(root(), word, Expression.join("&", factors)));
    }

    private Expression shared(Expression value) {
        return Expression.of(gathered.computeIfAbsent(value, first -> {
            CVariable variable = new CVariable(CVariable.Kind.WORD, words++);
            assignments.add(new CAssignment(root(), variable, value));
            return variable;
        }));
    }

    private void lowerGate(int wire) {
        Region home = control.home(wire);
        Region readers = readIn.getOrDefault(wire, home);
        Region region = home.holds(readers) && !control.isGuard(wire) ? readers : home;
        CVariable target = wires.variable(wire);
        if (gates.isWord(wire)) {
            lowerWord(wire, region);
            return;
        } else if (!control.isJoin(wire)) {
            int[] operands = IntStream.of(gates.operands(wire))
                    .filter(operand -> read(operand, region) != Literal.TRUE)
                    .toArray();
            assignments.add(new CAssignment(region, target, wires.all(operands)));
            return;
        }
        Map<Region, IntList> terms = new LinkedHashMap<>();
        for (int term : negated(gates.operands(wire))) {
            boolean adds = !wires.isAtHand(Literal.wire(term)) && region.holds(control.reach(term));
            terms.computeIfAbsent(adds ? control.reach(term) : region, first -> new IntList())
                    .add(term);
        }
        terms.forEach((place, list) -> {
            int[] tokens = list.toArray();
            // Each is read even beside one that is true here, so that no variable is left unused.
            List<Expression> value = new ArrayList<>();
            int[] open = IntStream.of(tokens)
                    .filter(term -> read(term, place) != Literal.TRUE)
                    .toArray();
            if (open.length < tokens.length) {
                value.add(Expression.of("1"));
            }
            if (open.length > 0) {
                value.add(wires.any(open));
            }
            assignments.add(new CAssignment(place, target, Expression.join("|", value)));
        });
    }

    /** Notes that a region reads a literal, and gives what it reads. */
    private int read(int literal, Region region) {
        readIn.merge(Literal.wire(literal), region, Region::meet);
        return control.holdsIn(literal, region) ? Literal.TRUE : literal;
    }

    private static int[] negated(int[] literals) {
        return IntStream.of(literals).map(Literal::not).toArray();
    }
}
