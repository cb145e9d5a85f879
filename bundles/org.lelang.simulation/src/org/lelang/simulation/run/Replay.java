package org.lelang.simulation.run;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.lelang.base.Progress;
import org.lelang.circuit.value.Arithmetic;
import org.lelang.circuit.value.Operator;
import org.lelang.circuit.value.ValueType;
import org.lelang.compiler.trace.TraceSide;
import org.lelang.simulation.model.Model;

/**
 * Gives the inputs of a run to the program as it is after an edit. Signals are matched by name. A name that has gone is
 * taken to be renamed if a new one stands in its place, in a list that is as long as before.
 */
public final class Replay {
    private Replay() {}

    /**
     * The same inputs on another model, with the first instant whose outputs changed. It moves the old run, so that
     * should be a {@link Simulation#copy}. Throws {@link CancellationException} if the progress is cancelled.
     */
    public static Simulation on(Model model, Simulation old, Progress progress) {
        Simulation replayed = new Simulation(model);
        int[] numbers = inputNumbers(old.model(), model);
        Map<String, String> renamed =
                renamed(old.model().signals().outputs(), model.signals().outputs());
        UnaryOperator<OutputsGiven> outputs = given -> given.renamed(renamed);
        for (int instant = 1; instant <= old.length() && replayed.length() == instant - 1; instant++) {
            progress.checkCancelled();
            if (old.isAfterReset(instant)) {
                replayed.recordReset();
            }
            TraceSide given = old.given(instant);
            BitSet inputs = new BitSet();
            Map<Integer, Long> values = new HashMap<>();
            given.present().stream().filter(input -> numbers[input] >= 0).forEach(input -> {
                inputs.set(numbers[input]);
                carried(
                                old.model(),
                                input,
                                model,
                                numbers[input],
                                given.values().getOrDefault(input, 0L))
                        .ifPresent(value -> values.put(numbers[input], value));
            });
            replayed.record(
                    new TraceSide(inputs, values),
                    old.findings().expected(instant).map(outputs));
            if (replayed.length() == instant && replayed.findings().change().isEmpty()) {
                old.goTo(instant);
                replayed.findings().compare(instant, outputs.apply(old.outputsGiven()), replayed.outputsGiven());
            }
        }
        return replayed;
    }

    /** Carries over the position, the seed and the inputs chosen. */
    public static void handOver(Simulation old, Simulation replayed) {
        replayed.goTo(old.position());
        replayed.setSeed(old.seed());
        int[] numbers = inputNumbers(old.model(), replayed.model());
        for (int input = 0; input < numbers.length; input++) {
            if (numbers[input] >= 0) {
                replayed.next()
                        .set(
                                numbers[input],
                                old.next().status(input),
                                old.next().isHeld(input));
                int number = numbers[input];
                carried(old.model(), input, replayed.model(), number, old.next().value(input))
                        .ifPresent(value -> replayed.next().setValue(number, value));
            }
        }
    }

    /** The nearest value of an input's new type. There is none if a type is gone, or a bool meets a number. */
    private static OptionalLong carried(Model from, int input, Model to, int number, long value) {
        ValueType before = from.watches().get(input).type().orElse(null);
        ValueType after = to.watches().get(number).type().orElse(null);
        if (before == null || after == null || before.isBool() != after.isBool()) {
            return OptionalLong.empty();
        }
        Operator conversion = after.isReal() ? Operator.TO_REAL : Operator.ROUND;
        return OptionalLong.of(after.fit(Arithmetic.apply(conversion, before.isReal(), value, 0)));
    }

    /** For each input of one model its number in another, or -1. */
    private static int[] inputNumbers(Model from, Model to) {
        Map<String, Integer> numbers = new HashMap<>();
        to.signals().inputs().forEach(name -> numbers.put(name, numbers.size()));
        Map<String, String> renamed =
                renamed(from.signals().inputs(), to.signals().inputs());
        return from.signals().inputs().stream()
                .mapToInt(name -> numbers.getOrDefault(renamed.getOrDefault(name, name), -1))
                .toArray();
    }

    private static Map<String, String> renamed(List<String> from, List<String> to) {
        Set<String> before = Set.copyOf(from);
        Set<String> after = Set.copyOf(to);
        return IntStream.range(0, from.size() == to.size() ? from.size() : 0)
                .filter(place -> !after.contains(from.get(place)) && !before.contains(to.get(place)))
                .boxed()
                .collect(Collectors.toMap(from::get, to::get));
    }
}
