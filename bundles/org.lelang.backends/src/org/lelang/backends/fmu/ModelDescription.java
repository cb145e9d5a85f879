package org.lelang.backends.fmu;

import java.util.ArrayList;
import java.util.List;
import org.lelang.backends.text.CodeTemplate;
import org.lelang.backends.text.NameRules;
import org.lelang.backends.text.TargetNames;
import org.lelang.backends.text.TargetPort;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.value.ValueType;

/**
 * Writes {@code modelDescription.xml}. The value references are 0 for the period, 1 for the faults, and then two for
 * each signal: its status and its value. Every name in it is letters, digits and underscores, so none needs escaping.
 */
final class ModelDescription {
    /** An instant's length in seconds, unless the importer sets another. */
    static final String PERIOD = "0.01";

    private static final NameRules SPELLING = NameRules.of("\\w+", "period faults time", false);

    private final List<String> variables = new ArrayList<>();
    private final List<String> outputs = new ArrayList<>();

    private ModelDescription() {}

    static String write(ModuleInterface signals, String identifier, String guid, List<String> sources) {
        ModelDescription description = new ModelDescription();
        description.add(
                "period",
                0,
                "description=\"The length of an instant, in seconds\" causality=\"parameter\" variability=\"fixed\"",
                "<Real start=\"" + PERIOD + "\" min=\"0\"/>");
        TargetNames names = TargetNames.of(signals, SPELLING);
        for (TargetPort port : names.ports()) {
            boolean input = names.isInput(port);
            description.addSignal(port.name(), 2 + 2 * port.first(), input, Valued.of(ValueType.BOOL));
            signals.valued(port.first())
                    .ifPresent(valued -> description.addSignal(port.value(), 3 + 2 * port.first(), input, valued));
        }
        description.addOutput(
                "faults",
                1,
                "description=\"The kinds of fault so far: 1 for overflow, 2 for division by zero, 4 for conflict\" ",
                "<Integer start=\"0\" min=\"0\" max=\"7\"/>");
        return CodeTemplate.of(ModelDescription.class, "modelDescription.xml.in")
                .withLines(
                        "SOURCES",
                        sources.stream()
                                .map(name -> "<File name=\"" + name + "\"/>")
                                .toList())
                .withLines("VARIABLES", description.variables)
                .withLines("OUTPUTS", description.outputs)
                .with("NAME", signals.name())
                .with("M", identifier)
                .with("GUID", guid)
                .with("PERIOD", PERIOD)
                .text();
    }

    /** An integer of FMI has 32 bits, so a wider range is a real, which holds it exactly. */
    private void addSignal(String name, int reference, boolean input, Valued valued) {
        ValueType type = valued.type();
        String kind = type.isBool() ? "Boolean" : ValueType.INT.contains(type) ? "Integer" : "Real";
        String element = "<" + kind + " start=\"" + type.format(valued.initial()) + "\""
                + (type.isInteger() ? " min=\"" + type.low() + "\" max=\"" + type.high() + "\"" : "") + "/>";
        if (input) {
            add(
                    name,
                    reference,
                    "causality=\"input\" variability=\"" + (type.isReal() ? "continuous" : "discrete") + "\"",
                    element);
        } else {
            addOutput(name, reference, "", element);
        }
    }

    /** No output follows an input at once: it changes only in a step. */
    private void addOutput(String name, int reference, String more, String element) {
        add(name, reference, more + "causality=\"output\" variability=\"discrete\" initial=\"exact\"", element);
        outputs.add("<Unknown index=\"" + variables.size() + "\" dependencies=\"\"/>");
    }

    private void add(String name, int reference, String attributes, String element) {
        variables.add("<ScalarVariable name=\"" + name + "\" valueReference=\"" + reference + "\" " + attributes + ">"
                + element + "</ScalarVariable>");
    }
}
