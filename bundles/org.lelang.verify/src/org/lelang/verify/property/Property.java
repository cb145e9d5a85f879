package org.lelang.verify.property;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.lelang.base.Words;
import org.lelang.circuit.closed.Circuit;
import org.lelang.circuit.closed.CircuitBuilder;
import org.lelang.circuit.closed.Machine;
import org.lelang.circuit.module.ModuleInterface;
import org.lelang.circuit.netlist.Literal;
import org.lelang.verify.logic.Deadline;
import org.lelang.verify.safety.Engine;
import org.lelang.verify.safety.Outcome;
import org.lelang.verify.safety.Prover;
import org.lelang.verify.safety.Vacuity;

/** "These signals are never present", of a program and its observers, in the runs where others always are. */
public final class Property {
    /**
     * What was found.
     *
     * @param emitted of a violation, the forbidden signals that are present in its last instant
     * @param warning of a proof, that the assumptions leave no run
     */
    public record Answer(Outcome outcome, List<String> emitted, Optional<String> warning) {}

    private final Circuit observed;
    private final Map<String, Integer> forbidden = new LinkedHashMap<>();
    private final int assumed;
    private final int violated;
    private final List<String> always;

    /** Each observer reads the program's signals and those of the observers before it. Throws {@link BadQuestion}. */
    public Property(Circuit program, List<Circuit> observers, List<String> never, List<String> always) {
        program.requireBits("a proof");
        observers.forEach(observer -> observer.requireBits("a proof"));
        this.always = List.copyOf(always);
        List<Circuit> parts =
                Stream.concat(Stream.of(program), observers.stream()).toList();
        Product product = new Product(parts);
        CircuitBuilder builder = product.builder();
        int assumedSoFar = always.isEmpty() ? Literal.TRUE : builder.addRegister(true);
        Map<String, Integer> signals = product.inputs();
        for (int part = 0; part < parts.size(); part++) {
            if (part > 0) {
                checkObserver(parts.get(part).signals(), program.signals().name(), signals.keySet());
            }
            Map<String, Integer> outputs = product.connect(part, signals);
            outputs.forEach(builder::addOutput);
            signals.putAll(outputs);
        }
        never.forEach(name -> forbidden.put(name, find(name, signals)));
        assumed = builder.andAll(
                always.stream().mapToInt(name -> find(name, signals)).toArray());
        int stillAssumed = builder.and(assumedSoFar, assumed);
        if (!always.isEmpty()) {
            builder.setNext(assumedSoFar, stillAssumed);
        }
        violated = builder.and(
                stillAssumed,
                builder.orAll(
                        forbidden.values().stream().mapToInt(Integer::intValue).toArray()));
        observed = builder.build();
    }

    /** The program with its observers: its inputs, then its outputs and theirs. */
    public Circuit observed() {
        return observed;
    }

    public Answer check(Engine engine, Deadline deadline) {
        Outcome outcome = Prover.never(observed, violated, engine, deadline);
        if (outcome instanceof Outcome.Violated run) {
            Machine machine = new Machine(observed);
            run.inputs().forEach(machine::react);
            List<String> emitted = forbidden.entrySet().stream()
                    .filter(signal -> machine.value(signal.getValue()))
                    .map(Map.Entry::getKey)
                    .toList();
            return new Answer(outcome, emitted, Optional.empty());
        }
        boolean mayBeVacuous = outcome instanceof Outcome.Proved && assumed != Literal.TRUE;
        return new Answer(
                outcome, List.of(), mayBeVacuous ? Vacuity.warning(observed, assumed, deadline) : Optional.empty());
    }

    /** What an answer means, in a sentence. */
    public String describe(Answer answer) {
        if (answer.outcome() instanceof Outcome.Violated run) {
            return subject(answer.emitted()) + " present in instant "
                    + run.inputs().size();
        }
        if (answer.outcome() instanceof Outcome.Proved proved) {
            String condition = always.isEmpty() ? "" : " as long as " + subject(always);
            return subject(forbidden.keySet()) + " never present" + condition + " (by " + proved.method() + ")";
        }
        return ((Outcome.Unknown) answer.outcome()).reason();
    }

    private static String subject(Collection<String> signals) {
        return Words.list(signals) + (signals.size() == 1 ? " is" : " are");
    }

    /** Throws {@link BadQuestion} unless the observer reads only known signals, and emits none of them. */
    public static void checkObserver(ModuleInterface observer, String program, Set<String> known) {
        for (String input : observer.inputs()) {
            if (!known.contains(input)) {
                throw new BadQuestion("the observer " + observer.name() + " reads " + input + ", but " + program
                        + " has no such input or output" + Words.suggest(input, known, ""));
            }
        }
        for (String output : observer.outputs()) {
            if (known.contains(output)) {
                throw new BadQuestion("the observer " + observer.name() + " may only watch " + output
                        + "; declare it as an input there, or rename that output");
            }
        }
    }

    private static int find(String name, Map<String, Integer> signals) {
        Integer literal = signals.get(name);
        if (literal == null) {
            throw new BadQuestion("there is no input or output " + name
                    + Words.suggest(name, signals.keySet(), "; there are " + Words.list(signals.keySet())));
        }
        return literal;
    }
}
