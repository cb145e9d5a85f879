package org.lelang.backends.c;

import java.util.List;
import java.util.function.BiFunction;
import org.lelang.backends.text.CodeLines;
import org.lelang.backends.text.TargetNames;

/** Writes {@code M_step} for a step on words of bits: it packs its inputs, calls that, and unpacks the outputs. */
final class NamedStep {
    /** Up to so many signals are copied by name; more, a word at a time. */
    private static final int MOST_BY_NAME = Long.SIZE - 1;

    /** Compilers turn the eight bytes into one load or store, where the machine's byte order allows it. */
    private static final String BYTES =
            """
            #ifndef LE_BYTES
            #define LE_BYTES
            static inline uint64_t le_load(const unsigned char *b)
            {
                return (uint64_t)b[0] | (uint64_t)b[1] << 8 | (uint64_t)b[2] << 16 | (uint64_t)b[3] << 24
                    | (uint64_t)b[4] << 32 | (uint64_t)b[5] << 40 | (uint64_t)b[6] << 48 | (uint64_t)b[7] << 56;
            }

            static inline void le_store(unsigned char *b, uint64_t bits)
            {
                const uint64_t x = bits & 0x0101010101010101u;
                b[0] = x & 0xFF, b[1] = x >> 8 & 0xFF, b[2] = x >> 16 & 0xFF, b[3] = x >> 24 & 0xFF;
                b[4] = x >> 32 & 0xFF, b[5] = x >> 40 & 0xFF, b[6] = x >> 48 & 0xFF, b[7] = x >> 56;
            }

            /* Swaps bit i of byte j with bit j of byte i. */
            static inline uint64_t le_transpose(uint64_t x)
            {
                uint64_t t = (x ^ x >> 7) & 0x00AA00AA00AA00AAu;
                x ^= t ^ t << 7;
                t = (x ^ x >> 14) & 0x0000CCCC0000CCCCu;
                x ^= t ^ t << 14;
                t = (x ^ x >> 28) & 0x00000000F0F0F0F0u;
                return x ^ t ^ t << 28;
            }
            #endif""";

    private static final String PACK =
            """
            for (long i = 0; i < $WORDS; i++) {
                const unsigned char *b = (const unsigned char *)in + 64 * i;
                inputs[i] = le_transpose(le_load(b) + 2 * le_load(b + 8) + 4 * le_load(b + 16) + 8 * le_load(b + 24)
                    + 16 * le_load(b + 32) + 32 * le_load(b + 40) + 64 * le_load(b + 48) + 128 * le_load(b + 56));
            }""";
    private static final String UNPACK =
            """
            for (long i = 0; i < $WORDS; i++) {
                uint64_t bits = le_transpose(outputs[i]);
                for (int k = 0; k < 8; k++, bits >>= 1) {
                    le_store((unsigned char *)out + 64 * i + 8 * k, bits);
                }
            }""";

    private final TargetNames names;
    private final String module;
    private final CodeLines out;

    NamedStep(TargetNames names, CodeLines out) {
        this.names = names;
        this.out = out;
        module = names.module();
    }

    /** Takes what runs the instant on {@code inputs} and {@code outputs}. */
    void write(Runnable instant) {
        if (Math.max(names.inputs().size(), names.outputs().size()) > MOST_BY_NAME) {
            CSource.requireBytes(out, names, MOST_BY_NAME + 1);
            out.blank().addBlock(BYTES);
        }
        namedStep(instant);
    }

    private void namedStep(Runnable instant) {
        out.blank().add(CHeader.step(module));
        out.open("{").add("uint64_t inputs[" + CHeader.words(names.inputs().size()) + "] = {0};");
        out.add("uint64_t outputs[" + CHeader.words(names.outputs().size()) + "];");
        copy(
                names.inputs(),
                "in",
                PACK,
                (name, i) -> "inputs[" + i / Long.SIZE + "] |= "
                        + Expression.of("(uint64_t)in->" + name)
                                .shifted(i % Long.SIZE)
                                .pattern() + ";");
        instant.run();
        copy(
                names.outputs(),
                "out",
                UNPACK,
                (name, i) -> "out->" + name + " = "
                        + Expression.of("outputs[" + i / Long.SIZE + "]")
                                .shifted(-(i % Long.SIZE))
                                .masked(1)
                                .pattern() + ";");
        out.close("}");
    }

    private void copy(List<String> signals, String parameter, String loop, BiFunction<String, Integer, String> byName) {
        int words = signals.size() / Long.SIZE;
        if (signals.isEmpty()) {
            out.add("(void)" + parameter + ";");
        } else if (words > 0) {
            out.addBlock(loop.replace("$WORDS", Integer.toString(words)));
        }
        for (int i = words * Long.SIZE; i < signals.size(); i++) {
            out.add(byName.apply(signals.get(i), i));
        }
    }
}
