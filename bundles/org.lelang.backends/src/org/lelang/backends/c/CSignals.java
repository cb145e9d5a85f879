package org.lelang.backends.c;

import java.util.List;
import java.util.function.UnaryOperator;
import org.lelang.backends.text.CodeTemplate;
import org.lelang.backends.text.TargetNames;
import org.lelang.backends.text.TargetPort;
import org.lelang.circuit.module.ModuleInterface;

/** A table by which a program reaches each signal in the structs of the generated C, with functions to do so. */
public final class CSignals {
    private CSignals() {}

    public static TargetNames names(ModuleInterface signals) {
        return CNames.of(signals);
    }

    /** It needs the module's header, and {@code stddef.h}. */
    public static String write(TargetNames names) {
        return CodeTemplate.of(CSignals.class, "signals.c.in")
                .withLines("INPUTS", rows(names, names.inputPorts(), "in."))
                .withLines("OUTPUTS", rows(names, names.outputPorts(), "out."))
                .withLines("GETS", cases(names, "case le_%s: return (double)((const %s *)values)[i];"))
                .withLines("SETS", cases(names, "case le_%s: ((%2$s *)values)[i] = (%2$s)value; break;"))
                .with("M", names.module())
                .text();
    }

    private static List<String> cases(TargetNames names, String format) {
        return names.ports().stream()
                .flatMap(port -> port.type().stream())
                .map(CType::of)
                .distinct()
                .map(type -> format.formatted(type.suffix(), type))
                .toList();
    }

    private static List<String> rows(TargetNames names, List<TargetPort> ports, String struct) {
        UnaryOperator<String> offset = member -> "offsetof(le_signals, " + struct + member + ")";
        return ports.stream()
                .map(port -> "{\"" + names.original().declaration(port.first()).name() + "\", "
                        + port.size().orElse(0)
                        + ", " + offset.apply(port.name()) + ", "
                        + port.type()
                                .map(type -> offset.apply(port.value()) + ", le_"
                                        + CType.of(type).suffix() + ", "
                                        + (type.isReal() ? "0, 0" : type.low() + ", " + type.high()))
                                .orElse("0, le_pure, 0, 0")
                        + "},")
                .toList();
    }
}
