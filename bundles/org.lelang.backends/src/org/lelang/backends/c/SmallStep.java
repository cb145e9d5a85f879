package org.lelang.backends.c;

import java.util.Optional;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.FaultBits;
import org.lelang.backends.text.TargetNames;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.value.Fault;

/** A step on a {@link PackedState}, written for the least flash. */
abstract class SmallStep implements Step {
    final Circuit circuit;
    final TargetNames names;
    final CNumbers numbers;
    final PackedState state;

    SmallStep(Circuit circuit, TargetNames names) {
        this.circuit = circuit;
        this.names = names;
        numbers = new CNumbers(circuit, names, "in", false);
        state = new PackedState(circuit);
    }

    /** Plain statements while they are few, and else tokens with the loop that runs them. */
    static Step of(Circuit circuit, TargetNames names) {
        CodedStep coded = new CodedStep(circuit, names);
        return coded.isSmallerThanStatements() ? coded : new DirectStep(circuit, names);
    }

    @Override
    public final CNumbers numbers() {
        return numbers;
    }

    @Override
    public final void declareState(CodeLines out) {
        state.declare(out);
    }

    @Override
    public final void init(CodeLines out) {
        state.init(out);
    }

    @Override
    public final Optional<String> faults() {
        return state.faults();
    }

    /** In the header, so that only a program that calls it has its 64 bits. */
    @Override
    public final void declarePacked(CodeLines out) {
        CSource.packedOverNamed(out, names, "static inline ");
    }

    final void begin(CodeLines out) {
        out.add(CHeader.step(names.module())).open("{").add("(void)state, (void)in, (void)out;");
        numbers.noteMisfits(out, "state->opaque[0]", FaultBits.mask(Fault.OVERFLOW));
    }
}
