package org.lelang.simulation.run;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.IntFunction;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.netlist.Xi;
import org.lelang.compiler.trace.TraceSide;

/** What the user has chosen for the next instant. Inputs are numbered as the interface lists them. */
public final class NextInputs {
    private final BitSet present = new BitSet();
    private final BitSet unknown = new BitSet();
    private final BitSet held = new BitSet();

    private final ModuleInterface signals;
    private final long[] values;

    NextInputs(ModuleInterface signals) {
        this.signals = signals;
        values = new long[signals.inputs().size()];
        Arrays.setAll(
                values, input -> signals.valued(input).map(Valued::initial).orElse(0L));
    }

    /** The value that an input has if it is given: the one chosen or recorded, else that of the instant shown. */
    public long value(int input) {
        return values[input];
    }

    /** Gives an input that has a value, with the nearest one of its type. If it is held, it stays so. */
    public void give(int input, long value) {
        setValue(input, value);
        set(input, Xi.PRESENT, isHeld(input));
    }

    void setValue(int input, long value) {
        values[input] = signals.valued(input).orElseThrow().type().fit(value);
    }

    public Xi status(int input) {
        return Xi.of(present.get(input)).when(!unknown.get(input));
    }

    public boolean isHeld(int input) {
        return held.get(input);
    }

    /** Gives an input for one instant, or takes it back, held or not. */
    public void toggle(int input) {
        set(input, Xi.of(!present.get(input)), false);
    }

    /** Gives an input in every instant from now on, or releases it. */
    public void toggleHeld(int input) {
        set(input, Xi.of(!held.get(input)), !held.get(input));
    }

    /** Leaves an input ⊥ in the preview, or makes it absent again. A step finalizes ⊥ to absent. */
    public void toggleUnknown(int input) {
        set(input, unknown.get(input) ? Xi.ABSENT : Xi.BOTTOM, false);
    }

    void set(int input, Xi status, boolean hold) {
        present.set(input, status == Xi.PRESENT);
        unknown.set(input, status == Xi.BOTTOM);
        held.set(input, hold);
    }

    TraceSide chosen() {
        Map<Integer, Long> given = new HashMap<>();
        present.stream()
                .filter(input -> signals.valued(input).isPresent())
                .forEach(input -> given.put(input, values[input]));
        return new TraceSide((BitSet) present.clone(), given);
    }

    BitSet present() {
        return present;
    }

    BitSet held() {
        return held;
    }

    /** Starts each input that is not held from the value that it has in the instant shown. */
    void recall(IntFunction<OptionalLong> shown) {
        for (int valued = 0; valued < signals.valuedBefore(values.length); valued++) {
            int input = signals.valuedSignal(valued);
            if (!isHeld(input)) {
                values[input] = shown.apply(input).orElse(values[input]);
            }
        }
    }

    /** Starts the choice for another instant. */
    void propose(TraceSide inputs) {
        unknown.clear();
        present.clear();
        present.or(inputs.present());
        inputs.values().forEach(this::setValue);
    }
}
