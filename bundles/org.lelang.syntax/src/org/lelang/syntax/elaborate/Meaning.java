package org.lelang.syntax.elaborate;

import java.util.List;
import java.util.Optional;
import org.lelang.circuit.module.Parameter;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.value.ValueType;
import org.lelang.syntax.tree.Signal;
import org.lelang.syntax.tree.Variable;

/** What a declaration comes to, once its constants are worked out. */
public sealed interface Meaning {
    /** Absent for a pure signal. */
    Optional<ValueType> valueType();

    /** A signal, or an array of them. */
    record Signals(SignalDeclaration declared, List<Signal> elements) implements Meaning {
        @Override
        public Optional<ValueType> valueType() {
            return declared.valued().map(Valued::type);
        }
    }

    record Stored(Variable variable) implements Meaning {
        @Override
        public Optional<ValueType> valueType() {
            return Optional.of(variable.type());
        }
    }

    /** A constant, or the index of one copy. */
    record Fixed(ValueType type, long value) implements Meaning {
        @Override
        public Optional<ValueType> valueType() {
            return Optional.of(type.only(value));
        }
    }

    record Setting(int number, Parameter parameter) implements Meaning {
        @Override
        public Optional<ValueType> valueType() {
            return Optional.of(parameter.type());
        }
    }
}
