package org.lelang.tests.backends;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lelang.backends.Target;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.base.Location;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.Finalizer;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.closed.Optimiser;
import org.lelang.circuit.closed.Reactor;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.compiler.build.Linked;
import org.lelang.compiler.trace.TraceStep;
import org.lelang.tests.support.Programs;

/**
 * A circuit with the answers that it must give, for {@link #CYCLES} cycles. They come from a trace, or else from the
 * circuit as it was before it was optimised.
 *
 * @param stimuli for each cycle, 1 for a reset or else 0, then a digit an input
 * @param answers for each cycle a digit an output; those of a reset are not checked
 */
record Specimen(Circuit circuit, List<String> stimuli, List<String> answers) {
    static final int CYCLES = 300;

    static Specimen of(String text) {
        return of(Programs.linked(Programs.build(text)), StateEncoding.BINARY, List.of());
    }

    static Specimen of(Linked program, StateEncoding encoding, List<TraceStep> trace) {
        return of(Finalizer.close(program.program(), encoding).circuit(), trace);
    }

    /** After the trace come random instants, in stretches where inputs are rare, common or nearly always there. */
    static Specimen of(Circuit circuit, List<TraceStep> trace) {
        assertTrue(trace.size() <= CYCLES);
        Machine machine = new Machine(circuit);
        Random random = new Random(circuit.size());
        List<String> stimuli = new ArrayList<>();
        List<String> answers = new ArrayList<>();
        for (int cycle = 0; cycle < CYCLES; cycle++) {
            BitSet inputs = new BitSet();
            Optional<BitSet> outputs = Optional.empty();
            boolean reset =
                    cycle < trace.size() ? trace.get(cycle) instanceof TraceStep.Reset : random.nextInt(25) == 0;
            if (cycle < trace.size() && trace.get(cycle) instanceof TraceStep.Instant instant) {
                inputs = instant.inputs();
                outputs = instant.outputs();
            } else {
                for (int input = 0; input < circuit.inputCount(); input++) {
                    inputs.set(input, random.nextInt(8) < new int[] {4, 1, 4, 7}[cycle / 20 % 4]);
                }
            }
            stimuli.add((reset ? "1" : "0") + digits(inputs, circuit.inputCount()));
            answers.add(digits(outputs.orElse(machine.react(inputs)), circuit.outputCount()));
            if (reset) {
                machine.reset();
            }
        }
        return new Specimen(Optimiser.optimise(circuit), stimuli, answers);
    }

    static String digits(BitSet bits, int count) {
        return IntStream.range(0, count).mapToObj(i -> bits.get(i) ? "1" : "0").collect(Collectors.joining());
    }

    String name() {
        return circuit.signals().name();
    }

    List<GeneratedFile> generate(Target target, boolean branchFree) {
        return target.generate(new Job(circuit, Location.startOf(Programs.NOWHERE), false, branchFree));
    }

    /** Writes a target's files, and gives the module's name in it, as their heading states it. */
    String write(Target target, boolean branchFree, Path folder) throws IOException {
        String text = "";
        for (GeneratedFile file : generate(target, branchFree)) {
            file.writeTo(folder);
            text = new String(file.content(), StandardCharsets.ISO_8859_1);
        }
        Matcher heading = Pattern.compile("Module: +(\\w+)").matcher(text);
        return heading.find() ? heading.group(1) : name();
    }

    /** Runs a reactor, and fails at the first cycle where it answers otherwise. */
    void check(Reactor reactor) {
        for (int cycle = 0; cycle < CYCLES; cycle++) {
            String stimulus = stimuli.get(cycle);
            BitSet inputs = new BitSet();
            IntStream.range(1, stimulus.length()).forEach(i -> inputs.set(i - 1, stimulus.charAt(i) == '1'));
            check(cycle, digits(reactor.react(inputs), circuit.outputCount()));
            if (stimulus.startsWith("1")) {
                reactor.reset();
            }
        }
    }

    void check(int cycle, String answer) {
        if (stimuli.get(cycle).startsWith("0")) {
            assertEquals(answers.get(cycle), answer, () -> name() + " in cycle " + cycle);
        }
    }
}
