package org.lelang.simulation.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Machine;

/**
 * The inputs of each instant of a run, which count from 1, and the state at some of them. Everything else is computed
 * again when it is looked at, so that memory is bounded: the inputs by {@link #capacity}, and the checkpoints by
 * dropping every other one when there are too many.
 */
final class History {
    private static final int MOST_INSTANTS = 10_000_000;
    private static final long MOST_INPUT_BITS = 1L << 30;
    private static final long MOST_CHECKPOINT_BITS = 1L << 28;
    private static final int MOST_CHECKPOINTS = 8192;
    private static final int FIRST_SPACING = 64;

    /** The bits of one instant: a power of two, or whole words, so that none straddles a word. */
    private final int stride;

    private final int words;
    private final long mask;
    private final int mostCheckpoints;
    private final BitSet resets = new BitSet();
    /** The state after each multiple of {@link #spacing} instants. */
    private final List<BitSet> checkpoints = new ArrayList<>();

    private long[] inputs = new long[16];
    private int spacing = FIRST_SPACING;
    private int length;

    History(Circuit circuit, BitSet initialState) {
        words = new InputRecord(circuit.signals()).length();
        stride = words > 1 ? words * Long.SIZE : Integer.highestOneBit(Math.max(1, 2 * circuit.inputCount() - 1));
        mask = stride < Long.SIZE ? (1L << stride) - 1 : -1L;
        long stateBits = circuit.registerCount()
                + (long) Long.SIZE * circuit.wordRegisters().size();
        mostCheckpoints = (int) Math.min(MOST_CHECKPOINTS, 2 + MOST_CHECKPOINT_BITS / (1 + stateBits));
        checkpoints.add(initialState);
    }

    History(History other) {
        stride = other.stride;
        words = other.words;
        mask = other.mask;
        mostCheckpoints = other.mostCheckpoints;
        resets.or(other.resets);
        checkpoints.addAll(other.checkpoints);
        inputs = other.inputs.clone();
        spacing = other.spacing;
        length = other.length;
    }

    int length() {
        return length;
    }

    int capacity() {
        return (int) Math.min(MOST_INSTANTS, MOST_INPUT_BITS / stride);
    }

    /** A buffer for an {@link InputRecord}. */
    long[] newInputs() {
        return new long[words];
    }

    void read(int instant, long[] buffer) {
        long bit = (long) (instant - 1) * stride;
        for (int word = 0; word < words; word++) {
            buffer[word] = inputs[(int) (bit >> 6) + word] >>> bit & mask;
        }
    }

    /** Adds an instant, which the machine has just run. */
    void append(long[] given, Machine machine) {
        long bit = (long) length * stride;
        int first = (int) (bit >> 6);
        if (first + words > inputs.length) {
            inputs = Arrays.copyOf(inputs, (int) Math.min(2L * (first + words), MOST_INPUT_BITS / Long.SIZE));
        }
        for (int word = 0; word < words; word++) {
            inputs[first + word] = inputs[first + word] & ~(mask << bit) | given[word] << bit;
        }
        length++;
        if ((length & spacing - 1) == 0) {
            checkpoint(machine.state());
        }
    }

    /** Keeps the first instants, and a reset that follows them. */
    void truncate(int kept) {
        resets.clear(kept + 2, length + 2);
        checkpoints.subList(kept / spacing + 1, checkpoints.size()).clear();
        length = kept;
    }

    /** Makes the next instant start afresh. */
    void appendReset() {
        if (length > 0) {
            resets.set(length + 1);
        }
    }

    boolean isAfterReset(int instant) {
        return resets.get(instant);
    }

    /** An instant's number, counted from 1 since the start or the last reset. */
    int number(int instant) {
        return instant - Math.max(1, resets.previousSetBit(instant)) + 1;
    }

    /** The last number of instants, below this one, after which the state is known. */
    int checkpointBefore(int instant) {
        return (instant - 1) / spacing * spacing;
    }

    BitSet stateAfter(int checkpoint) {
        return checkpoints.get(checkpoint / spacing);
    }

    private void checkpoint(BitSet state) {
        checkpoints.add(state);
        if (checkpoints.size() > mostCheckpoints) {
            int kept = (checkpoints.size() + 1) / 2;
            for (int i = 1; i < kept; i++) {
                checkpoints.set(i, checkpoints.get(2 * i));
            }
            checkpoints.subList(kept, checkpoints.size()).clear();
            spacing *= 2;
        }
    }
}
