package org.lelang.compiler.interpret;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.netlist.Xi;
import org.lelang.circuit.value.Combine;
import org.lelang.circuit.value.Fault;
import org.lelang.circuit.value.ValueType;
import org.lelang.syntax.tree.Signal;

/** One incarnation of a signal. */
final class Broadcast {
    private final Signal declared;
    private final Instant instant;
    private Xi status = Xi.BOTTOM;
    private OptionalLong value = OptionalLong.empty();
    private boolean wasPresent;
    private long lastValue;

    private boolean mustBeEmitted;
    private boolean canBeEmitted;
    private boolean awaitsValue;
    private final List<Long> emitted = new ArrayList<>();

    /** Takes its owner's declaration. */
    Broadcast(Signal declared, Instant instant) {
        this.declared = declared;
        this.instant = instant;
        lastValue = declared.valued().map(Valued::initial).orElse(0L);
    }

    String name() {
        return declared.name();
    }

    Xi status() {
        instant.touch(this);
        return status;
    }

    OptionalLong value() {
        instant.touch(this);
        return value;
    }

    boolean wasPresent() {
        return wasPresent;
    }

    long lastValue() {
        return lastValue;
    }

    boolean isSettled() {
        return status.def() && (value.isPresent() || declared.valued().isEmpty());
    }

    /** Settles an input. */
    void give(boolean present, long given) {
        instant.touch(this);
        status = Xi.of(present);
        value = OptionalLong.of(present ? given : lastValue);
    }

    /** Notes an emit that must run (1), cannot run (0), or may (⊥), with its fitted value if that is known. */
    void emit(Xi runs, OptionalLong fitted) {
        instant.touch(this);
        mustBeEmitted |= runs == Xi.PRESENT;
        canBeEmitted |= runs != Xi.ABSENT;
        if (runs == Xi.PRESENT && fitted.isPresent()) {
            emitted.add(fitted.getAsLong());
        } else {
            awaitsValue |= runs != Xi.ABSENT;
        }
    }

    /** Draws the conclusions from one pass's emits, and says whether any is new. */
    boolean conclude() {
        boolean knewStatus = status.def();
        boolean wasSettled = isSettled();
        if (!knewStatus) {
            status = Xi.PRESENT.when(mustBeEmitted).join(Xi.ABSENT.when(!canBeEmitted));
        }
        if (declared.valued().isPresent() && declared.kind() != Signal.Kind.INPUT && !awaitsValue) {
            value = OptionalLong.of(
                    emitted.isEmpty() ? lastValue : join(declared.valued().get()));
        }
        forgetEmits();
        return knewStatus != status.def() || wasSettled != isSettled();
    }

    /** Ends an instant in which its declaration reacted. */
    void remember() {
        wasPresent = status == Xi.PRESENT;
        lastValue = value.orElse(lastValue);
    }

    void forget() {
        status = Xi.BOTTOM;
        value = OptionalLong.empty();
        forgetEmits();
    }

    private void forgetEmits() {
        mustBeEmitted = false;
        canBeEmitted = false;
        awaitsValue = false;
        emitted.clear();
    }

    private long join(Valued valued) {
        ValueType type = valued.type();
        long joined = emitted.stream()
                .reduce((a, b) -> valued.combine().join(type, a, b))
                .orElseThrow();
        if (valued.combine() == Combine.NONE && emitted.stream().anyMatch(one -> one != joined)) {
            instant.report(Fault.CONFLICT, declared.location());
        } else if (!type.contains(joined)) {
            instant.report(Fault.OVERFLOW, declared.location());
        }
        return type.fit(joined);
    }
}
