package org.lelang.tests.compiler;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.lelang.base.Code;
import org.lelang.base.DeepStack;
import org.lelang.base.Diagnostic;
import org.lelang.base.FileNames;
import org.lelang.circuit.closed.Finalized;
import org.lelang.circuit.closed.Finalizer;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.closed.Reactor;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.circuit.lec.LecReader;
import org.lelang.circuit.lec.LecWriter;
import org.lelang.circuit.link.Program;
import org.lelang.circuit.link.XiEvaluator;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.netlist.Dates;
import org.lelang.circuit.netlist.Xi;
import org.lelang.circuit.value.Fault;
import org.lelang.compiler.build.Build;
import org.lelang.compiler.build.BuiltFile;
import org.lelang.compiler.build.Linked;
import org.lelang.compiler.build.Outputs;
import org.lelang.compiler.interpret.Interpreter;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomProgram;
import org.lelang.tests.support.RandomWordCircuit;

/** The same equivalences for programs with data, down to each value and the place of each fault. */
class DataEquivalenceTest {
    private static final int PROGRAMS = Integer.getInteger("le.programs", 200);
    private static final int FIRST = Integer.getInteger("le.seed", 0);
    private static final int INSTANTS = 40;

    @Test
    void circuitsAnswerAsTheInterpreterDoes() {
        int legal = 0;
        int cyclic = 0;
        Set<Fault> seen = EnumSet.noneOf(Fault.class);
        for (int seed = FIRST; seed < FIRST + PROGRAMS; seed++) {
            String text =
                    ";; seed " + seed + "\n" + RandomProgram.withData(seed).text();
            Build build = Programs.build(text);
            List<Diagnostic> errors = Programs.errors(build);
            assertTrue(errors.stream().allMatch(error -> error.code() == Code.CAUSALITY), () -> errors + text);
            Optional<Linked> linked = Programs.main(build).linked();
            if (linked.isEmpty()) {
                continue;
            }
            Linked main = linked.get();
            Program program = main.program();
            assertEquals(Dates.sort(program.netlist()), program.dates(), text);
            assertEquals(program.dates().isCyclic(), main.verdict().cyclic(), text);
            if (main.isLegal()) {
                List<String> expected = answers(new Interpreter(build.source(Programs.main(build))), seed);
                assertSame(expected, answers(new Machine(main.shrunk(StateEncoding.BINARY)), seed), text);
                Finalized plain = Finalizer.close(program, StateEncoding.ONE_HOT);
                assertSame(expected, answers(new Machine(plain.circuit()), seed), text);
                checkPropagation(program, plain, seed, text);
                EnumSet.allOf(Fault.class).stream()
                        .filter(kind -> expected.stream().anyMatch(line -> line.contains(kind.spelling())))
                        .forEach(seen::add);
                legal++;
                cyclic += main.verdict().cyclic() ? 1 : 0;
            }
        }
        assertTrue(legal > PROGRAMS / 3 && cyclic > PROGRAMS / 30, legal + " legal, " + cyclic + " with dead cycles");
        assertEquals(EnumSet.allOf(Fault.class), seen);
    }

    @Test
    void calleesFromLecFilesGiveTheSameVerdictAndAnswers(@TempDir Path folder) throws IOException {
        int compared = 0;
        for (int seed = FIRST; seed < FIRST + PROGRAMS / 3; seed++) {
            RandomProgram program = RandomProgram.withData(seed);
            Path main = program.writeTo(folder.resolve("p" + seed));
            Build whole = Programs.build(main);
            if (whole.files().size() == 1 || Programs.main(whole).linked().isEmpty()) {
                continue;
            }
            for (BuiltFile callee : whole.files().values().stream().skip(1).toList()) {
                assertEquals(callee.lec(), LecWriter.write(LecReader.read(callee.file(), callee.lec())));
                Outputs.writeLec(Outputs.lecOf(callee.file(), main.getParent()), callee.lec());
                Files.delete(callee.file());
            }
            Linked separate = Programs.main(Programs.build(main)).linked().orElseThrow();
            assertEquals(Programs.main(whole).linked().orElseThrow().isLegal(), separate.isLegal(), program::text);
            if (separate.isLegal()) {
                assertSame(
                        answers(new Interpreter(whole.source(Programs.main(whole))), seed),
                        answers(new Machine(separate.circuit(StateEncoding.BINARY)), seed),
                        program.text());
                compared++;
            }
        }
        assertTrue(compared > PROGRAMS / 40, compared + " compared");
    }

    /** Given how the tests of data come out, facts alone settle every wire, and each status as the circuit does. */
    private static void checkPropagation(Program program, Finalized closed, int seed, String text) {
        Machine machine = new Machine(closed.circuit());
        XiEvaluator evaluator = new XiEvaluator(program);
        Random random = new Random(seed);
        for (int instant = 0; instant < 6; instant++) {
            BitSet state = machine.state();
            BitSet inputs = give(machine, random);
            machine.react(inputs);
            Xi[] values = evaluator.react(
                    state,
                    input -> Xi.of(inputs.get(input)),
                    test -> Xi.of(machine.value(closed.literalOfWire()[test])));
            for (int wire = 0; wire < values.length; wire++) {
                assertTrue(values[wire].def(), text);
                assertTrue(
                        program.netlist().isWord(wire)
                                || values[wire].val() == machine.value(closed.literalOfWire()[wire]),
                        text);
            }
        }
    }

    private static void assertSame(List<String> expected, List<String> actual, String text) {
        for (int instant = 0; instant < expected.size(); instant++) {
            assertEquals(expected.get(instant), actual.get(instant), text + "instant " + instant);
        }
    }

    private static List<String> answers(Reactor reactor, int seed) {
        return DeepStack.call(() -> {
            Random random = new Random(seed);
            ModuleInterface signals = reactor.signals();
            List<String> lines = new ArrayList<>();
            for (int instant = 0; instant < INSTANTS; instant++) {
                StringBuilder line =
                        new StringBuilder(reactor.react(give(reactor, random)).toString());
                IntStream.range(0, signals.outputs().size())
                        .forEach(output -> signals.valued(signals.inputs().size() + output)
                                .ifPresent(valued ->
                                        line.append(' ').append(valued.type().format(reactor.outputValue(output)))));
                reactor.incidents().forEach(incident -> line.append(' ')
                        .append(incident.kind().spelling())
                        .append('@')
                        .append(FileNames.name(incident.place().file()))
                        .append(':')
                        .append(incident.place().line())
                        .append(':')
                        .append(incident.place().column()));
                lines.add(line.toString());
            }
            return lines;
        });
    }

    private static BitSet give(Reactor reactor, Random random) {
        BitSet present = new BitSet();
        for (int i = 0; i < reactor.signals().inputs().size(); i++) {
            int input = i;
            present.set(input, random.nextBoolean());
            reactor.signals()
                    .valued(input)
                    .ifPresent(valued -> reactor.setInputValue(input, RandomWordCircuit.value(random, valued.type())));
        }
        return present;
    }
}
