package org.lelang.syntax.elaborate;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.lelang.base.Code;
import org.lelang.base.Diagnostic;
import org.lelang.base.Location;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.value.Combine;
import org.lelang.circuit.value.ValueType;
import org.lelang.syntax.print.LeText;
import org.lelang.syntax.tree.Signal;

/**
 * Judges what a caller gives for one input or output of a callee.
 *
 * @param emits whether it is an output
 */
public record SignalBinding(String callee, SignalDeclaration formal, boolean emits, Report report) {
    /** Whether its own declaration has an error. */
    boolean isBroken() {
        return isBroken(formal);
    }

    /** The caller's signal for each element. */
    List<Optional<Signal>> to(Meaning.Signals actual, Supplier<Location> place) {
        SignalDeclaration declared = actual.declared();
        if (emits && actual.elements().get(0).kind() == Signal.Kind.INPUT) {
            refuse(
                    Code.EMIT_INPUT,
                    place.get(),
                    formal.name() + " is an output of " + callee + ", so it cannot be bound to the input "
                            + declared.name() + "; bind it to an output or a local");
        } else if (!isBroken() && !isBroken(declared)) {
            need(formal, emits, declared)
                    .ifPresent(need -> refuse(
                            Code.TYPE,
                            place.get(),
                            "'" + LeText.declaration(declared) + "' cannot stand for " + subject() + "; " + need));
        }
        List<Signal> elements = actual.elements();
        return elements.size() == 1
                ? List.of(Optional.of(elements.get(0)))
                : elements.stream().map(Optional::of).toList();
    }

    /** For an expression that is no signal's name. */
    List<Optional<Signal>> toOther(boolean isTick, String text, Location place) {
        if (!isTick || emits || formal.valued().isPresent() || formal.size().isPresent()) {
            refuse(
                    Code.TYPE,
                    place,
                    text + " cannot stand for " + subject() + "; "
                            + (isTick ? "tick suits only one pure input" : "emit it on a local signal, and bind that"));
        }
        return List.of(Optional.empty());
    }

    /** What a caller's signal lacks to stand for an input, or if it is emitted an output. */
    public static Optional<String> need(SignalDeclaration formal, boolean emits, SignalDeclaration actual) {
        if (!formal.size().equals(actual.size())) {
            return Optional.of(
                    formal.size().isEmpty()
                            ? "bind one element, as in " + actual.element(0)
                            : "bind a whole array of " + formal.count());
        }
        Optional<ValueType> wanted = formal.valued().map(Valued::type);
        Optional<ValueType> found = actual.valued().map(Valued::type);
        if (!emits) {
            return wanted.filter(type -> found.filter(type::contains).isEmpty())
                    .map(type -> type.isInteger()
                            ? "an input needs a signal whose range lies within its own"
                            : "an input needs a signal of its type");
        }
        if (!wanted.equals(found)) {
            return Optional.of("an output needs a signal of exactly its type");
        }
        return formal.valued()
                .map(Valued::combine)
                .filter(combine -> combine != Combine.NONE
                        && combine != actual.valued().orElseThrow().combine())
                .map(combine -> "declare it with 'combine " + combine.spelling() + "' too");
    }

    private String subject() {
        return "the " + (emits ? "output '" : "input '") + LeText.declaration(formal) + "' of " + callee;
    }

    private void refuse(Code code, Location place, String message) {
        report.add(new Diagnostic(code, place, message), formal.name());
    }

    private static boolean isBroken(SignalDeclaration signal) {
        return signal.count() == 0
                || signal.valued()
                        .filter(valued -> valued.type().equals(DeclarationElaborator.BROKEN))
                        .isPresent();
    }
}
