package org.lelang.backends.text;

import java.util.List;
import java.util.stream.Collectors;
import org.lelang.circuit.closed.Check;
import org.lelang.circuit.value.Fault;

/** The kinds of fault as generated code reports them, a bit each. Users' programs rely on the bits and the names. */
public final class FaultBits {
    /** By bit. */
    public static final List<Fault> KINDS = List.of(Fault.OVERFLOW, Fault.DIVISION_BY_ZERO, Fault.CONFLICT);

    private FaultBits() {}

    public static int lane(Check check) {
        return KINDS.indexOf(check.incident().kind());
    }

    public static int mask(Fault kind) {
        return 1 << KINDS.indexOf(kind);
    }

    public static String name(Fault kind) {
        return "FAULT_" + kind.name();
    }

    /** What a driver says of each kind, by bit, as string literals with commas between them. */
    public static String warnings() {
        return KINDS.stream()
                .map(kind -> "\"warning[" + kind.spelling() + "]: " + kind.explanation() + "\"")
                .collect(Collectors.joining(",\n        "));
    }
}
