package org.lelang.simulation.run;

import java.util.BitSet;
import org.lelang.circuit.closed.Machine;
import org.lelang.simulation.model.Model;
import org.lelang.simulation.model.Reaction;

/** A machine that can be brought to any instant of a history. */
final class Player {
    private final Model model;
    private final History history;
    private final Machine machine;
    private final Reaction reading;
    private final long[] buffer;
    private final InputRecord layout;
    private int position;

    Player(Model model, History history) {
        this.model = model;
        this.history = history;
        machine = new Machine(model.circuit());
        reading = model.reading(machine);
        buffer = history.newInputs();
        layout = new InputRecord(model.signals());
    }

    /** The last instant that the machine ran, or 0. */
    int position() {
        return position;
    }

    void moveTo(int instant) {
        int checkpoint = history.checkpointBefore(instant);
        if (position > instant || position < checkpoint) {
            machine.restore(history.stateAfter(checkpoint));
            position = checkpoint;
        }
        while (position < instant) {
            history.read(position + 1, buffer);
            run(buffer);
        }
    }

    /** Runs a new instant at the end of the history, and records it. */
    void extend(long[] inputs) {
        run(inputs);
        history.append(inputs, machine);
    }

    /** The state from which the next instant starts. */
    BitSet nextState() {
        return history.isAfterReset(position + 1) ? history.stateAfter(0) : machine.state();
    }

    boolean isStuck() {
        return position > 0 && model.isStuck(machine);
    }

    /** The last instant, to be read before the player moves again. */
    Reaction reaction() {
        if (!isStuck()) {
            return reading;
        }
        int instant = position;
        moveTo(instant - 1);
        BitSet state = nextState();
        moveTo(instant);
        return model.propagate(state, input -> reading.of(model.watches().get(input)), input -> reading.valueOf(
                        model.watches().get(input))
                .orElseThrow());
    }

    private void run(long[] inputs) {
        position++;
        if (history.isAfterReset(position)) {
            machine.reset();
        }
        layout.play(inputs, machine);
    }
}
