package org.lelang.circuit.exchange;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.DiagnosticException;
import org.lelang.base.Location;
import org.lelang.base.SourceText;
import org.lelang.base.Words;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.exchange.BlifModel.Cover;
import org.lelang.circuit.exchange.BlifModel.Word;
import org.lelang.circuit.exchange.BlifNets.Net;
import org.lelang.circuit.exchange.BlifNets.Register;
import org.lelang.circuit.module.LeNames;
import org.lelang.circuit.netlist.Literal;

/**
 * Reads BLIF as a closed circuit. An instant is a cycle of the one clock, so an input that only clocks latches is left
 * out, and a latch of unknown initial value starts at 0. Names become LE names, as traces must be able to spell them.
 */
public final class BlifReader {
    public static final String EXTENSION = ".blif";

    private final SourceText source;
    private final BlifNets nets;
    /** Every net that an output or a latch reads, each after its operands. */
    private final Set<Net> order = new LinkedHashSet<>();

    private BlifReader(SourceText source, BlifNets nets) {
        this.source = source;
        this.nets = nets;
    }

    /**
     * Reads the model of this name, else the first. Throws a {@link DiagnosticException} at the first fault.
     *
     * @param spelling the same for all files whose signals will be matched by name
     */
    public static Circuit read(
            SourceText source, Optional<String> name, BlifNames spelling, Consumer<Diagnostic> warnings) {
        Map<String, BlifModel> models = new LinkedHashMap<>();
        for (BlifModel model : BlifParser.parse(source)) {
            if (models.putIfAbsent(model.name().text(), model) != null) {
                throw model.name()
                        .fault(
                                source,
                                Code.DUPLICATE,
                                "there are two models " + model.name().text());
            }
        }
        BlifModel main = models.get(name.orElse(models.keySet().iterator().next()));
        if (main == null) {
            throw new DiagnosticException(
                    Code.UNKNOWN_MODULE,
                    Location.startOf(source.file()),
                    "this file has no model " + name.orElseThrow() + "; it holds " + Words.list(models.keySet()));
        }
        return new BlifReader(source, new BlifNets(source, models, main))
                .build(LeNames.of(main.name().text(), List.of()), spelling, warnings);
    }

    private Circuit build(String name, BlifNames spelling, Consumer<Diagnostic> warnings) {
        nets.outputs.forEach(this::sort);
        nets.registers.forEach(register -> sort(register.input()));
        BlifGaps.checkDriven(source, order, warnings);
        BlifGaps.checkInitial(source, nets, warnings);
        Optional<Net> clock = clock().filter(net -> !order.contains(net));
        List<Net> inputs = new ArrayList<>(nets.inputs);
        clock.ifPresent(inputs::remove);
        List<String> names = spelling.of(written(inputs), written(nets.outputs));
        CircuitBuilder circuit = new CircuitBuilder(name, names.subList(0, inputs.size()));
        Map<Net, Integer> literals = new HashMap<>();
        inputs.forEach(input -> literals.put(input, circuit.input(literals.size())));
        for (Register register : nets.registers) {
            literals.put(register.output(), circuit.addRegister(register.latch().initial()));
        }
        ToIntFunction<Net> literal = net -> Objects.requireNonNull(literals.get(net));
        for (Net net : order) {
            if (!net.driven) {
                literals.put(net, Literal.negateIf(Literal.FALSE, BlifGaps.valueOf(net)));
            } else if (net.cover != null) {
                literals.put(
                        net,
                        sum(
                                circuit,
                                net.cover,
                                net.operands.stream().mapToInt(literal).toArray()));
            }
        }
        for (Register register : nets.registers) {
            circuit.setNext(literal.applyAsInt(register.output()), literal.applyAsInt(register.input()));
        }
        for (int output = 0; output < nets.outputs.size(); output++) {
            circuit.addOutput(names.get(inputs.size() + output), literal.applyAsInt(nets.outputs.get(output)));
        }
        return circuit.build();
    }

    private static List<String> written(List<Net> ports) {
        return ports.stream().map(net -> net.name.text()).toList();
    }

    private static int sum(CircuitBuilder circuit, Cover cover, int[] operands) {
        int[] products = cover.rows().stream()
                .mapToInt(row -> circuit.andAll(IntStream.range(0, operands.length)
                        .filter(i -> row.charAt(i) != '-')
                        .map(i -> Literal.negateIf(operands[i], row.charAt(i) == '0'))
                        .toArray()))
                .toArray();
        return Literal.negateIf(circuit.orAll(products), !cover.onSet());
    }

    private void sort(Net root) {
        Deque<Net> path = new ArrayDeque<>(List.of(root));
        Map<Net, Iterator<Net>> open = new HashMap<>(Map.of(root, root.operands.iterator()));
        while (!path.isEmpty()) {
            Net net = path.element();
            Iterator<Net> operands = Objects.requireNonNull(open.get(net));
            if (!operands.hasNext()) {
                open.remove(net);
                order.add(path.pop());
                continue;
            }
            Net operand = operands.next();
            if (open.containsKey(operand)) {
                List<String> cycle = Stream.concat(
                                Stream.of(operand), path.stream().takeWhile(step -> step != operand))
                        .map(step -> step.name.text())
                        .toList();
                throw operand.name.fault(source, Code.CAUSALITY, "no latch breaks the cycle of " + Words.list(cycle));
            }
            if (!order.contains(operand)) {
                path.push(operand);
                open.put(operand, operand.operands.iterator());
            }
        }
    }

    /** The net that clocks the latches that name one. */
    private Optional<Net> clock() {
        Set<Net> stored = nets.registers.stream().map(Register::output).collect(Collectors.toSet());
        Optional<Net> clock = Optional.empty();
        for (Register register : nets.registers) {
            if (register.clock().isPresent()) {
                Net net = behindBuffers(register.clock().get());
                boolean other = net.driven && clock.isPresent() && clock.get() != net;
                if (other || net.cover != null || stored.contains(net)) {
                    Word place = register.latch().clock().orElseThrow();
                    throw place.fault(
                            source,
                            Code.SYNTAX,
                            place.text() + " is a second or a computed clock;"
                                    + " an instant is a cycle of one clock, which every latch must share");
                }
                clock = net.driven ? Optional.of(net) : clock;
            }
        }
        return clock;
    }

    private static Net behindBuffers(Net start) {
        Set<Net> seen = new HashSet<>();
        Net net = start;
        while (net.cover != null && net.cover.isBuffer() && seen.add(net)) {
            net = net.operands.get(0);
        }
        return net;
    }
}
