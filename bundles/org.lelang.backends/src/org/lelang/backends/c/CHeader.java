package org.lelang.backends.c;

import java.util.List;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.TargetNames;

/** Writes the header. Users' programs rely on every name in it but the state's member. */
final class CHeader {
    private CHeader() {}

    /** The words that hold so many bits. C has no empty array. */
    static int words(int bits) {
        return Math.max(1, (bits + Long.SIZE - 1) / Long.SIZE);
    }

    static GeneratedFile write(TargetNames names, int stateWords) {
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
        signals(out, names.inputs(), lenient.inputs(), module + "_inputs");
        signals(out, names.outputs(), lenient.outputs(), module + "_outputs");
        out.blank().add("// It may be copied. Its size and content change from one compilation to the next.");
        out.open("typedef struct {").add("uint64_t opaque[" + stateWords + "];").close("} " + module + "_state;");
        out.blank()
                .addBlock(
                        """
                // Goes to before the first instant.
                void $_init($_state *state);

                // Runs one instant, and sets every output. True is present.
                void $_step($_state *state, const $_inputs *in, $_outputs *out);

                // The same, faster, on arrays of $_INPUT_WORDS and $_OUTPUT_WORDS words.
                // Signal n is bit n % 64 of word n / 64. Spare bits are ignored in the inputs, and 0 in the outputs.
                void $_step_packed($_state *state, const uint64_t *in, uint64_t *out);"""
                                .replace("$", module));
        numbers(out, names.inputs(), lenient.inputs(), module, "IN");
        numbers(out, names.outputs(), lenient.outputs(), module, "OUT");
        return out.blank().addBlock("#ifdef __cplusplus\n}\n#endif\n\n#endif").toFile(module + ".h");
    }

    private static void signals(CodeLines out, List<String> signals, List<String> aliases, String type) {
        out.blank();
        if (!aliases.equals(signals)) {
            out.addBlock("#ifdef __GNUC__\n__extension__ // For the unnamed unions.\n#endif");
        }
        out.open("typedef struct {");
        for (int i = 0; i < signals.size(); i++) {
            member(out, signals.get(i), aliases.get(i));
        }
        if (signals.isEmpty()) {
            out.add("bool unused; // C has no empty struct.");
        }
        out.close("} " + type + ";");
    }

    /** A signal that is named like a macro answers to that name too, wherever the macro is not defined. */
    private static void member(CodeLines out, String name, String alias) {
        if (alias.equals(name)) {
            out.add("bool " + name + ";");
        } else {
            out.addBlock(
                    """
                    #if !defined %2$s && (defined __GNUC__ || defined __cplusplus || __STDC_VERSION__ >= 201112L)
                    union { bool %1$s, %2$s; };
                    #else
                    bool %1$s;
                    #endif"""
                            .formatted(name, alias));
        }
    }

    private static void numbers(
            CodeLines out, List<String> signals, List<String> aliases, String module, String direction) {
        out.blank().open("enum {");
        signals.forEach(signal -> out.add(module + "_" + direction + "_" + signal + ","));
        out.add(module + "_" + direction + "PUT_COUNT,");
        String prefix = module + "_" + direction + "_";
        for (int i = 0; i < signals.size(); i++) {
            if (!aliases.get(i).equals(signals.get(i))) {
                out.add(prefix + aliases.get(i) + " = " + prefix + signals.get(i) + ",");
            }
        }
        out.add(module + "_" + direction + "PUT_WORDS = " + words(signals.size()))
                .close("};");
    }
}
