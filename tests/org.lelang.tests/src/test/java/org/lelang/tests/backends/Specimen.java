package org.lelang.tests.backends;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.lelang.backends.Target;
import org.lelang.backends.output.CodeOptions;
import org.lelang.backends.output.CodeStyle;
import org.lelang.backends.output.GeneratedFile;
import org.lelang.backends.output.Job;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.closed.Finalizer;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.closed.Optimiser;
import org.lelang.circuit.closed.Reactor;
import org.lelang.circuit.closed.StateEncoding;
import org.lelang.circuit.link.ResolvedModule;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.module.Valued;
import org.lelang.circuit.netlist.Literal;
import org.lelang.circuit.value.Incident;
import org.lelang.circuit.value.ValueType;
import org.lelang.compiler.build.Linked;
import org.lelang.compiler.trace.TraceSide;
import org.lelang.compiler.trace.TraceStep;
import org.lelang.tests.support.Programs;
import org.lelang.tests.support.RandomWordCircuit;

/**
 * A circuit with the answers that it must give, for {@link #CYCLES} cycles. They come from a trace, or else from the
 * circuit as it was before it was optimised. A signal is a digit, and then the bits of its value, the highest first.
 *
 * @param stimuli for each cycle, 1 for a reset or else 0, then the inputs
 * @param answers for each cycle the outputs, then a digit for the faults so far; those of a reset are not checked
 */
record Specimen(Circuit circuit, Optional<ResolvedModule> source, List<String> stimuli, List<String> answers) {
    static final int CYCLES = 300;

    static Specimen of(String text) {
        return of(Programs.linked(Programs.build(text)), StateEncoding.BINARY, List.of());
    }

    static Specimen of(Linked program, StateEncoding encoding, List<TraceStep> trace) {
        Specimen bare = of(Finalizer.close(program.program(), encoding).circuit(), trace);
        return new Specimen(bare.circuit, Optional.of(program.module()), bare.stimuli, bare.answers);
    }

    /**
     * After as much of the trace as fits come random instants, in stretches where inputs are rare, common or nearly
     * always there. An absent input has a value too, and now and then a present one's does not fit.
     */
    static Specimen of(Circuit circuit, List<TraceStep> steps) {
        List<TraceStep> trace = steps.stream()
                .flatMap(step -> Collections.nCopies(
                        step instanceof TraceStep.Instant instant ? Math.min(CYCLES, instant.times()) : 1, step)
                        .stream())
                .toList();
        Machine machine = new Machine(circuit);
        Random random = new Random(circuit.size());
        List<String> stimuli = new ArrayList<>();
        List<String> answers = new ArrayList<>();
        int faults = 0;
        for (int cycle = 0; cycle < CYCLES; cycle++) {
            boolean reset =
                    cycle < trace.size() ? trace.get(cycle) instanceof TraceStep.Reset : random.nextInt(25) == 0;
            TraceSide given = randomInputs(circuit.signals(), random, new int[] {4, 1, 4, 7}[cycle / 20 % 4]);
            Optional<TraceSide> expected = Optional.empty();
            if (cycle < trace.size() && trace.get(cycle) instanceof TraceStep.Instant instant) {
                given = instant.given();
                expected = instant.expected();
            }
            TraceSide actual = given.playOn(machine);
            assertTrue(
                    expected.orElse(actual).isMetBy(actual), circuit.signals().name());
            for (Incident incident : machine.incidents()) {
                faults |=
                        incident.kind().isContract() ? 0 : 1 << incident.kind().ordinal();
            }
            Map<Integer, Long> values = given.values();
            stimuli.add((reset ? "1" : "0")
                    + digits(circuit.signals(), false, given.present(), input -> values.getOrDefault(input, 0L)));
            answers.add(digits(circuit.signals(), true, actual.present(), machine::outputValue) + faults);
            if (reset) {
                machine.reset();
                faults = 0;
            }
        }
        return new Specimen(Optimiser.optimise(circuit), Optional.empty(), stimuli, answers);
    }

    private static TraceSide randomInputs(ModuleInterface signals, Random random, int eighths) {
        BitSet present = new BitSet();
        Map<Integer, Long> values = new HashMap<>();
        for (int input = 0; input < signals.inputs().size(); input++) {
            present.set(input, random.nextInt(8) < eighths);
            if (signals.valued(input).isPresent()) {
                ValueType type = signals.valued(input).get().type();
                long any = random.nextLong();
                int spare = Long.SIZE - type.bits();
                long misfit = type.isReal()
                        ? Double.doubleToLongBits(new double[] {Double.NaN, 1 / 0.0, -1 / 0.0}[random.nextInt(3)])
                        : type.isSigned() ? any >> spare : any >>> spare;
                values.put(
                        input,
                        random.nextInt(present.get(input) ? 60 : 2) == 0
                                ? misfit
                                : RandomWordCircuit.value(random, type));
            }
        }
        return new TraceSide(present, values);
    }

    private static String digits(ModuleInterface signals, boolean outputs, BitSet present, IntToLongFunction values) {
        StringBuilder digits = new StringBuilder();
        for (int i = 0; i < (outputs ? signals.outputs() : signals.inputs()).size(); i++) {
            digits.append(present.get(i) ? '1' : '0');
            Optional<Valued> valued = signals.valued((outputs ? signals.inputs().size() : 0) + i);
            for (int bit = valued.map(known -> known.type().bits()).orElse(0) - 1; bit >= 0; bit--) {
                digits.append(values.applyAsLong(i) >> bit & 1);
            }
        }
        return digits.toString();
    }

    String name() {
        return circuit.signals().name();
    }

    boolean hasReals() {
        return Job.hasReals(circuit);
    }

    /** The same under another name. */
    Specimen named(String name) {
        CircuitBuilder copy = new CircuitBuilder(circuit.signals().named(name));
        int[] literals = IntStream.range(0, circuit.size()).map(Literal::of).toArray();
        IntUnaryOperator here = literal -> Literal.map(literal, literals);
        IntStream.range(0, circuit.registerCount())
                .forEach(i -> copy.addRegister(circuit.initial(i), circuit.owner(i)));
        copy.copyGates(circuit, literals);
        IntStream.range(0, circuit.registerCount())
                .forEach(i -> copy.setNext(literals[circuit.registerWire(i)], here.applyAsInt(circuit.next(i))));
        circuit.wordRegisters()
                .forEach(word -> copy.words().setNext(here.applyAsInt(word.literal()), here.applyAsInt(word.next())));
        IntStream.range(0, circuit.outputCount())
                .forEach(i -> copy.addOutput(
                        circuit.signals().outputs().get(i),
                        here.applyAsInt(circuit.output(i)),
                        here.applyAsInt(circuit.outputValue(i))));
        circuit.checks().forEach(check -> copy.addCheck(check.at(here.applyAsInt(check.literal()))));
        return new Specimen(copy.build(), source, stimuli, answers);
    }

    List<GeneratedFile> generate(Target target, CodeStyle style) {
        return target.generate(job(style));
    }

    Job job(CodeStyle style) {
        return new Job(circuit, source, new CodeOptions(style, false));
    }

    /** Writes a target's files, and gives the module's name in it, as their heading states it. */
    String write(Target target, CodeStyle style, Path folder) throws IOException {
        String text = "";
        for (GeneratedFile file : generate(target, style)) {
            file.writeTo(folder);
            text = new String(file.content(), StandardCharsets.ISO_8859_1);
        }
        Matcher heading = Pattern.compile("Module: +(\\w+)").matcher(text);
        return heading.find() ? heading.group(1) : name();
    }

    /**
     * Runs a reactor that has a pure signal for each digit, and fails at the first cycle where it answers otherwise.
     */
    void check(Reactor reactor) {
        for (int cycle = 0; cycle < CYCLES; cycle++) {
            String stimulus = stimuli.get(cycle);
            BitSet inputs = new BitSet();
            IntStream.range(1, stimulus.length()).forEach(i -> inputs.set(i - 1, stimulus.charAt(i) == '1'));
            check(cycle, digits(reactor.signals(), true, reactor.react(inputs), output -> 0), false);
            if (stimulus.startsWith("1")) {
                reactor.reset();
            }
        }
    }

    void check(int cycle, String answer, boolean withFaults) {
        if (stimuli.get(cycle).startsWith("0")) {
            String wanted = answers.get(cycle);
            assertEquals(
                    withFaults ? wanted : wanted.substring(0, wanted.length() - 1),
                    answer,
                    () -> name() + " in cycle " + cycle + ", on " + stimuli.get(cycle));
        }
    }
}
