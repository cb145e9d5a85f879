package org.lelang.tests.backends;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.backends.Target;
import org.lelang.backends.output.CodeStyle;

/** What {@code --small} promises beyond its answers. */
class SmallCodeTest {
    private static final String VALVES =
            """
            module Valve: Input: Ms, Ask, Flow : 0..1000; Output: Open, Total : 0..60000; Var: sum : 0..60000;
            loop {
              wait Ask >> abort { loop { emit Open >> sum := min(sum + ?Flow, 60000) >> pause } } when 5 times Ms >>
              emit Total(sum) >> wait 3 times Ms
            } end
            module Valves#: Input: Ms, Ask[#], Flow[#] : 0..1000; Output: Open[#], Total[#] : 0..60000;
            parallel i in 0..# - 1 { run Valve[Ask[i]\\Ask, Flow[i]\\Flow, Open[i]\\Open, Total[i]\\Total] } end
            """;

    @TempDir
    Path folder;

    private static String text(Specimen specimen, int file) {
        return new String(specimen.generate(Target.C, CodeStyle.SMALL).get(file).content(), StandardCharsets.UTF_8);
    }

    private static int size(String text, String array) {
        return Integer.parseInt(Pattern.compile(array + "\\[(\\d+)]")
                .matcher(text)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1));
    }

    @Test
    void theStateIsPackedToItsBitsAndNoWideTypeIsUsed() {
        Specimen timer = Specimen.of("module T: Input: Ms; Output: O; wait 60000 times Ms >> emit O end");
        assertEquals(3, size(text(timer, 1), "uint8_t opaque"));
        assertFalse(Pattern.compile("int(32|64)_t").matcher(text(timer, 0)).find(), text(timer, 0));
        Specimen narrow = Specimen.of("module N: Output: O; var x : 1000..1003, y : -2..1 {"
                + " loop { x := 1000 + (x + 1) mod 4 >> y := max(-2, x - 1002) >> pause >>"
                + " if x + y > 1001 emit O } } end");
        assertEquals(1, size(text(narrow, 1), "uint8_t opaque"));
    }

    @Test
    void instancesOfOneModuleShareItsCode() throws IOException {
        Specimen some = Specimen.of(VALVES.replace("#", "40"));
        Specimen many = Specimen.of(VALVES.replace("#", "200"));
        assertTrue(size(text(many, 0), "_code") < size(text(some, 0), "_code") * 1.2, text(many, 0));
        Bench.in(folder, List.of(some, many)).checkC(CodeStyle.SMALL, "-O1" + Tool.SANITIZERS);
    }

    @Test
    void tokensOfEachWidthAnswerAlike() throws IOException {
        Random random = new Random(0);
        List<Specimen> specimens = List.of(
                Specimen.of(RandomCircuit.of(random, "Narrow", 1, 4, 8, 150), List.of()),
                Specimen.of(RandomCircuit.of(random, "Copied", 30, 2, 3, 25), List.of()),
                Specimen.of("module Wide: Input: I[17000]; Output: O[99]; parallel i in 0..98"
                        + " { loop { wait I[16999 - 170 * i] >> emit O[i] >> wait I[i] } } end"));
        for (int i = 0; i < specimens.size(); i++) {
            assertTrue(
                    text(specimens.get(i), 0).contains("tokens of " + (i + 1) + " byte"),
                    specimens.get(i).name());
        }
        Bench.in(folder, specimens).checkC(CodeStyle.SMALL, "-O1" + Tool.SANITIZERS);
    }
}
