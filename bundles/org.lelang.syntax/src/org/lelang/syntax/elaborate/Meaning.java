package org.lelang.syntax.elaborate;

import java.util.List;
import org.lelang.circuit.module.Parameter;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.value.ValueType;
import org.lelang.syntax.tree.Signal;
import org.lelang.syntax.tree.Variable;

/** What a declaration comes to, once its constants are worked out. */
public sealed interface Meaning {
    /** A signal, or an array of them. */
    record Signals(SignalDeclaration declared, List<Signal> elements) implements Meaning {}

    record Stored(Variable variable) implements Meaning {}

    /** A constant, or the index of one copy. */
    record Fixed(ValueType type, long value) implements Meaning {}

    record Setting(int number, Parameter parameter) implements Meaning {}
}
