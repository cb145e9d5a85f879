package org.lelang.tests.circuit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.lelang.circuit.equations.EquationSystem;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.link.XiEvaluator;
import org.lelang.circuit.netlist.Xi;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomProgram;

class EquationsTest {
    private static final String EITHER =
            "module Main: Input: I; Output: O1, O2; loop { present I {emit O1} else {emit O2} >> pause } end";
    private static final Pattern EQUATION = Pattern.compile("] {2}(\\S+) = (.*)");

    @Test
    void beforeFinalizationAnOutputIsDefinedWhenItsInputIs() {
        assertEquals(
                Map.of("O1_def", "I_def", "O1_val", "I_def & I_val", "O2_def", "I_def", "O2_val", "I_def & ~I_val"),
                equations(EITHER, false));
    }

    @Test
    void afterFinalizationItIsAlwaysDefined() {
        assertEquals(
                Map.of("O1_def", "1", "O1_val", "I_val", "O2_def", "1", "O2_val", "~I_val"), equations(EITHER, true));
    }

    @Test
    void anExcludedMiddleStillWaitsForItsSignal() {
        String program = "module Main: Input: I; Output: O; loop { present I or not I { emit O } >> pause } end";
        assertEquals("I_def", equations(program, false).get("O_def"));
        assertEquals("1", equations(program, true).get("O_val"));
    }

    /** Runs the printed text itself, in the order printed, with some inputs left undefined in the last instant. */
    @Test
    void thePrintedEquationsComputeWhatTheProgramDoes() {
        Random random = new Random(5);
        RandomProgram.legal(150).forEach(source -> {
            Program program = Programs.linked(Programs.build(source.text())).program();
            if (program.dates().isCyclic()) {
                assertTrue(equations(source.text(), false).containsKey("X_def"));
                return;
            }
            Map<String, String> equations = equations(source.text(), false);
            XiEvaluator evaluator = new XiEvaluator(program);
            BitSet state = XiEvaluator.initialState();
            Map<String, Boolean> values = new HashMap<>(Map.of("$boot", true));
            for (int left = 1 + random.nextInt(6); left >= 0; left--) {
                List<Xi> inputs = new ArrayList<>();
                for (String input : program.signals().inputs()) {
                    Xi status = Xi.of(random.nextBoolean()).when(left > 0 || random.nextBoolean());
                    inputs.add(status);
                    values.putAll(Map.of(input + "_def", status.def(), input + "_val", status.val()));
                }
                equations.forEach((name, formula) -> values.put(name, evaluate(formula, values)));
                Xi[] expected = evaluator.react(state, inputs::get);
                for (int output = 0; output < program.signals().outputs().size(); output++) {
                    String name = program.signals().outputs().get(output);
                    assertEquals(
                            expected[program.outputWire(output)],
                            Xi.decode(values.get(name + "_def"), values.get(name + "_val")),
                            source::text);
                }
                equations.keySet().stream()
                        .filter(name -> name.endsWith("'_val"))
                        .forEach(name -> values.put(name.replace("'_val", ""), values.get(name)));
                state = evaluator.nextState(expected);
            }
        });
    }

    private static boolean evaluate(String formula, Map<String, Boolean> values) {
        return Stream.of(formula.split(" \\| ")).anyMatch(product -> Stream.of(product.split(" & "))
                .allMatch(word ->
                        word.equals("1") || values.getOrDefault(word.replace("~", ""), false) != word.startsWith("~")));
    }

    private static Map<String, String> equations(String text, boolean finalized) {
        Map<String, String> equations = new LinkedHashMap<>();
        EQUATION.matcher(EquationSystem.print(
                        Programs.linked(Programs.build(text)).program(), finalized))
                .results()
                .forEach(line -> assertEquals(null, equations.put(line.group(1), line.group(2))));
        return equations;
    }
}
