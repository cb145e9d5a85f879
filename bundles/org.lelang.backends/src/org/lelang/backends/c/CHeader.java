package org.lelang.backends.c;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.FaultBits;
import org.lelang.backends.text.TargetNames;
import org.lelang.backends.text.TargetPort;

/** Writes the header. Users' programs rely on every name in it but the state's members. */
final class CHeader {
    private CHeader() {}

    /** The words that hold so many bits. C has no empty array. */
    static int words(int bits) {
        return Math.max(1, (bits + Long.SIZE - 1) / Long.SIZE);
    }

    static String step(String module) {
        return "void $_step($_state *state, const $_inputs *in, $_outputs *out)".replace("$", module);
    }

    static String packedStep(String module) {
        return "void $_step_packed($_state *state, const uint64_t *in, uint64_t *out)".replace("$", module);
    }

    static GeneratedFile write(TargetNames names, Step step) {
        String module = names.module();
        TargetNames lenient = CNames.lenient(names.original());
        CodeLines out = CodeLines.headed(
                "//",
                names,
                """
                Give each controller a state, and call the step once an instant:

                    $_state state;
                    $_inputs in = {0};
                    $_outputs out;
                    $_init(&state);
                    for (;;) { /* set in */ $_step(&state, &in, &out); /* use out */ }

                The code is C99. It has no global variable, allocates nothing and calls no library."""
                        .replace("$", module));
        out.addBlock(
                """
                #ifndef LE_$_H
                #define LE_$_H

                #include <stdbool.h>
                #include <stdint.h>

                #ifdef __cplusplus
                extern "C" {
                #endif"""
                        .replace("$", module));
        signals(out, names.inputPorts(), lenient.inputPorts(), module + "_inputs");
        signals(out, names.outputPorts(), lenient.outputPorts(), module + "_outputs");
        out.blank().add("// It may be copied. Its size and content change from one compilation to the next.");
        step.declareState(out.open("typedef struct {"));
        out.close("} " + module + "_state;").blank().add("// Goes to before the first instant.");
        out.add("void " + module + "_init(" + module + "_state *state);").blank();
        out.add("// Runs one instant, and sets every output. True is present.");
        if (names.original().hasValues()) {
            out.add("// An input's value is read only if it is present, and is fitted to its range.");
            out.add("// An output's value is that of this instant, or else the last that it had.");
        }
        out.add(step(module) + ";").blank();
        out.add("// The kinds of fault since " + module + "_init, as a sum of these.");
        out.add("unsigned " + module + "_faults(const " + module + "_state *state);");
        out.add(FaultBits.KINDS.stream()
                .map(kind -> module + "_" + FaultBits.name(kind) + " = " + FaultBits.mask(kind))
                .collect(Collectors.joining(", ", "enum { ", " };")));
        step.declareQueries(out);
        if (!names.original().hasValues()) {
            out.blank().add("// The step on arrays of $_INPUT_WORDS and $_OUTPUT_WORDS words.".replace("$", module));
            out.addBlock("// Signal n is bit n % 64 of word n / 64. Spare bits are ignored in the inputs, and 0 in the"
                    + " outputs.");
            step.declarePacked(out);
            numbers(out, names.inputPorts(), lenient.inputPorts(), module, "IN");
            numbers(out, names.outputPorts(), lenient.outputPorts(), module, "OUT");
        }
        return out.blank().addBlock("#ifdef __cplusplus\n}\n#endif\n\n#endif").toFile(module + ".h");
    }

    /** The statuses come first, so that they are so many bytes in a row. */
    private static void signals(CodeLines out, List<TargetPort> signals, List<TargetPort> aliases, String type) {
        out.blank();
        if (IntStream.range(0, signals.size())
                .anyMatch(i -> !signals.get(i).name().equals(aliases.get(i).name()))) {
            out.addBlock("#ifdef __GNUC__\n__extension__ // For the unnamed unions.\n#endif");
        }
        out.open("typedef struct {");
        for (int i = 0; i < signals.size(); i++) {
            member(out, signals.get(i).name(), aliases.get(i).name(), size(signals.get(i)));
        }
        signals.forEach(port -> port.type()
                .ifPresent(values -> out.add(CType.of(values) + " " + port.value() + size(port) + ";"
                        + (values.isInteger() ? " // " + values : ""))));
        if (signals.isEmpty()) {
            out.add("bool unused; // C has no empty struct.");
        }
        out.close("} " + type + ";");
    }

    private static String size(TargetPort port) {
        return port.size().isPresent() ? "[" + port.size().getAsInt() + "]" : "";
    }

    /** A signal that is named like a macro answers to that name too, wherever the macro is not defined. */
    private static void member(CodeLines out, String name, String alias, String size) {
        if (alias.equals(name)) {
            out.add("bool " + name + size + ";");
        } else {
            out.addBlock(
                    """
                    #if !defined %2$s && (defined __GNUC__ || defined __cplusplus || __STDC_VERSION__ >= 201112L)
                    union { bool %1$s, %2$s%3$s; };
                    #else
                    bool %1$s;
                    #endif"""
                            .formatted(name + size, alias, size));
        }
    }

    /** An array has the number of its first element. */
    private static void numbers(
            CodeLines out, List<TargetPort> signals, List<TargetPort> aliases, String module, String direction) {
        String prefix = module + "_" + direction + "_";
        boolean arrays = signals.stream().anyMatch(port -> port.size().isPresent());
        int count = 0;
        out.blank().open("enum {");
        for (TargetPort port : signals) {
            out.add(prefix + port.name() + (arrays ? " = " + count : "") + ",");
            count += port.size().orElse(1);
        }
        out.add(module + "_" + direction + "PUT_COUNT" + (arrays ? " = " + count : "") + ",");
        for (int i = 0; i < signals.size(); i++) {
            if (!aliases.get(i).name().equals(signals.get(i).name())) {
                out.add(prefix + aliases.get(i).name() + " = " + prefix
                        + signals.get(i).name() + ",");
            }
        }
        out.add(module + "_" + direction + "PUT_WORDS = " + words(count)).close("};");
    }
}
