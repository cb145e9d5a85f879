package org.lelang.tests.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.base.DeepStack;
import org.lelang.circuit.closed.Finalizer;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.closed.Reactor;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.link.XiEvaluator;
import org.lelang.circuit.netlist.Dates;
import org.lelang.circuit.netlist.Xi;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.Compiler;
import org.lelang.compiler.build.Linked;
import org.lelang.compiler.build.Outputs;
import org.lelang.compiler.build.Request;
import org.lelang.compiler.interpret.Interpreter;
import org.lelang.compiler.trace.Traces;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomProgram;

/** The equivalences that the language's design rests on, over seeded random programs. */
class EquivalenceTest {
    private static final int PROGRAMS = Integer.getInteger("le.programs", 600);
    private static final List<RandomProgram> LEGAL =
            RandomProgram.legal(PROGRAMS).toList();

    @Test
    void circuitsAnswerAsTheInterpreterDoes() {
        Random random = new Random(1);
        long emitted = 0;
        for (RandomProgram program : LEGAL) {
            Build build = Programs.build(program.text());
            Linked main = Programs.linked(build);
            List<Reactor> circuits = List.of(
                    new Machine(Finalizer.close(main.program(), StateEncoding.BINARY)
                            .circuit()),
                    new Machine(main.circuit(StateEncoding.BINARY)),
                    new Machine(main.circuit(StateEncoding.ONE_HOT)));
            Interpreter interpreter = new Interpreter(build.source(Programs.main(build)));
            for (int run = 0; run < 4; run++) {
                List<BitSet> inputs = Programs.randomInputs(random, interpreter.signals(), 16);
                String expected = DeepStack.call(() -> Traces.record(interpreter, inputs));
                circuits.forEach(circuit -> assertEquals(expected, Traces.record(circuit, inputs), program::text));
                emitted +=
                        expected.lines().filter(line -> !line.endsWith("=> ;")).count();
            }
        }
        assertTrue(
                emitted > 10L * PROGRAMS,
                "the programs must do something, but emitted in only " + emitted + " instants");
    }

    @Test
    void aLibraryOfLecFilesAnswersAsTheWholeSourceDoes(@TempDir Path folder) throws IOException {
        Random random = new Random(2);
        for (int i = 0; i < PROGRAMS / 4; i++) {
            RandomProgram program = LEGAL.get(i);
            Path library = folder.resolve("lib" + i);
            for (Map.Entry<String, String> module : program.modules().entrySet()) {
                // Each source is alone in its folder, so it can only know its callees from their LEC files.
                Path source = Files.createDirectories(folder.resolve(i + module.getKey()))
                        .resolve(module.getKey() + ".le");
                Files.writeString(source, module.getValue());
                Build build = new Compiler().build(new Request(List.of(source), List.of(library)));
                Outputs.writeLec(
                        Outputs.lecOf(source, library),
                        build.file(source).orElseThrow().lec());
            }
            Machine whole = new Machine(Programs.circuit(program.text()));
            Machine separate = new Machine(Programs.circuit(library.resolve("Main.lec")));
            List<BitSet> inputs = Programs.randomInputs(random, whole.signals(), 40);
            assertEquals(Traces.record(whole, inputs), Traces.record(separate, inputs), program::text);
        }
    }

    @Test
    void linkedDatesAreThoseOfSortingFromScratch() {
        for (RandomProgram program : LEGAL) {
            Program linked = Programs.linked(Programs.build(program.text())).program();
            assertEquals(Dates.sort(linked.netlist()), linked.dates(), program::text);
        }
    }

    @Test
    void summariesFindExactlyTheCyclesOfTheLinkedProgram() {
        int cyclic = 0;
        for (int seed = 0; seed < PROGRAMS; seed++) {
            RandomProgram program = RandomProgram.of(seed);
            Optional<Linked> main =
                    Programs.main(Programs.build(program.text())).linked();
            if (main.isPresent()) {
                boolean expected = main.get().program().dates().isCyclic();
                assertEquals(expected, main.get().verdict().cyclic(), program::text);
                cyclic += expected ? 1 : 0;
            }
        }
        assertTrue(cyclic > PROGRAMS / 20, cyclic + " cyclic programs");
    }

    @Test
    void propagatingFactsGivesTheFinalizedCircuitsOutputs() {
        Random random = new Random(3);
        for (RandomProgram program : LEGAL) {
            Linked main = Programs.linked(Programs.build(program.text()));
            Program linked = main.program();
            Machine machine = new Machine(main.circuit(StateEncoding.BINARY));
            XiEvaluator evaluator = new XiEvaluator(linked);
            BitSet state = XiEvaluator.initialState();
            for (BitSet inputs : Programs.randomInputs(random, linked.signals(), 12)) {
                BitSet outputs = machine.react(inputs);
                Xi[] values = evaluator.react(state, input -> Xi.of(inputs.get(input)));
                Xi[] partial =
                        evaluator.react(state, input -> Xi.of(inputs.get(input)).when(input > 0));
                for (int output = 0; output < linked.signals().outputs().size(); output++) {
                    int wire = linked.outputWire(output);
                    assertEquals(Xi.of(outputs.get(output)), values[wire], program::text);
                    assertEquals(values[wire], partial[wire].join(values[wire]), program::text);
                }
                state = evaluator.nextState(values);
            }
        }
    }
}
