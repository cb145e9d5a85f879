package org.lelang.circuit.netlist;

/** A wire or its negation, packed in an {@code int}: twice the wire's number, plus one if negated. Wire 0 is false. */
public final class Literal {
    public static final int FALSE = 0;
    public static final int TRUE = 1;

    private Literal() {}

    public static int of(int wire) {
        return wire << 1;
    }

    public static int wire(int literal) {
        return literal >> 1;
    }

    public static boolean isNegated(int literal) {
        return (literal & 1) != 0;
    }

    public static int not(int literal) {
        return literal ^ 1;
    }

    public static int negateIf(int literal, boolean condition) {
        return condition ? not(literal) : literal;
    }

    /** The same literal in a netlist where the wires are numbered from {@code base}. */
    public static int shift(int literal, int base) {
        return literal + (base << 1);
    }

    /** What the literal becomes when each wire is replaced by its entry in a table of literals. */
    public static int map(int literal, int[] literalOfWire) {
        return literalOfWire[literal >> 1] ^ (literal & 1);
    }
}
