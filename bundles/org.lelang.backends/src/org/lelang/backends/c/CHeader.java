package org.lelang.backends.c;

import java.util.List;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.NameRules;
import org.lelang.backends.text.TargetNames;
import org.lelang.circuit.closed.Circuit;

/** Writes the header. Users' programs rely on every name in it but the state's member. */
final class CHeader {
    /**
     * The keywords of C and C++, and the macros of common standard headers, which would replace a member's name. So
     * would the limits of integer types and the include guards, and names that start with an underscore are C's own.
     */
    private static final NameRules MEMBERS = NameRules.of(
            "(?!(U?INT\\w*|S?CHAR|UCHAR|U?SHRT|U?L?LONG|SIZE|PTRDIFF|WCHAR|WINT|SIG_ATOMIC)_(MIN|MAX|WIDTH)$"
                    + "|LE_(\\w+_H|PART|SLIDES|BYTES)$)[A-Za-z]\\w*",
            """
            alignas alignof and and_eq asm auto bitand bitor bool break case catch char char8_t char16_t char32_t class
            co_await co_return co_yield compl concept const const_cast consteval constexpr constinit continue decltype
            default delete do double dynamic_cast else enum explicit export extern false float for friend goto if inline
            int long mutable namespace new noexcept not not_eq nullptr operator or or_eq private protected public
            register reinterpret_cast requires restrict return short signed sizeof static static_assert static_cast
            struct switch template this thread_local throw true try typedef typeid typename typeof typeof_unqual union
            unsigned using virtual void volatile wchar_t while xor xor_eq
            BUFSIZ CHAR_BIT CLOCKS_PER_SEC EDOM EOF ERANGE EXIT_FAILURE EXIT_SUCCESS FILENAME_MAX FOPEN_MAX HUGE_VAL
            INFINITY L_tmpnam MB_CUR_MAX NAN NDEBUG NULL RAND_MAX SEEK_CUR SEEK_END SEEK_SET TMP_MAX
            errno i386 linux stderr stdin stdout unix""",
            false);
    /** A module's name is only ever a prefix, and a file name, which must not hide a header that we include. */
    private static final NameRules MODULES = NameRules.of(
            "[A-Za-z]\\w*", "alloca endian features stdarg stdbool stddef stdint stdio stdlib string strings", true);

    private CHeader() {}

    static TargetNames names(Circuit circuit) {
        return TargetNames.of(circuit.signals(), MODULES, MEMBERS);
    }

    /** The words that hold so many bits. C has no empty array. */
    static int words(int bits) {
        return Math.max(1, (bits + Long.SIZE - 1) / Long.SIZE);
    }

    static GeneratedFile write(TargetNames names, int stateWords) {
        String module = names.module();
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
        signals(out, names.inputs(), module + "_inputs");
        signals(out, names.outputs(), module + "_outputs");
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
        numbers(out, names.inputs(), module, "IN");
        numbers(out, names.outputs(), module, "OUT");
        return out.blank().addBlock("#ifdef __cplusplus\n}\n#endif\n\n#endif").toFile(module + ".h");
    }

    private static void signals(CodeLines out, List<String> signals, String type) {
        out.blank().open("typedef struct {");
        signals.forEach(signal -> out.add("bool " + signal + ";"));
        if (signals.isEmpty()) {
            out.add("bool unused; // C has no empty struct.");
        }
        out.close("} " + type + ";");
    }

    private static void numbers(CodeLines out, List<String> signals, String module, String direction) {
        out.blank().open("enum {");
        signals.forEach(signal -> out.add(module + "_" + direction + "_" + signal + ","));
        out.add(module + "_" + direction + "PUT_COUNT,");
        out.add(module + "_" + direction + "PUT_WORDS = " + words(signals.size()))
                .close("};");
    }
}
