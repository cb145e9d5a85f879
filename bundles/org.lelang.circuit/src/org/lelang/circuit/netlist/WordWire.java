package org.lelang.circuit.netlist;

import org.lelang.circuit.value.Combine;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;

/**
 * What a wire of a {@link Netlist} is, if not a conjunction or a disjunction. It is known or ⊥ like any other, and
 * unless its kind says otherwise it is known once all its operands are. A bool is a value here, and not a status, so
 * that causality sees where control depends on data.
 *
 * @param operator counts only for {@link Kind#APPLY}
 * @param combine counts only for {@link Kind#JOIN}
 * @param constant counts only for {@link Kind#CONSTANT}
 */
public record WordWire(Kind kind, ValueType type, Operator operator, Combine combine, long constant) {
    /** The kinds, each with its operands. */
    public enum Kind {
        CONSTANT,
        /** One value, or none until something drives it: a port, a register, or a read that carries an origin. */
        COPY,
        /** One or two numbers. */
        APPLY,
        /** One number, fitted to the type. */
        FIT,
        /**
         * A value, then pairs of a status and a value. It gives that of the last pair that holds, else the first, and
         * is known as soon as that one and the statuses from there on are.
         */
        CHOICE,
        /** A bool, as a status. It is the only way from data to control, and for causality it is free. */
        TEST,
        /** A status and a value. It is known if the status is absent, or if both are known. */
        EMISSION,
        /** Any number of emissions and other bags. Linking adds to it. */
        BAG,
        /** The status of a signal, the bag of its emissions, and its last value: {@code ?S}. */
        JOIN
    }

    public static WordWire of(Kind kind, ValueType type) {
        return new WordWire(kind, type, Operator.ADD, Combine.NONE, 0);
    }

    public static WordWire constant(ValueType type, long value) {
        return new WordWire(Kind.CONSTANT, type.only(value), Operator.ADD, Combine.NONE, value);
    }

    public static WordWire apply(Operator operator, ValueType result) {
        return new WordWire(Kind.APPLY, result, operator, Combine.NONE, 0);
    }

    public static WordWire join(ValueType type, Combine combine) {
        return new WordWire(Kind.JOIN, type, Operator.ADD, combine, 0);
    }

    /** Whether it gives a value, rather than a status or emissions. */
    public boolean isValue() {
        return kind != Kind.TEST && !isEmissions();
    }

    public boolean isEmissions() {
        return kind == Kind.EMISSION || kind == Kind.BAG;
    }
}
