package org.lelang.compiler.trace;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.lelang.base.Code;
import org.lelang.base.DiagnosticException;
import org.lelang.base.Location;
import org.lelang.base.Words;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.value.ValueType;

/** Gathers the signals of one side of an instant. A fault is thrown as a {@link DiagnosticException}. */
final class SideReader {
    private final ModuleInterface signals;
    private final boolean isInput;
    private final Map<String, Integer> numbers = new HashMap<>();
    private final Map<Integer, Long> values = new HashMap<>();
    private BitSet present = new BitSet();

    SideReader(ModuleInterface signals, boolean isInput) {
        this.signals = signals;
        this.isInput = isInput;
        (isInput ? signals.inputs() : signals.outputs()).forEach(name -> numbers.put(name, numbers.size()));
    }

    /** Of two for one signal, the last counts. */
    void add(String name, @Nullable String index, @Nullable String value, Location here) {
        String element = index == null ? name : name + "[" + index.strip().replaceFirst("^0+(?=\\d)", "") + "]";
        Integer number = numbers.get(element);
        if (number == null) {
            throw unknown(name, element, here);
        }
        present.set(number);
        Optional<ValueType> type =
                signals.valued((isInput ? 0 : signals.inputs().size()) + number).map(Valued::type);
        if (value != null) {
            values.put(
                    number,
                    value(
                            element,
                            value.strip(),
                            type.orElseThrow(() -> new DiagnosticException(
                                    Code.TYPE,
                                    here,
                                    element + " is a pure signal, so it takes no value; write it as '" + element
                                            + "'")),
                            here));
        } else if (type.isPresent() && isInput) {
            throw new DiagnosticException(
                    Code.TYPE,
                    here,
                    element + " needs a value, " + TraceValues.describe(type.get()) + "; write it as '" + element + "("
                            + type.get().format(type.get().defaultValue()) + ")'");
        }
    }

    /** What was added since the last call. */
    TraceSide take() {
        TraceSide side = values.isEmpty() ? TraceSide.pure(present) : new TraceSide(present, values);
        present = new BitSet();
        values.clear();
        return side;
    }

    /** An expected value outside its range is no fault of the trace's form: it is never met. */
    private long value(String element, String text, ValueType type, Location here) {
        OptionalLong value = TraceValues.parse(text, type);
        if (value.isEmpty() || isInput && !type.contains(value.getAsLong())) {
            throw new DiagnosticException(
                    value.isEmpty() ? Code.TYPE : Code.RANGE,
                    here,
                    "the value of " + element + " must be " + TraceValues.describe(type));
        }
        return value.getAsLong();
    }

    private DiagnosticException unknown(String name, String element, Location here) {
        String kind = isInput ? "input" : "output";
        List<SignalDeclaration> own = isInput ? signals.declaredInputs() : signals.declaredOutputs();
        List<String> known = own.stream().map(SignalDeclaration::name).toList();
        String advice =
                Words.suggest(name, known, known.isEmpty() ? "" : "; its " + kind + "s are " + Words.list(known));
        if (known.contains(name)) {
            SignalDeclaration declared = own.get(known.indexOf(name));
            advice = declared.size().isEmpty()
                    ? "; " + name + " is no array"
                    : "; that array holds " + declared.element(0) + " to " + declared.element(declared.count() - 1);
        } else if ((isInput ? signals.outputs() : signals.inputs()).contains(element)) {
            advice = isInput
                    ? "; it is an output, so it belongs after '=>'"
                    : "; it is an input, so it belongs before '=>', or a ';' is missing";
        }
        return new DiagnosticException(
                Code.UNKNOWN_SIGNAL, here, signals.name() + " has no " + kind + " " + element + advice);
    }
}
