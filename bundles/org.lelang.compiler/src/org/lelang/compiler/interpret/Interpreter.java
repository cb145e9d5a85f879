package org.lelang.compiler.interpret;

import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.lelang.base.DeepStack;
import org.lelang.base.Words;
import org.lelang.circuit.closed.Reactor;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.netlist.Xi;

/**
 * Runs a program from its text. In each instant every signal starts as ⊥, and the running statements are asked again
 * and again which emissions must and which can happen, until that teaches nothing new. Only then do they move on.
 */
public final class Interpreter implements Reactor {
    /** Thrown by an instant in which facts alone do not settle every signal. */
    public static final class Unsettled extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Unsettled(Collection<String> signals) {
            super("the status of " + Words.list(signals) + " cannot be found without guessing");
        }
    }

    private final SourceModule main;
    private final Instant instant = new Instant();
    private final List<Broadcast> ports;
    private @Nullable Activity running;

    public Interpreter(SourceModule main) {
        this.main = main;
        ports = main.tree().signals().signals().stream()
                .map(name -> new Broadcast(name, instant))
                .toList();
        reset();
    }

    @Override
    public ModuleInterface signals() {
        return main.tree().signals();
    }

    @Override
    public BitSet react(BitSet inputs) {
        return DeepStack.call(() -> step(inputs));
    }

    @Override
    public void reset() {
        running = new Environment(main, ports, instant).startBody();
    }

    private BitSet step(BitSet inputs) {
        BitSet outputs = new BitSet();
        Activity activity = running;
        if (activity == null) {
            return outputs;
        }
        int inputCount = signals().inputs().size();
        instant.begin();
        for (int input = 0; input < inputCount; input++) {
            ports.get(input).give(inputs.get(input));
        }
        do {
            activity.react(Xi.PRESENT);
        } while (instant.learn());
        if (!instant.unsettled().isEmpty()) {
            throw new Unsettled(instant.unsettled());
        }
        for (int port = inputCount; port < ports.size(); port++) {
            outputs.set(port - inputCount, ports.get(port).status() == Xi.PRESENT);
        }
        running = activity.advance();
        return outputs;
    }
}
