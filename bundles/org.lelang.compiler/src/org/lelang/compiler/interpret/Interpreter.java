package org.lelang.compiler.interpret;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.lelang.base.DeepStack;
import org.lelang.base.Words;
import org.lelang.circuit.closed.Reactor;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.netlist.Xi;
import org.lelang.circuit.value.Fault;
import org.lelang.circuit.value.Incident;
import org.lelang.syntax.tree.Signal;

/**
 * Runs a program from its text. In each instant every signal starts as ⊥, and the running statements are asked again
 * and again which emissions must and which can happen, until that teaches nothing new. Only then do they move on.
 */
public final class Interpreter implements Reactor {
    /** Thrown by an instant in which facts alone do not settle every signal. */
    public static final class Unsettled extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unsettled(Collection<String> signals) {
            super("the status or the value of " + Words.list(signals) + " cannot be found without guessing");
        }
    }

    private final SourceModule main;
    private final Instant instant = new Instant();
    private final List<Broadcast> ports = new ArrayList<>();
    private final long[] inputValues;
    private Broadcast tick;
    private @Nullable Activity running;

    public Interpreter(SourceModule main) {
        this.main = main;
        inputValues = new long[main.tree().signals().inputs().size()];
        tick = restart();
    }

    @Override
    public ModuleInterface signals() {
        return main.tree().signals();
    }

    @Override
    public void setInputValue(int input, long value) {
        if (signals().valued(input).isEmpty()) {
            Reactor.super.setInputValue(input, value);
        }
        inputValues[input] = value;
    }

    @Override
    public BitSet react(BitSet inputs) {
        return DeepStack.call(() -> step(inputs));
    }

    @Override
    public long outputValue(int output) {
        int port = inputValues.length + output;
        return signals().valued(port).isEmpty()
                ? Reactor.super.outputValue(output)
                : ports.get(port).lastValue();
    }

    @Override
    public List<Incident> incidents() {
        return instant.incidents();
    }

    @Override
    public void reset() {
        tick = restart();
    }

    /** Gives the signal that stands for {@code tick}. */
    private Broadcast restart() {
        instant.begin();
        ports.clear();
        main.tree().ports().forEach(port -> ports.add(new Broadcast(port, instant)));
        Arrays.setAll(inputValues, input -> ports.get(input).lastValue());
        Broadcast always = new Broadcast(
                new Signal(-1, Signal.Kind.INPUT, "tick", main.tree().location(), Optional.empty()), instant);
        running = DeepStack.call(() -> new Scopes.Instance(new Environment(main, ports, always, instant)));
        return always;
    }

    private BitSet step(BitSet inputs) {
        instant.begin();
        tick.give(true, 0);
        ports.forEach(instant::touch);
        Activity activity = running;
        do {
            instant.beginPass();
            give(inputs);
            if (activity != null) {
                activity.react(new Flow(Xi.PRESENT, Store.EMPTY));
            }
        } while (instant.learn());
        if (!instant.unsettled().isEmpty()) {
            throw new Unsettled(instant.unsettled());
        }
        BitSet outputs = new BitSet();
        for (int port = inputValues.length; port < ports.size(); port++) {
            outputs.set(port - inputValues.length, ports.get(port).status() == Xi.PRESENT);
        }
        instant.keepAssignments();
        running = activity == null ? null : activity.advance();
        ports.forEach(Broadcast::remember);
        tick.remember();
        return outputs;
    }

    private void give(BitSet inputs) {
        for (int input = 0; input < inputValues.length; input++) {
            Signal port = main.tree().ports().get(input);
            long fitted = port.valued().isEmpty() ? 0 : port.type().fit(inputValues[input]);
            if (inputs.get(input) && fitted != inputValues[input]) {
                instant.report(Fault.OVERFLOW, port.location());
            }
            ports.get(input).give(inputs.get(input), fitted);
        }
    }
}
