package org.lelang.tests.backends;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.lelang.backends.Target;
import org.lelang.base.FileNames;
import org.lelang.circuit.closed.Circuit;
import org.lelang.tests.support.Programs;

/** Runs specimens side by side: a line of digits in and a line out for each cycle, with a stretch for each specimen. */
record Bench(List<Specimen> specimens, Path folder) {
    /** A specimen's module, and where its reset, which its inputs follow, and its outputs lie in the lines. */
    record Slot(String module, int reset, int inputs, int firstOutput, int outputs) {
        /** Its ports in their order, but for the clock. */
        List<String> ports(IntFunction<String> stimulus, IntFunction<String> answer) {
            return Stream.concat(
                            IntStream.rangeClosed(reset, reset + inputs).mapToObj(stimulus),
                            IntStream.range(firstOutput, firstOutput + outputs).mapToObj(answer))
                    .toList();
        }
    }

    int stimulusWidth() {
        return specimens.stream()
                .mapToInt(specimen -> 1 + specimen.circuit().inputCount())
                .sum();
    }

    int answerWidth() {
        return specimens.stream()
                .mapToInt(specimen -> specimen.circuit().outputCount())
                .sum();
    }

    /** Writes the target's files, and the lines in as {@code stimuli.txt}. */
    List<Slot> prepare(Target target, boolean branchFree) throws IOException {
        List<Slot> slots = new ArrayList<>();
        int reset = 0;
        int firstOutput = 0;
        for (Specimen specimen : specimens) {
            Circuit circuit = specimen.circuit();
            slots.add(new Slot(
                    specimen.write(target, branchFree, folder),
                    reset,
                    circuit.inputCount(),
                    firstOutput,
                    circuit.outputCount()));
            reset += 1 + circuit.inputCount();
            firstOutput += circuit.outputCount();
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

    void check(String printed) {
        List<String> lines = printed.lines().toList();
        assertEquals(Specimen.CYCLES, lines.size(), printed);
        for (int cycle = 0; cycle < lines.size(); cycle++) {
            int from = 0;
            for (Specimen specimen : specimens) {
                int to = from + specimen.circuit().outputCount();
                specimen.check(cycle, lines.get(cycle).substring(from, to));
                from = to;
            }
        }
    }

    /**
     * Runs the C under the sanitizers. Cycles go through the named and the packed step in turn, with the spare input
     * bits set, and the outputs filled with ones beforehand.
     */
    void checkC(boolean branchFree, String optimisation) throws IOException {
        StringBuilder sources = new StringBuilder();
        StringBuilder calls = new StringBuilder();
        for (Slot slot : prepare(Target.C, branchFree)) {
            sources.append("#include \"" + slot.module() + ".c\"\n");
            calls.append("    RUN(" + slot.module() + ", line + " + slot.reset() + ")\n");
        }
        Files.writeString(
                folder.resolve("test-bench.c"),
                """
                #include <stdio.h>
                #include <stdlib.h>
                #include <string.h>
                $SOURCES
                static long cycle;
                static void give(const char *digits, int count, void *named, uint64_t *packed, size_t size) {
                    memset(packed, 0xFF, size);
                    for (int i = 0; i < count; i++) {
                        ((bool *)named)[i] = digits[i] == '1';
                        packed[i / 64] ^= (uint64_t)(digits[i] == '0') << i % 64;
                    }
                }
                static void show(int count, const void *named, const uint64_t *packed, int words) {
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
                    show(M##_OUTPUT_COUNT, &out, pout, M##_OUTPUT_WORDS); \\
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
                        .replace("$CALLS", calls)
                        .replace("$WIDTH", "" + stimulusWidth()));
        Tool.run(folder, Tool.GCC + " " + optimisation + " -o test-bench test-bench.c");
        check(Tool.run(folder, "./test-bench"));
    }
}
