package org.lelang.circuit.exchange;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Code;
import org.lelang.base.SourceText;
import org.lelang.base.Words;
import org.lelang.circuit.exchange.BlifModel.Cover;
import org.lelang.circuit.exchange.BlifModel.Latch;
import org.lelang.circuit.exchange.BlifModel.Subcircuit;
import org.lelang.circuit.exchange.BlifModel.Word;

/** A BLIF model with a copy of each subcircuit in its place. */
final class BlifNets {
    /** The most nets, counting each copy of a model. */
    static final int MOST_NETS = 2_000_000;

    /** A signal of one copy of a model. Inputs, clocks and latches are driven, but have no cover. */
    static final class Net {
        final Word name;
        /** The model of which it is a signal. */
        final BlifModel model;

        boolean driven;

        @Nullable
        Cover cover;

        List<Net> operands = List.of();

        Net(Word name, BlifModel model) {
            this.name = name;
            this.model = model;
        }
    }

    record Register(Net input, Net output, Optional<Net> clock, Latch latch) {}

    private record Copy(BlifModel model, Map<String, Net> nets, int depth, Word site) {}

    final List<Net> inputs;
    final List<Net> outputs;
    final List<Register> registers = new ArrayList<>();
    /** The uses of Yosys's flip-flop cells, which carry no initial value. */
    final Set<Word> flipFlopCells = new LinkedHashSet<>();

    private final SourceText source;
    private final Map<String, BlifModel> models;
    private final Deque<Copy> pending = new ArrayDeque<>();
    private int size;

    BlifNets(SourceText source, Map<String, BlifModel> models, BlifModel main) {
        this.source = source;
        this.models = models;
        Copy top = new Copy(main, new HashMap<>(), 0, main.name());
        inputs = main.inputs().stream().map(input -> drive(top, input)).toList();
        outputs = main.outputs().stream().map(output -> net(top, output)).toList();
        pending.push(top);
        while (!pending.isEmpty()) {
            Copy copy = pending.pop();
            grow(copy.site());
            expand(copy, copy.model());
        }
    }

    private void expand(Copy copy, BlifModel logic) {
        for (Cover cover : logic.covers()) {
            define(copy, copy, cover);
        }
        for (Latch latch : logic.latches()) {
            registers.add(new Register(
                    net(copy, latch.input()),
                    drive(copy, latch.output()),
                    latch.clock().map(clock -> net(copy, clock)),
                    latch));
        }
        logic.subcircuits().forEach(subcircuit -> instantiate(copy, subcircuit));
    }

    private void instantiate(Copy caller, Subcircuit subcircuit) {
        Word name = subcircuit.model();
        BlifModel model = models.get(name.text());
        Optional<BlifModel> cell = model == null || !model.blackboxes().isEmpty()
                ? YosysCell.expand(source, subcircuit)
                : Optional.empty();
        if (cell.isPresent()) {
            expand(caller, cell.get());
            cell.get().latches().forEach(latch -> flipFlopCells.add(name));
            return;
        }
        if (model == null) {
            throw name.fault(
                    source,
                    Code.UNKNOWN_MODULE,
                    "this file has no model " + name.text()
                            + Words.suggest(name.text(), models.keySet(), "; flatten the design to .names and .latch"));
        }
        if (caller.depth() >= models.size()) {
            throw name.fault(source, Code.RECURSION, "a model holds a copy of itself, by way of " + name.text());
        }
        Copy callee = new Copy(model, new HashMap<>(), caller.depth() + 1, name);
        Set<String> given = texts(Stream.concat(model.inputs().stream(), model.clocks().stream()));
        Set<String> taken = texts(model.outputs().stream());
        for (int i = 0; i < subcircuit.formals().size(); i++) {
            Word formal = subcircuit.formals().get(i);
            Word actual = subcircuit.actuals().get(i);
            if (given.contains(formal.text())) {
                define(caller, callee, Cover.buffer(actual, formal));
            } else if (taken.contains(formal.text())) {
                define(callee, caller, Cover.buffer(formal, actual));
            } else {
                throw formal.fault(source, Code.UNKNOWN_SIGNAL, name.text() + " has no signal " + formal.text());
            }
        }
        pending.push(callee);
    }

    private static Set<String> texts(Stream<Word> words) {
        return words.map(Word::text).collect(Collectors.toSet());
    }

    private void define(Copy reads, Copy writes, Cover cover) {
        Net net = drive(writes, cover.output());
        net.cover = cover;
        net.operands = cover.inputs().stream().map(input -> net(reads, input)).toList();
    }

    private Net drive(Copy copy, Word name) {
        Net net = net(copy, name);
        if (net.driven) {
            throw name.fault(source, Code.DUPLICATE, name.text() + " is driven twice");
        }
        net.driven = true;
        return net;
    }

    private Net net(Copy copy, Word name) {
        return copy.nets().computeIfAbsent(name.text(), first -> {
            grow(copy.site());
            return new Net(name, copy.model());
        });
    }

    private void grow(Word site) {
        if (++size > MOST_NETS) {
            throw site.fault(
                    source,
                    Code.LIMIT,
                    String.format(
                            Locale.ROOT,
                            "with a copy of a model for each .subckt, this file has over %,d signals",
                            MOST_NETS));
        }
    }
}
