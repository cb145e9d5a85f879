package org.lelang.tests.backends;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.lelang.backends.Target;
import org.lelang.backends.output.CodeStyle;
import org.lelang.base.FileNames;
import org.lelang.tests.support.Cli;
import org.lelang.tests.support.Programs;

/** The C on an 8-bit processor, whose {@code int} has 16 bits and whose constants are not in RAM. */
class AvrTest {
    private static final String GCC = "avr-" + Tool.GCC + " -Os";
    private static final Path GRIPPER = Programs.examples().resolve("gripper/Gripper.le");

    /** It compares a sum of each cycle's digits, and says over its serial port how far they were right. */
    private static final String BENCH =
            """
            $SOURCES
            #include <string.h>
            #include <avr/interrupt.h>
            #include <avr/pgmspace.h>
            #include <avr/sleep.h>
            static const uint8_t stimuli[] PROGMEM = {$STIMULI};
            static const uint16_t sums[] PROGMEM = {$SUMS};
            static char line[$WIDTH];
            static uint16_t cycle, sum;
            #define putchar(digit) (sum = (uint16_t)(sum * 31u + (unsigned)(digit)))
            $VALUES
            static void say(char c) { while (!(UCSR0A & 1 << UDRE0)) {} UDR0 = (uint8_t)c; }
            int main(void) {
              uint32_t bit = 0;
              for (; cycle < sizeof sums / sizeof *sums; cycle++) {
                for (int i = 0; i < $WIDTH; i++, bit++)
                  line[i] = '0' + (pgm_read_byte(&stimuli[bit / 8]) >> bit % 8 & 1);
                sum = 0;
            $CALLS
                if (sum != pgm_read_word(&sums[cycle])) break;
              }
              UCSR0B = 1 << TXEN0;
              say('='), say('0' + cycle / 100), say('0' + cycle / 10 % 10), say('0' + cycle % 10), say('\\n');
              cli();
              sleep_mode();
            }
            """;

    @TempDir
    Path folder;

    private void replay(List<Specimen> specimens, CodeStyle style) throws IOException {
        Bench bench = Bench.in(folder, specimens);
        List<Bench.Slot> slots = bench.prepare(Target.C, style);
        String digits = String.join("", Files.readAllLines(bench.folder().resolve("stimuli.txt")));
        BitSet bits = new BitSet();
        IntStream.rangeClosed(0, digits.length())
                .forEach(i -> bits.set(i, i == digits.length() || digits.charAt(i) == '1'));
        byte[] bytes = bits.toByteArray();
        IntStream sums = IntStream.range(0, Specimen.CYCLES)
                .map(cycle -> specimens.stream()
                                .map(specimen -> specimen.answers().get(cycle))
                                .collect(Collectors.joining())
                                .hashCode()
                        & 0xFFFF);
        Files.writeString(
                bench.folder().resolve("test-bench.c"),
                BENCH.replace(
                                "$STIMULI",
                                listed(IntStream.range(0, bytes.length).map(i -> bytes[i] & 0xFF)))
                        .replace("$SUMS", listed(sums))
                        .replace("$WIDTH", "" + bench.stimulusWidth())
                        .replace("$VALUES", Bench.C_VALUES.replace("inline", "__attribute__((noinline))"))
                        .replace(
                                "$SOURCES",
                                slots.stream()
                                        .map(slot -> "#include \"" + slot.module() + ".c\"\n")
                                        .collect(Collectors.joining()))
                        .replace(
                                "$CALLS",
                                slots.stream()
                                        .map(slot -> Bench.runWithValues(slot, "line"))
                                        .collect(Collectors.joining())));
        Tool.run(bench.folder(), GCC + " -mmcu=atmega1284p -o bench.elf test-bench.c");
        Tool run = Tool.feed(bench.folder(), "", List.of("simavr", "-m", "atmega1284p", "-f", "16000000", "bench.elf"));
        assertTrue(
                (run.out() + run.err()).contains("=" + Specimen.CYCLES),
                () -> specimens.stream().map(Specimen::name).toList() + " differ in cycle " + run.out() + run.err());
    }

    private static String listed(IntStream numbers) {
        return numbers.mapToObj(number -> number + "u").collect(Collectors.joining(","));
    }

    /** The sizes of the code and constants, of the data that starts with a value, and of that which starts as 0. */
    private List<Integer> sizes(Path program, String... options) throws IOException {
        Path out = Files.createTempDirectory(folder, "sizes");
        Cli.run(Stream.concat(Stream.of("compile", program, "-t", "c", "-o", out), Stream.of(options))
                        .toArray())
                .expect(0);
        Tool.run(out, GCC + " -mmcu=atmega328p -c -o code.o " + FileNames.stem(program) + ".c");
        assertFalse(Tool.run(out, "avr-size -A code.o").contains(".rodata"), "constants that are copied to RAM");
        return Stream.of(Tool.run(out, "avr-size code.o")
                        .lines()
                        .toList()
                        .get(1)
                        .strip()
                        .split("\\s+"))
                .limit(3)
                .map(Integer::valueOf)
                .toList();
    }

    @ParameterizedTest
    @EnumSource(names = {"FAST", "SMALL"})
    void tracesWithAndWithoutDataGiveTheSameAnswers(CodeStyle style) throws IOException {
        Set<String> wanted = Set.of("Gripper", "Lift", "Burner");
        List<Specimen> examples = Stream.concat(Specimens.common().stream(), Specimens.withData().stream())
                .filter(specimen -> wanted.contains(specimen.name()))
                .toList();
        assertEquals(wanted.size(), examples.size());
        replay(examples, style);
        replay(WordSpecimens.programs(0, 4, false), style);
    }

    /** With the property {@code le.programs}, every pair of types; else those near the width of {@code int}. */
    @Test
    void arithmeticIsExactWhereIntHasSixteenBits() throws IOException {
        List<Specimen> specimens = WordSpecimens.operators(false).stream()
                .filter(specimen -> Integer.getInteger("le.programs", 0) > 0
                        || IntStream.of(0, 1)
                                .map(input -> specimen.circuit()
                                        .signals()
                                        .valued(input)
                                        .orElseThrow()
                                        .type()
                                        .bits())
                                .allMatch(bits -> bits >= 8 && bits <= 17))
                .toList();
        assertTrue(specimens.size() > 3);
        for (int from = 0; from < specimens.size(); from += 2) {
            replay(specimens.subList(from, Math.min(from + 2, specimens.size())), CodeStyle.FAST);
        }
    }

    @Test
    void nothingButTheStateIsInRamAndSmallCodeIsAQuarterOfEsterels() throws IOException {
        assertEquals(List.of(0, 0), sizes(GRIPPER).subList(1, 3));
        List<Integer> small = sizes(GRIPPER, "--small");
        assertEquals(List.of(0, 0), small.subList(1, 3));
        assertTrue(small.get(0) < 3226 / 4, small::toString);
    }

    @Test
    void realsAreRefusedWhereADoubleHasThirtyTwoBits() throws IOException {
        Specimen.of("module M: Input: X : real; Output: Y : real; sustain Y(?X / 3) end")
                .write(Target.C, CodeStyle.FAST, folder);
        Tool refusal = Tool.feed(folder, "", List.of("avr-gcc", "-mmcu=atmega328p", "-c", "M.c"));
        assertTrue(refusal.status() != 0 && refusal.err().contains("need a double of 64 bits"), refusal.err());
    }
}
