package org.lelang.tests.backends;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lelang.backends.Target;
import org.lelang.backends.c.CSignals;
import org.lelang.backends.output.CodeStyle;
import org.lelang.backends.text.TargetNames;
import org.lelang.base.FileNames;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.value.ValueType;
import org.lelang.tests.support.Programs;

/** Runs specimens side by side: a line of digits in and a line out for each cycle, with a stretch for each specimen. */
record Bench(List<Specimen> specimens, Path folder) {
    /** Where the status or the value of a signal lies in the lines. */
    record Field(int signal, boolean isInput, boolean isValue, ValueType type, int at) {
        int last() {
            return at + type.bits() - 1;
        }
    }

    /** A specimen's module, where its reset lies in the lines in, and its ports in their order. */
    record Slot(Specimen specimen, String module, int reset, List<Field> fields) {}

    /** In a new folder under this one. */
    static Bench in(Path parent, List<Specimen> specimens) throws IOException {
        return new Bench(specimens, Files.createTempDirectory(parent, "bench"));
    }

    int stimulusWidth() {
        return specimens.stream()
                .mapToInt(specimen -> specimen.stimuli().get(0).length())
                .sum();
    }

    /** Without the faults. */
    int answerWidth() {
        return specimens.stream()
                .mapToInt(specimen -> specimen.answers().get(0).length() - 1)
                .sum();
    }

    /** Writes the target's files, and the lines in as {@code stimuli.txt}. */
    List<Slot> prepare(Target target, CodeStyle style) throws IOException {
        List<Slot> slots = new ArrayList<>();
        int[] ends = new int[2];
        for (Specimen specimen : specimens) {
            ModuleInterface signals = specimen.circuit().signals();
            int reset = ends[0]++;
            List<Field> fields = new ArrayList<>();
            for (int signal = 0; signal < signals.signalCount(); signal++) {
                int side = signal < signals.inputs().size() ? 0 : 1;
                fields.add(new Field(signal, side == 0, false, ValueType.BOOL, ends[side]++));
                if (signals.valued(signal).isPresent()) {
                    ValueType type = signals.valued(signal).get().type();
                    fields.add(new Field(signal, side == 0, true, type, ends[side]));
                    ends[side] += type.bits();
                }
            }
            slots.add(new Slot(specimen, specimen.write(target, style, folder), reset, fields));
        }
        Files.write(
                folder.resolve("stimuli.txt"),
                IntStream.range(0, Specimen.CYCLES)
                        .mapToObj(cycle -> specimens.stream()
                                .map(specimen -> specimen.stimuli().get(cycle))
                                .collect(Collectors.joining()))
                        .toList());
        return slots;
    }

    /** The names of the files in the folder that end in this way, separated by spaces. */
    String files(String ending) {
        return Programs.filesIn(folder, ending).stream().map(FileNames::name).collect(Collectors.joining(" "));
    }

    void check(String printed, boolean withFaults) {
        List<String> lines = printed.lines().toList();
        assertEquals(Specimen.CYCLES, lines.size(), () -> printed.substring(0, Math.min(2_000, printed.length())));
        for (int cycle = 0; cycle < lines.size(); cycle++) {
            int from = 0;
            for (Specimen specimen : specimens) {
                int to = from + specimen.answers().get(cycle).length() - (withFaults ? 0 : 1);
                specimen.check(cycle, lines.get(cycle).substring(from, to), withFaults);
                from = to;
            }
        }
    }

    /**
     * Runs the C. The outputs are filled with ones beforehand. Where there is a packed step, cycles go through that and
     * the named one in turn, with the spare input bits set.
     */
    void checkC(CodeStyle style, String optimisation) throws IOException {
        StringBuilder sources = new StringBuilder();
        StringBuilder calls = new StringBuilder();
        for (Slot slot : prepare(Target.C, style)) {
            sources.append("#include \"" + slot.module() + ".c\"\n");
            calls.append(
                    slot.specimen().circuit().signals().hasValues()
                            ? runWithValues(slot, "line")
                            : "    RUN(" + slot.module() + ", line + " + slot.reset() + ")\n");
        }
        Files.writeString(
                folder.resolve("test-bench.c"),
                """
                #include <stdio.h>
                #include <stdlib.h>
                #include <string.h>
                $SOURCES
                $VALUES
                static long cycle;
                static inline void give(const char *digits, int count, void *named, uint64_t *packed, size_t size) {
                    memset(packed, 0xFF, size);
                    for (int i = 0; i < count; i++) {
                        ((bool *)named)[i] = digits[i] == '1';
                        packed[i / 64] ^= (uint64_t)(digits[i] == '0') << i % 64;
                    }
                }
                static inline void show(int count, const void *named, const uint64_t *packed, int words) {
                    for (int i = 0; i < 64 * words; i++) {
                        const int bit = packed[i / 64] >> i % 64 & 1;
                        if (i < count) putchar('0' + (cycle % 2 ? bit : ((const unsigned char *)named)[i]));
                        else if (cycle % 2 && bit) abort();
                    }
                }
                #define RUN(M, digits) { \\
                    static M##_state state; static M##_inputs in; static M##_outputs out; \\
                    static uint64_t pin[M##_INPUT_WORDS], pout[M##_OUTPUT_WORDS]; \\
                    if (cycle == 0) { memset(&state, 0xFF, sizeof state); M##_init(&state); } \\
                    give(digits + 1, M##_INPUT_COUNT, &in, pin, sizeof pin); \\
                    memset(&out, 1, sizeof out); memset(pout, 0xFF, sizeof pout); \\
                    if (cycle % 2) M##_step_packed(&state, pin, pout); else M##_step(&state, &in, &out); \\
                    show(M##_OUTPUT_COUNT, &out, pout, M##_OUTPUT_WORDS); putchar('0' + (int)M##_faults(&state)); \\
                    if (*(digits) == '1') M##_init(&state); }
                int main(void) {
                  static char line[$WIDTH + 2];
                  FILE *stimuli = fopen("stimuli.txt", "r");
                  for (; fgets(line, sizeof line, stimuli); cycle++) {
                $CALLS
                    putchar('\\n');
                  }
                  return 0;
                }
                """
                        .replace("$SOURCES", sources)
                        .replace("$VALUES", C_VALUES)
                        .replace("$CALLS", calls)
                        .replace("$WIDTH", "" + stimulusWidth()));
        Tool.run(folder, Tool.GCC + " " + optimisation + " -o test-bench test-bench.c");
        check(Tool.run(folder, "./test-bench"), true);
    }

    /** What {@link #runWithValues} needs, besides {@code cycle} and {@code putchar}. */
    static final String C_VALUES =
            """
            static inline int64_t take(const char *digits, int count, bool is_signed) {
                uint64_t bits = is_signed && *digits == '1' ? UINT64_MAX : 0;
                while (count-- > 0) bits = bits << 1 | (uint64_t)(*digits++ == '1');
                return (int64_t)bits;
            }
            static inline void tell(int64_t value, int count) {
                while (count-- > 0) putchar('0' + (int)((uint64_t)value >> count & 1));
            }
            typedef union { int64_t bits; double real; } both;
            """;

    /** A block of C that runs one cycle through the named step. */
    static String runWithValues(Slot slot, String line) {
        TargetNames names = CSignals.names(slot.specimen().circuit().signals());
        StringBuilder before = new StringBuilder();
        StringBuilder after = new StringBuilder();
        for (Field field : slot.fields()) {
            ValueType type = field.type();
            String member = field.isValue() ? names.value(field.signal()) : names.status(field.signal());
            String take = "take(" + line + " + " + field.at() + ", " + type.bits() + ", " + type.isSigned() + ")";
            if (field.isInput()) {
                before.append("in." + member + " = " + (type.isReal() ? "(both){" + take + "}.real" : take) + ";\n");
            } else {
                String value = type.isReal() ? "(both){.real = out." + member + "}.bits" : "out." + member;
                after.append("tell(" + value + ", " + type.bits() + ");\n");
            }
        }
        return """
                { static #_state state; static #_inputs in; static #_outputs out;
                if (cycle == 0) { memset(&state, 0xFF, sizeof state); #_init(&state); }
                %1$s memset(&out, 1, sizeof out); #_step(&state, &in, &out);
                %2$s putchar('0' + (int)#_faults(&state));
                if (%3$s[%4$s] == '1') #_init(&state); }
                """
                .replace("#", slot.module())
                .formatted(before, after, line, slot.reset());
    }
}
