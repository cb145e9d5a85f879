package org.lelang.ide.navigate;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.lelang.base.Words;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Parameter;
import org.lelang.circuit.module.SignalDeclaration;
import org.lelang.circuit.value.Combine;
import org.lelang.circuit.value.ValueType;
import org.lelang.ide.index.Symbol;
import org.lelang.syntax.elaborate.Meaning;
import org.lelang.syntax.le.Copies;
import org.lelang.syntax.le.Expression;
import org.lelang.syntax.le.VariableDecl;

/** What the hover says of a declaration's type and values, a sentence each. */
final class DataFacts {
    private DataFacts() {}

    static List<String> of(Symbol symbol) {
        if (symbol.declaration().element().orElseThrow().eContainer() instanceof Copies copies) {
            return List.of("One copy for each of " + symbol.module().text(copies.getRange()) + ".");
        }
        Meaning meaning = symbol.meaning().orElse(null);
        if (meaning instanceof Meaning.Signals signals) {
            return of(signals.declared());
        } else if (meaning instanceof Meaning.Setting setting) {
            return of(setting.parameter());
        } else if (meaning instanceof Meaning.Fixed constant) {
            return List.of("Its value is " + constant.type().format(constant.value()) + ".");
        } else if (meaning instanceof Meaning.Stored stored && symbol.type().isPresent()) {
            ValueType type = stored.variable().type();
            Expression initial = ((VariableDecl) symbol.declaration().element().orElseThrow()).getInitial();
            return List.of("Holds " + describe(type) + ", at first "
                    + (initial == null
                            ? type.format(type.defaultValue())
                            : symbol.module().text(initial)) + ".");
        }
        return List.of();
    }

    /** For a name of an interface that has no source. */
    static List<String> of(ModuleInterface signals, String name) {
        return Stream.concat(
                        Stream.concat(signals.declaredInputs().stream(), signals.declaredOutputs().stream())
                                .filter(signal -> signal.name().equals(name))
                                .map(DataFacts::of),
                        signals.parameters().stream()
                                .filter(parameter -> parameter.name().equals(name))
                                .map(DataFacts::of))
                .flatMap(List::stream)
                .toList();
    }

    private static List<String> of(SignalDeclaration signal) {
        List<String> facts = new ArrayList<>();
        if (signal.size().isPresent() && signal.count() > 0) {
            facts.add("An array of " + Words.count(signal.count(), "signal") + ", from " + signal.element(0) + " to "
                    + signal.element(signal.count() - 1) + ".");
        }
        signal.valued()
                .filter(valued -> !valued.type().equals(ValueType.WIDEST))
                .ifPresent(valued -> {
                    facts.add("Carries " + describe(valued.type()) + ", at first "
                            + valued.type().format(valued.initial()) + ".");
                    if (valued.combine() != Combine.NONE) {
                        facts.add("The values of one instant are joined by '"
                                + valued.combine().spelling() + "'.");
                    }
                });
        return facts;
    }

    private static List<String> of(Parameter parameter) {
        ValueType type = parameter.type();
        return type.equals(ValueType.WIDEST)
                ? List.of()
                : List.of("Set by the caller to " + describe(type) + "; else it is "
                        + type.format(parameter.defaultValue()) + ".");
    }

    private static String describe(ValueType type) {
        return type.isInteger() ? "an integer from " + type.low() + " to " + type.high() : "a " + type;
    }
}
